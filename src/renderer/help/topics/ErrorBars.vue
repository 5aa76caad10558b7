<script setup lang="ts">
import { FLAGS } from '../../../engine/experiment/result';
import { MAX_EXACT_SITES } from '../../../engine/experiment/parameters';
</script>

<template>
  <p>
    An error bar on an abundance or a share is ± one standard error, so about one in three misses the true value. The
    intervals of threshold searches and of fixation probabilities are 95% intervals. The same seed gives the same
    numbers on any computer; change it for an independent repeat.
  </p>
  <h3>Four methods</h3>
  <ul>
    <li>
      <strong>Run to an error bar</strong> lets populations settle, some from all cooperators and some from all
      defectors, and then averages long runs until the error bar is as small as you asked. The error bar also allows for
      events too rare to have happened in the run, which matters most in small populations.
    </li>
    <li>
      <strong>The paper’s protocol</strong> starts many short runs from coin flips and averages the end of each. It is
      much slower, and is there for comparison.
    </li>
    <li>
      <strong>A number of runs</strong> is for following a population from a start. The error bar is from the scatter
      between the runs.
    </li>
    <li>
      <strong>Exact</strong> solves the equations for every possible state of up to {{ MAX_EXACT_SITES }} players, and
      has no sampling error.
    </li>
  </ul>
  <h3>Warnings</h3>
  <p>
    A point that cannot be taken at face value is marked in the plot, the table and the CSV, for one of these reasons:
  </p>
  <ul>
    <li v-for="advice in FLAGS" :key="advice">{{ advice }}</li>
  </ul>
</template>
