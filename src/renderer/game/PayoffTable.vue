<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Problem } from '../../engine/experiment/validate';
import { strategiesOf, type Strategy, type WrittenGame } from '../../engine/games';
import { cellsOf, type Cell } from '../../engine/games/cells';
import { renameStrategy } from '../../engine/games/edits';
import { renameProblem } from '../../engine/games/problems';
import { MAX_GAME_LABEL_LENGTH } from '../../engine/games/schema';
import IconButton from '../components/IconButton.vue';
import FormulaCell from './FormulaCell.vue';
import NameInput from './NameInput.vue';

/** A row for each strategy: its colour, name and label, and what it earns. */
const props = defineProps<{ game: WrittenGame; problems: Problem[] }>();
const emit = defineEmits<{ change: [game: WrittenGame]; remove: [strategy: number] }>();

const strategies = computed(() => strategiesOf(props.game));
const columns = computed(() => (props.game.kind === 'pairs' ? strategies.value.length : 1));

function faultIn(cell: Cell): string | undefined {
  const problem = props.problems.find(({ path }) => path.join() === cell.path.join());
  return problem?.brief ?? problem?.message;
}

function set(index: number, field: Exclude<keyof Strategy, 'name'>, { target }: Event): void {
  const strategy = { ...props.game.strategies[index], [field]: (target as HTMLInputElement).value || undefined };
  emit('change', { ...props.game, strategies: props.game.strategies.with(index, strategy) });
}
</script>

<template>
  <div class="payoff-table">
    <table aria-label="Payoffs" :style="{ '--columns': columns }">
      <thead>
        <tr>
          <th scope="col" class="strategy">Strategy</th>
          <th v-if="game.kind === 'groups'" scope="col">earns in a group</th>
          <template v-else>
            <th v-for="({ name, colour }, index) in strategies" :key="index" scope="col" class="truncate">
              against <span class="swatch" :style="{ background: colour }" /> <strong>{{ name }}</strong>
            </th>
          </template>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, colour }, index) in strategies" :key="index">
          <th scope="row" class="strategy">
            <div class="identity">
              <input
                type="color"
                :value="colour"
                :title="`Colour of ${name}`"
                :aria-label="`Colour of ${name}`"
                @change="set(index, 'colour', $event)"
              />
              <NameInput
                :name
                :label="`Name of strategy ${index + 1}`"
                :problem-with="(typed) => renameProblem(game, 'strategies', index, typed)"
                @rename="emit('change', renameStrategy(game, index, $event))"
              />
              <IconButton
                :label="`Remove strategy ${name}`"
                :icon="X"
                :disabled="strategies.length <= 2"
                @click="emit('remove', index)"
              />
              <input
                class="control label"
                :value="game.strategies[index].label"
                placeholder="Label in figures"
                :maxlength="MAX_GAME_LABEL_LENGTH"
                :aria-label="`Label of ${name}`"
                @input="set(index, 'label', $event)"
              />
            </div>
          </th>
          <td v-for="cell in cellsOf(game)[index]" :key="cell.column">
            <FormulaCell :game :cell :fault="faultIn(cell)" @change="emit('change', $event)" />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.payoff-table {
  flex: none;
  /* Its headings and both scroll bars stay in sight. */
  max-height: max(260px, 100vh - 190px);
  overflow: auto;
  scroll-padding: 34px 0 0 164px;
  scroll-snap-type: x proximity;
  isolation: isolate;
  border: 1px solid var(--line);
  border-radius: 6px;
}

table {
  width: 100%;
  min-width: calc(164px + var(--columns) * 112px);
  border-spacing: 0;
  table-layout: fixed;
}

th,
td {
  padding: 8px 6px 6px;
  text-align: left;
  vertical-align: top;
}

td {
  scroll-snap-align: none start;
}

tbody tr + tr > * {
  border-top: 1px solid var(--line);
}

thead {
  position: sticky;
  top: 0;
  z-index: 2;
}

thead th {
  border-bottom: 1px solid var(--line);
  padding: 6px 8px;
  background: var(--ground);
  color: var(--ink-soft);
  font-size: 14px;
  font-weight: 400;
}

thead strong {
  color: var(--ink);
}

.strategy {
  position: sticky;
  left: 0;
  z-index: 1;
  width: 164px;
  padding-left: 8px;
  border-right: 1px solid var(--line);
  background: var(--ground);
}

.identity {
  display: grid;
  grid-template-columns: 26px minmax(0, 1fr) 28px;
  align-items: start;
  gap: 4px;
}

.identity .icon-button {
  margin-top: 3px;
}

.label {
  grid-column: 1 / -1;
  min-height: 26px;
  padding-block: 1px;
  font-size: 13.5px;
  font-weight: 400;
  text-overflow: ellipsis;
}

.swatch {
  display: inline-block;
  width: 10px;
  margin-inline: 3px 1px;
  height: 10px;
  border-radius: 50%;
  box-shadow: 0 0 0 1px var(--line-strong);
}

[type='color'] {
  width: 22px;
  height: 22px;
  margin-top: 6px;
  padding: 0;
  border: 0;
  border-radius: 50%;
  background: none;
  cursor: pointer;
}

[type='color']::-webkit-color-swatch-wrapper {
  padding: 0;
}

[type='color']::-webkit-color-swatch {
  border: 1px solid var(--line-strong);
  border-radius: 50%;
}
</style>
