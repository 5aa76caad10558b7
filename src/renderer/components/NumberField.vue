<script setup lang="ts" generic="Value extends number | number[]">
import type { Parameter } from '../../engine/experiment/parameters';
import { singleValue, valueList, type Notation } from './notations';
import TypedField from './TypedField.vue';

/** One value of a parameter, or a list of them, whichever it is given. */
const props = defineProps<{
  parameter: Parameter;
  label?: string;
  error?: string;
  note?: string;
  disabled?: boolean;
}>();
const value = defineModel<Value>({ required: true });
const notation = (Array.isArray(value.value) ? valueList : singleValue)(props.parameter) as unknown as Notation<Value>;
</script>

<template>
  <TypedField
    v-model="value"
    :label="label ?? parameter.label"
    :symbol="parameter.symbol"
    :help="parameter.help"
    :notation
    :error
    :note
    :disabled
  />
</template>
