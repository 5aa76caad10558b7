<script setup lang="ts">
import { PLAY_CHOICES, SELF_PLAY } from '../../../engine/experiment/play';
import TeX from '../TeX.vue';

const FORMULAS = [
  ['2b - c', '2 \\cdot b - c'],
  ['(v - c)/2', '\\dfrac{v - c}{2}'],
  ['max(0, b^2 - 1)', '\\max(0, b^2 - 1)'],
  ['r*nC/G - 1', '\\dfrac{r \\cdot n_C}{G} - 1'],
  ['if(nC >= 3, b, 0)', '\\begin{cases} b & \\text{if } n_C \\ge 3 \\\\ 0 & \\text{otherwise} \\end{cases}'],
];
const CHOICES = [...Object.values(PLAY_CHOICES).flatMap(({ options }) => Object.values(options)), SELF_PLAY];
</script>

<template>
  <p>
    Under <strong>Game</strong>, choose the ready game nearest to your idea and change its table, or start from
    <strong>Own game in pairs</strong> or <strong>Own game in groups</strong>. A game has two to eight strategies. Each
    has a short name for formulas and columns, and a label and colour for figures.
  </p>
  <h3>Pairs and groups</h3>
  <p>
    In pairs, a cell is what the row’s strategy earns against the column’s. In groups, every player hosts one group of
    itself and its partners, and each strategy has one formula. There <TeX math="G" /> is the size of the group, and
    <code>nC</code> counts its members of strategy C, the earner included. Groups need equal interaction weights, such
    as nearest neighbours.
  </p>
  <h3>Formulas</h3>
  <p>Each formula is typeset under its cell as it was read. Check it there.</p>
  <table class="plain-table">
    <thead>
      <tr>
        <th scope="col">You type</th>
        <th scope="col">It is read as</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="[typed, math] in FORMULAS" :key="typed">
        <td>
          <code>{{ typed }}</code>
        </td>
        <td><TeX :math /></td>
      </tr>
    </tbody>
  </table>
  <p>
    When you type a new name, its cell offers to add it as a <strong>parameter</strong>. Give that a list or a range,
    and it is swept and plotted like any other. To bring a table from a spreadsheet, paste it into the first cell.
  </p>
  <h3>Payoffs, fitness and timing</h3>
  <table class="plain-table">
    <tbody>
      <tr v-for="{ label, description } in CHOICES" :key="label">
        <th scope="row">{{ label }}</th>
        <td>{{ description }}</td>
      </tr>
    </tbody>
  </table>
  <p>
    Selection can also be given as the noise <TeX math="K = 1/\omega" />. Abundance gives the share of every strategy.
    Fixation is of one <strong>mutant</strong> strategy in one <strong>resident</strong>. A game that you have written
    has no theory curves and no reference band.
  </p>
</template>
