<script setup lang="ts">
import { gameOf, READY_GAME_KINDS } from '../../../engine/games';
import { RULES } from '../../../engine/rules';
import TeX from '../TeX.vue';

const GAMES = READY_GAME_KINDS.map((kind) => gameOf({ kind }));
</script>

<template>
  <p>
    The form also offers other kernels, five lattices with periodic or fixed edges, generated networks and your own
    networks. On a network,
    <TeX math="a" /> and <TeX math="g" /> are the weights of a site’s edges, scaled to sum to 1.
  </p>
  <p>
    A result on one generated network holds for that network. <em>Average over many networks of this kind</em> gives the
    mean over an <strong>ensemble</strong>, with an error bar that includes the scatter between its networks. In runs
    from a start, each run draws a network of its own.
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
      <tr v-for="{ label, formulas } in GAMES" :key="label">
        <th scope="row">{{ label }}</th>
        <td v-for="(math, index) in formulas" :key="index"><TeX :math /></td>
      </tr>
    </tbody>
  </table>
  <h3>Update rules</h3>
  <table class="plain-table">
    <tbody>
      <tr v-for="{ label, help } in RULES" :key="label">
        <th scope="row">{{ label }}</th>
        <td>
          <template v-for="(part, index) in help.split('$')" :key="index">
            <TeX v-if="index % 2 === 1" :math="part" />
            <template v-else>{{ part }}</template>
          </template>
        </td>
      </tr>
    </tbody>
  </table>
  <h3>Fixation</h3>
  <p>
    Without mutation, one strategy usually takes over in the end. <TeX math="\rho_\mathrm{C}" /> is the chance that a
    single cooperator at a random site takes over, and <TeX math="\rho_\mathrm{D}" /> the same for a defector; without
    selection both are <TeX math="1/N" />. The <strong>fixation threshold</strong> is the cost at which they are equal.
    It is what the crossing becomes as mutation gets rare. Mean times are in steps, and count only the mutants that take
    over.
  </p>
</template>
