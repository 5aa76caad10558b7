<script setup lang="ts">
import { X } from '@lucide/vue';
import { gameParameterId, type ParameterId } from '../../engine/experiment/parameters';
import type { WrittenGame } from '../../engine/games';
import { usedParameters } from '../../engine/games/cells';
import { renameProblem } from '../../engine/games/problems';
import { MAX_GAME_LABEL_LENGTH } from '../../engine/games/schema';
import IconButton from '../components/IconButton.vue';
import NameInput from './NameInput.vue';

/** The names that a game's formulas may use. The slot takes the values of each. */
const props = defineProps<{ game: WrittenGame }>();
const emit = defineEmits<{ change: [game: WrittenGame]; rename: [index: number, typed: string] }>();
defineSlots<{ default(slot: { id: ParameterId }): unknown }>();

const change = (parameters: WrittenGame['parameters']): void => emit('change', { ...props.game, parameters });

function setLabel(index: number, { target }: Event): void {
  const { parameters } = props.game;
  change(parameters.with(index, { ...parameters[index], label: (target as HTMLInputElement).value || undefined }));
}
</script>

<template>
  <div class="parameter-list" role="group" aria-label="Parameters of the game">
    <div v-for="({ name, label }, index) in game.parameters" :key="index" class="parameter">
      <div>
        <p class="heading">Parameter</p>
        <NameInput
          :name
          :label="`Name of parameter ${index + 1}`"
          :problem-with="(typed) => renameProblem(game, 'parameters', index, typed)"
          @rename="emit('rename', index, $event)"
        />
      </div>
      <div>
        <p class="heading">Label</p>
        <input
          class="control"
          :value="label"
          placeholder="For axes and tables"
          :maxlength="MAX_GAME_LABEL_LENGTH"
          :aria-label="`Label of parameter ${name}`"
          @input="setLabel(index, $event)"
        />
      </div>
      <div class="values">
        <slot v-if="usedParameters(game).includes(name)" :id="gameParameterId(name)" />
        <p v-else class="muted">No formula uses it yet.</p>
      </div>
      <IconButton :label="`Remove parameter ${name}`" :icon="X" @click="change(game.parameters.toSpliced(index, 1))" />
    </div>
  </div>
</template>

<style scoped>
.parameter-list {
  display: grid;
  gap: 10px;
}

.parameter {
  display: grid;
  grid-template-columns: 90px minmax(0, 2fr) minmax(0, 3fr) 28px;
  align-items: start;
  gap: 10px;
}

.heading {
  height: 22px;
  margin-bottom: 3px;
  font-size: 14px;
  font-weight: 600;
}

.values > :deep(p) {
  margin-top: 32px;
  font-size: 14px;
}

.icon-button {
  margin-top: 28px;
}
</style>
