<template>
  <p>
    Helping others has a cost. Cooperators can still prevail if they mostly help each other, up to a
    <strong>threshold cost</strong>. This experiment measures how that threshold falls as players reach further.
  </p>
  <ol>
    <li>
      <strong>Start.</strong> On the Start screen, press <em>Quick start</em>. It runs a ring of 128 players at five
      different reaches. <em>Design an experiment</em> opens the form instead.
    </li>
    <li>
      <strong>Watch.</strong> The <em>Results</em> tab fills in as points finish. Panel (a) shows the share of
      cooperators falling as the cost rises. You can pause or stop at any time; finished work is kept.
    </li>
    <li>
      <strong>Read.</strong> Panel (b) shows the threshold of each curve as a bracket, with theory as lines. The
      <em>Verdict</em> table says whether each theory lies inside the bracket. Tick <em>Explain in words</em> for full
      sentences.
    </li>
    <li>
      <strong>Extend.</strong> On the <em>Design</em> tab, add an exponent or ask for a smaller error bar, and run
      again. Only the missing work runs.
    </li>
    <li>
      <strong>Take it with you.</strong> Set the size and look on the <em>Figure</em> tab, then use <em>Export</em> for
      the figure and its tables. <em>Notes and methods</em> has a paragraph for your manuscript. Save the project from
      the File menu: it is one file, which you can send by mail.
    </li>
  </ol>
  <h3>Where to go next</h3>
  <p>
    <em>Explore</em> shows the predicted threshold for any reach without a run. <em>Live view</em> shows one population
    as it evolves. The Start screen has each figure of the paper, some questions that it leaves open, and classics of
    the field.
  </p>
</template>
