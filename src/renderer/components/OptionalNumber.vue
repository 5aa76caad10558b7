<script setup lang="ts">
import { optionalValue } from './notations';
import TypedField from './TypedField.vue';

/** A number that may be left empty, to have it chosen automatically. */
const props = defineProps<{
  label: string;
  placeholder?: string;
  problemWith: (value: number) => string | undefined;
}>();
const value = defineModel<number | undefined>();
const notation = optionalValue((number) => props.problemWith(number));
</script>

<template>
  <TypedField v-model="value" :label :notation :placeholder="placeholder ?? 'automatic'" />
</template>
