<template>
  <p>
    Many studies, those on lattices above all, have no mutation. They start from a mixture, run for a fixed time, and
    show who is left. <em>Follow the population</em> does that: each run takes the steps that you give, and each
    strategy’s share is averaged over the last of them. Runs are independent, so their scatter gives the error bar.
  </p>
  <h3>Starts</h3>
  <ul>
    <li><strong>Random.</strong> Each site draws its strategy, with the shares that you give.</li>
    <li><strong>One mutant</strong> among another strategy, at the centre or at a random site.</li>
    <li><strong>A block</strong> at the centre, or <strong>stripes</strong>, on a ring or a lattice.</li>
    <li>
      <strong>Painted.</strong> Paint sites in Live view and press <em>Store as a start</em>. The pattern is kept in the
      project, and belongs to one population of one size.
    </li>
  </ul>
  <p>
    Where chance plays no part, as in Nowak and May’s kaleidoscope, the run is <strong>deterministic</strong>. It is
    made once, and has no error bar.
  </p>
  <h3>Extinction</h3>
  <p>
    A strategy has <strong>died out</strong> in a run if no site holds it after the last step. Such runs count in its
    mean share, so a share of 0.5 may mean that it took over in half of the runs and was lost in the rest. Read the two
    numbers together. A run that can no longer change ends early, and counts as if it had gone on.
  </p>
  <h3>Drift</h3>
  <p>
    If the shares differ clearly between the two halves of the measured steps, the point is marked
    <em>still drifting</em>. Its numbers are right for that time, but are not those of the long run. Take more steps
    until the warning goes. A slower drift can hide in the scatter, so look at the shares against time too.
  </p>
  <h3>The survival threshold</h3>
  <p>
    This is the value of a parameter at which a strategy dies out in half of the runs. Choose
    <em>Find the threshold</em> and then <em>Survival threshold</em> to get it with a 95% interval. It belongs to its
    population size and number of steps, and nears the critical point as both grow, so report both with it.
  </p>
</template>
