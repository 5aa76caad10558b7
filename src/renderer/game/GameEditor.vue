<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Problem } from '../../engine/experiment/validate';
import { isWritten, strategyNames } from '../../engine/games';
import { renameParameter, withoutStrategy, withStrategy, writtenOut } from '../../engine/games/edits';
import { renameProblem } from '../../engine/games/problems';
import { MAX_GAME_PARAMETERS } from '../../engine/games/schema';
import { MAX_STRATEGIES } from '../../engine/model/model';
import { listText } from '../../engine/wording/list';
import AppButton from '../components/AppButton.vue';
import ParameterList from './ParameterList.vue';
import PayoffTable from './PayoffTable.vue';

/** Any game as a table of formulas. A classic one is only shown so, until the first edit. */
const props = defineProps<{ design: Design; problems: Problem[] }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();
defineSlots<{ default(slot: { id: ParameterId }): unknown }>();

const written = computed(() => writtenOut(props.design));
const game = computed(() => written.value.game);
const counts = computed(() => listText(strategyNames(game.value).map((name) => `n${name}`)));

const change = (changes: Partial<Design>): void => emit('change', { ...written.value, ...changes });

const freeName = computed(() => {
  const { length } = game.value.parameters;
  const names = [...'abcdefghmrs', `p${length + 1}`];
  return length < MAX_GAME_PARAMETERS && names.find((name) => !renameProblem(game.value, 'parameters', length, name));
});

function addParameter(): void {
  if (freeName.value)
    change({ game: { ...game.value, parameters: [...game.value.parameters, { name: freeName.value }] } });
}
</script>

<template>
  <div class="game-editor stack">
    <p class="hint muted">
      <template v-if="game.kind === 'pairs'">
        What the row’s strategy earns against the column’s: a number, or a formula such as b − c.
      </template>
      <template v-else>
        A group is a player and its partners. G is its size, and {{ counts }} count its members, the earner included.
      </template>
      You can paste cells from a spreadsheet.
      <template v-if="!isWritten(design.game)">An edit makes this your own game, which has no theory curves.</template>
    </p>
    <PayoffTable
      :game
      :problems
      @change="change({ game: $event })"
      @remove="change(withoutStrategy(written, $event))"
    />
    <div class="row">
      <AppButton
        size="small"
        :icon="Plus"
        :disabled="game.strategies.length >= MAX_STRATEGIES"
        @click="change({ game: withStrategy(game) })"
        >Add a strategy</AppButton
      >
      <AppButton size="small" :icon="Plus" :disabled="!freeName" @click="addParameter">Add a parameter</AppButton>
    </div>
    <ParameterList
      v-if="isWritten(design.game) && game.parameters.length > 0"
      v-slot="{ id }"
      :game
      @change="change({ game: $event })"
      @rename="(index, typed) => change(renameParameter(written, index, typed))"
    >
      <slot :id />
    </ParameterList>
  </div>
</template>

<style scoped>
.game-editor {
  flex: none;
  gap: 10px;
}

.hint {
  font-size: 13.5px;
}
</style>
