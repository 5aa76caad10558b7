<script setup lang="ts">
import type { Parameter } from '../../engine/experiment/parameters';
import { valueList } from './notations';
import TypedField from './TypedField.vue';

const props = defineProps<{
  parameter: Parameter;
  label?: string;
  error?: string;
  note?: string;
  disabled?: boolean;
}>();
const value = defineModel<number[]>({ required: true });
const notation = valueList(props.parameter);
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
