<script setup lang="ts">
import BracketPicture from '../BracketPicture.vue';
import TeX from '../TeX.vue';
</script>

<template>
  <p>
    A sweep measures abundance at a list of costs, each with an error bar of ± one standard error. A bracket is the pair
    of those costs between which the curve passes through the reference: the paper’s band, or the line at ½.
  </p>
  <BracketPicture />
  <ul>
    <li><TeX math="c_{\min}" /> is the largest cost at and below which every error bar lies wholly above the band.</li>
    <li><TeX math="c_{\max}" /> is the smallest cost at and above which every error bar lies wholly below it.</li>
    <li>
      If the list does not reach far enough, that side is <strong>open</strong> and is drawn as an arrow.
      <em>Narrow the brackets</em> adds costs where they are needed.
    </li>
  </ul>
  <h3>What a bracket is not</h3>
  <p>
    It is not a confidence interval. Its width depends on the list of costs, and since each end rests on one standard
    error, a narrow bracket will now and then miss the true threshold. For a 95% interval, ask the question
    <em>Find the threshold</em>.
  </p>
  <h3>Unfinished points</h3>
  <p>
    While an experiment runs, brackets are read from the points that are done, and may still move. A point that has not
    converged can widen a bracket but is never one of its ends, and the bracket is marked as not converged.
  </p>
</template>
