<script setup lang="ts">
import { computed } from 'vue';
import type { Parameter } from '../../engine/experiment/parameters';
import { formatValue, parseValue } from '../../project/input/numbers';
import ParameterInput from './ParameterInput.vue';
import { useTypedValue } from './typed-value';

const props = defineProps<{
  parameter: Parameter;
  label?: string;
  error?: string;
  note?: string;
  disabled?: boolean;
}>();
const value = defineModel<number>({ required: true });

const read = (typed: string): number => parseValue(typed, props.parameter);

/** Nobody can count the zeros of 1000000000000. */
function write(number: number): string {
  const plain = formatValue(number);
  return /^\d{1,3}0{7,}$/.test(plain) ? number.toExponential().replace('+', '') : plain;
}

const { text, problem, type } = useTypedValue(value, { name: props.parameter.label, read, write });

const reading = computed(() => {
  const plain = write(value.value);
  return problem.value || text.value.trim() === plain ? props.note : `Read as ${plain}`;
});

let lastFinite = props.parameter.initial;
function toggleInfinity(): void {
  if (value.value === Infinity) return type(formatValue(lastFinite));
  lastFinite = value.value;
  type(formatValue(Infinity));
}
</script>

<template>
  <ParameterInput
    :parameter
    :label
    :text
    :disabled
    :infinite="value === Infinity"
    :error="problem ?? error"
    :note="reading"
    @type="type"
    @toggle-infinity="toggleInfinity"
  />
</template>
