<script setup lang="ts">
import { powerLawRing } from '../../../engine/model/model';
import { populationTheory } from '../../../engine/theory/theory';
import TeX from '../TeX.vue';

const example = populationTheory(powerLawRing(128, 2, 2), 0.001);
</script>

<template>
  <p>“The threshold” can mean two different costs. Every plot and table says which one it shows.</p>
  <h3>The crossing</h3>
  <p>The cost at which cooperators and defectors are equally common. Below it, selection favours cooperation.</p>
  <TeX block math="x_\mathrm{C}(c) = \tfrac12" />
  <h3>The calibrated threshold</h3>
  <p>
    In a very large population with rare mutation, nearest neighbours have a threshold of exactly ½. In a finite one,
    their abundance at that cost is below ½. The paper measures that abundance, as the <strong>reference band</strong>,
    and looks for the cost at which another population has the same. This cancels much of the effect of finite
    <TeX math="N" /> and <TeX math="\mu" />.
  </p>
  <TeX block math="x_\mathrm{C}(c;\ \alpha, \beta) = x_\mathrm{C}(\tfrac12;\ \infty, \infty)" />
  <h3>They differ, and neither is the conjecture</h3>
  <p>
    For <TeX math="N = 128" />, <TeX math="\mu = 0.001" /> and <TeX math="\alpha = \beta = 2" />, under weak selection:
  </p>
  <table class="plain-table">
    <tbody>
      <tr>
        <th scope="row">Crossing</th>
        <td>{{ example.weakSelection?.toFixed(4) }}</td>
      </tr>
      <tr>
        <th scope="row">Calibrated threshold</th>
        <td>{{ example.weakSelectionCalibrated?.toFixed(4) }}</td>
      </tr>
      <tr>
        <th scope="row">The paper’s conjecture</th>
        <td>{{ example.conjecture?.toFixed(4) }}</td>
      </tr>
    </tbody>
  </table>
  <p>
    Small error bars tell all three apart. Use the calibrated threshold to compare with the paper, and the crossing to
    ask whether cooperation is favoured in the population as it is.
  </p>
</template>
