<script setup lang="ts">
import { computed } from 'vue';
import { InputError } from '../../engine/errors';
import { valueProblem, type Parameter } from '../../engine/experiment/parameters';
import { formatValue, formatValueList, parseValueList } from '../../project/input/numbers';
import ParameterInput from './ParameterInput.vue';
import { useTypedValue } from './typed-value';
import { counted } from '../wording';

const props = defineProps<{ parameter: Parameter; label?: string; error?: string; disabled?: boolean }>();
const values = defineModel<number[]>({ required: true });

const SHOWN_IN_FULL = 8;

function read(typed: string): number[] {
  if (!typed.trim()) throw new InputError(`${props.parameter.label} needs at least one value.`);
  const list = parseValueList(typed, props.parameter);
  for (const value of list) {
    const complaint = valueProblem(props.parameter, value);
    if (complaint) throw new InputError(complaint);
  }
  return list;
}

const { text, problem, type } = useTypedValue(values, { name: props.parameter.label, read, write: formatValueList });

const reading = computed(() => {
  const list = values.value;
  const spell = (part: number[]): string => part.map((value) => formatValue(value)).join(', ');
  if (problem.value || list.length === 0) return undefined;
  if (list.length === 1) return text.value.trim() === spell(list) ? undefined : `Read as ${spell(list)}`;
  const shown = list.length <= SHOWN_IN_FULL ? spell(list) : `${spell(list.slice(0, 3))} … ${spell(list.slice(-2))}`;
  return counted(list.length, 'value') + (text.value.trim() === spell(list) ? '' : `: ${shown}`);
});

/** A sweep gains or loses ∞; a single value is swapped for it. */
let lastFinite = props.parameter.initial;
function toggleInfinity(): void {
  const finite = values.value.filter(Number.isFinite);
  if (finite.length < values.value.length) return type(formatValueList(finite.length ? finite : [lastFinite]));
  lastFinite = finite[0] ?? lastFinite;
  type(formatValueList(finite.length > 1 ? [...finite, Infinity] : [Infinity]));
}
</script>

<template>
  <ParameterInput
    :parameter
    :label
    :text
    :disabled
    :infinite="values.includes(Infinity)"
    :error="problem ?? error"
    :note="reading"
    @type="type"
    @toggle-infinity="toggleInfinity"
  />
</template>
