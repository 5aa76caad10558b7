<script setup lang="ts">
import TeX from '../TeX.vue';

const GAMES = [
  ['Donation', '1 - c', '-c', '1', '0'],
  ['Snowdrift', '1 - c/2', '1 - c', '1', '0'],
  ['Stag hunt', '1 - c', '-c', '0', '0'],
];
</script>

<template>
  <p>
    The form also offers other kernels, a torus, generated networks and your own networks. On a network,
    <TeX math="a" /> and <TeX math="g" /> are the weights of a site’s edges, scaled to sum to 1.
  </p>
  <h3>Games</h3>
  <p>
    If a share <TeX math="p" /> of a player’s partners cooperate, a cooperator earns <TeX math="Rp + S(1-p)" /> and a
    defector <TeX math="Tp + P(1-p)" />.
  </p>
  <table class="plain-table">
    <thead>
      <tr>
        <th scope="col">Game</th>
        <th v-for="name in 'RSTP'" :key="name" scope="col">{{ name }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="[game, ...payoffs] in GAMES" :key="game">
        <th scope="row">{{ game }}</th>
        <td v-for="(math, index) in payoffs" :key="index"><TeX :math /></td>
      </tr>
    </tbody>
  </table>
  <h3>Update rules</h3>
  <table class="plain-table">
    <tbody>
      <tr>
        <th scope="row">Death-birth</th>
        <td>A random player dies. The others compete for the site by fitness.</td>
      </tr>
      <tr>
        <th scope="row">Birth-death</th>
        <td>A parent is chosen from everyone by fitness, and replaces one of its competitors.</td>
      </tr>
      <tr>
        <th scope="row">Imitation</th>
        <td>
          As death-birth, but the player competes to keep its site, with weight <TeX math="f_k \sum_j g_{kj}^2" />.
        </td>
      </tr>
      <tr>
        <th scope="row">Pairwise</th>
        <td>
          A random player <TeX math="k" /> looks at one competitor <TeX math="i" />, and copies it with probability
          <TeX math="f_i / (f_i + f_k)" />.
        </td>
      </tr>
    </tbody>
  </table>
  <h3>Fixation</h3>
  <p>
    Without mutation, one strategy takes over in the end. <TeX math="\rho_\mathrm{C}" /> is the chance that a single
    cooperator at a random site takes over, and <TeX math="\rho_\mathrm{D}" /> the same for a defector; without
    selection both are <TeX math="1/N" />. The <strong>fixation threshold</strong> is the cost at which they are equal.
    It is what the crossing becomes as mutation gets rare. Mean times are in steps, and count only the mutants that take
    over.
  </p>
</template>
