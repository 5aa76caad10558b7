<script setup lang="ts" generic="Value">
import { Infinity as InfinityIcon } from '@lucide/vue';
import { computed, ref } from 'vue';
import FormField from './FormField.vue';
import type { Notation } from './notations';
import { useTypedValue } from './typed-value';

/** The text box behind every field for numbers. Its `notation` is read once. */
const props = defineProps<{
  label: string;
  notation: Notation<Value>;
  symbol?: string;
  help?: string;
  placeholder?: string;
  error?: string;
  note?: string;
  disabled?: boolean;
}>();
const value = defineModel<Value>({ required: true });

const { write, reading, infinity } = props.notation;
const { text, problem, type } = useTypedValue(value, props.notation);
const remark = computed(() => (problem.value ? undefined : reading?.(value.value, text.value.trim())) ?? props.note);

// "0.0" on the way to "0.001" is no mistake, so complaints wait for a pause.
const PAUSE_MS = 600;
const typing = ref(false);
let pause: number | undefined;
const complaint = computed(() => (typing.value ? undefined : (problem.value ?? props.error)));

function onInput(event: Event): void {
  typing.value = true;
  clearTimeout(pause);
  pause = window.setTimeout(() => (typing.value = false), PAUSE_MS);
  type((event.target as HTMLInputElement).value);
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
  type(input.value);
}
</script>

<template>
  <FormField
    v-slot="{ id, describedBy }"
    :label
    :symbol="symbol && /^[a-z]{3,}$/.test(symbol) ? undefined : symbol"
    :help
    :error="complaint"
    :note="remark"
  >
    <div class="entry">
      <input
        :id
        class="control"
        :value="text"
        :placeholder
        :disabled
        autocomplete="off"
        :aria-describedby="describedBy"
        :data-unread="problem && ''"
        :aria-invalid="!!complaint"
        @input="onInput"
        @paste="onPaste"
        @blur="typing = false"
      />
      <button
        v-if="infinity"
        type="button"
        role="switch"
        title="Infinity: nearest neighbours only"
        :aria-label="infinity.label"
        :aria-checked="infinity.isOn(value)"
        :disabled
        @click="type(write(infinity.toggled(value)))"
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
