<script setup lang="ts">
import { Infinity as InfinityIcon } from '@lucide/vue';
import { ref } from 'vue';
import type { Parameter } from '../../engine/experiment/parameters';
import FormField from './FormField.vue';

/** The text box, with its ∞ switch, that NumberField and ValueListField share. */
defineProps<{
  parameter: Parameter;
  label?: string;
  text: string;
  infinite: boolean;
  error?: string;
  note?: string;
  disabled?: boolean;
}>();
const emit = defineEmits<{ type: [text: string]; toggleInfinity: [] }>();

// "0.0" on the way to "0.001" is no mistake, so complaints wait for a pause.
const PAUSE_MS = 600;
const typing = ref(false);
let pause: number | undefined;

function onInput(event: Event): void {
  typing.value = true;
  clearTimeout(pause);
  pause = window.setTimeout(() => (typing.value = false), PAUSE_MS);
  emit('type', (event.target as HTMLInputElement).value);
}

/** A one-line box turns line breaks into spaces, which loses that "0,1⏎0,2" was a column of two cells. */
function onPaste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text').trim() ?? '';
  if (!/[\r\n\t]/.test(pasted)) return;
  event.preventDefault();
  const input = event.target as HTMLInputElement;
  input.setRangeText(
    pasted.split(/\s*[\r\n\t]\s*/).join('; '),
    input.selectionStart ?? 0,
    input.selectionEnd ?? 0,
    'end',
  );
  emit('type', input.value);
}
</script>

<template>
  <FormField
    v-slot="{ id, describedBy }"
    :label="label ?? parameter.label"
    :symbol="/^[a-z]{3,}$/.test(parameter.symbol) ? undefined : parameter.symbol"
    :help="parameter.help"
    :error="typing ? undefined : error"
    :note
  >
    <div class="entry">
      <input
        :id
        class="control"
        :value="text"
        :disabled
        autocomplete="off"
        :aria-describedby="describedBy"
        :aria-invalid="!!error && !typing"
        @input="onInput"
        @paste="onPaste"
        @blur="typing = false"
      />
      <button
        v-if="parameter.infinite"
        type="button"
        role="switch"
        title="Infinity: nearest neighbours only"
        :aria-label="`Infinite ${parameter.symbol}`"
        :aria-checked="infinite"
        :disabled
        @click="emit('toggleInfinity')"
      >
        <InfinityIcon :size="17" />
      </button>
    </div>
  </FormField>
</template>

<style scoped>
.entry {
  display: flex;
  gap: 6px;
}

button {
  display: grid;
  flex: none;
  place-items: center;
  width: 38px;
  padding: 0;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  background: var(--surface);
  color: var(--ink-soft);
  cursor: pointer;
}

button[aria-checked='true'] {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
</style>
