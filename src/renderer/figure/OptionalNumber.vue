<script setup lang="ts">
import { InputError } from '../../engine/errors';
import { formatValue, parseNumber } from '../../project/input/numbers';
import TextField from '../components/TextField.vue';
import { useTypedValue } from '../components/typed-value';

/** A number that may be left empty, to have it chosen automatically. */
const props = defineProps<{
  label: string;
  placeholder?: string;
  problemWith?: (value: number) => string | undefined;
}>();
const value = defineModel<number | undefined>();

function read(typed: string): number | undefined {
  if (typed.trim() === '') return undefined;
  const number = parseNumber(typed);
  const complaint = Number.isFinite(number) ? props.problemWith?.(number) : 'Give a finite number, or leave it empty.';
  if (complaint) throw new InputError(complaint);
  return number;
}

const { text, problem, type } = useTypedValue(value, {
  read,
  write: (number) => (number === undefined ? '' : formatValue(number)),
});
</script>

<template>
  <TextField
    :label
    :model-value="text"
    :placeholder="placeholder ?? 'automatic'"
    :error="problem"
    @update:model-value="type"
  />
</template>
