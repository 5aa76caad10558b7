<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import { InputError } from '../../engine/errors';
import { formulaTex } from '../../engine/formulas/write';
import { strategyNames, type WrittenGame } from '../../engine/games';
import type { Cell } from '../../engine/games/cells';
import { withCells } from '../../engine/games/edits';
import { renameProblem } from '../../engine/games/problems';
import { MAX_GAME_PARAMETERS } from '../../engine/games/schema';
import TeX from '../help/TeX.vue';
import { isBlock, withPasted } from './paste';

/** One payoff: as typed, and under it as read. `fault` is what goes wrong with it somewhere in the sweep. */
const props = defineProps<{ game: WrittenGame; cell: Cell; fault?: string }>();
const emit = defineEmits<{ change: [game: WrittenGame] }>();

const id = useId();
const refusal = ref<string>();

// "b −" on the way to "b − c" is no mistake, so complaints wait for a pause.
const PAUSE_MS = 600;
const typing = ref(false);
let pause: number | undefined;
const complaint = computed(() => refusal.value ?? (typing.value ? undefined : (props.cell.mistake ?? props.fault)));

const offered = computed(() => {
  const [{ unknown }, { length }] = [props.cell, props.game.parameters];
  const isFree = unknown && length < MAX_GAME_PARAMETERS && !renameProblem(props.game, 'parameters', length, unknown);
  return isFree ? unknown : undefined;
});

function onInput({ target }: Event): void {
  typing.value = true;
  refusal.value = undefined;
  clearTimeout(pause);
  pause = window.setTimeout(() => (typing.value = false), PAUSE_MS);
  emit('change', withCells(props.game, props.cell.row, props.cell.column, [[(target as HTMLInputElement).value]]));
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  if (!isBlock(text)) return;
  event.preventDefault();
  try {
    emit('change', withPasted(props.game, props.cell.row, props.cell.column, text));
    refusal.value = undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusal.value = error.message;
  }
}

function onBlur(): void {
  typing.value = false;
  refusal.value = undefined;
}

function addParameter(name: string): void {
  emit('change', { ...props.game, parameters: [...props.game.parameters, { name }] });
  document.getElementById(id)?.focus();
}
</script>

<template>
  <input
    :id
    class="control"
    :value="cell.text"
    autocomplete="off"
    spellcheck="false"
    :aria-label="cell.title.replace('The payoff', 'Payoff')"
    :aria-describedby="`${id}-about`"
    :aria-invalid="!!complaint"
    @input="onInput"
    @paste="onPaste"
    @blur="onBlur"
  />
  <div :id="`${id}-about`" class="about">
    <TeX v-if="cell.formula" class="read" :math="`\\displaystyle ${formulaTex(cell.formula, strategyNames(game))}`" />
    <p v-if="complaint" class="error" role="alert">{{ complaint }}</p>
  </div>
  <button v-if="complaint && offered" type="button" class="link-button" @click="addParameter(offered)">
    Add parameter {{ offered }}
  </button>
</template>

<style scoped>
.about {
  min-height: 30px;
  /* What it holds must not widen its column. */
  contain: inline-size;
}

.read {
  position: relative;
  display: block;
  padding: 6px 4px 4px 11px;
  overflow: auto hidden;
}

.error,
.link-button {
  margin-top: 4px;
  font-size: 13.5px;
  line-height: 1.35;
  overflow-wrap: anywhere;
}

.error {
  color: var(--danger);
}
</style>
