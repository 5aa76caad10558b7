<script setup lang="ts">
import { computed } from 'vue';
import { parameterIn } from '../../engine/experiment/labels';
import { gameParameterName, subjectOfParameter, type ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Problem } from '../../engine/experiment/validate';
import NumberField from '../components/NumberField.vue';
import { problemAt } from './edits';

/** The list of values that a design has for one parameter. */
const props = defineProps<{ id: ParameterId; design: Design; problems: Problem[] }>();
defineEmits<{ change: [changes: Partial<Design>] }>();

// A game's own parameter stands beside its name and label, and several may have the same label.
const name = computed(() => gameParameterName(props.id));
const parameter = computed(() => {
  const shown = parameterIn(props.design, props.id);
  return name.value ? { ...shown, label: subjectOfParameter(props.id), symbol: '', help: '' } : shown;
});
</script>

<template>
  <NumberField
    :parameter
    :label="name && `Values of ${name}`"
    :model-value="design.values[id] ?? []"
    :error="problemAt(problems, `values.${id}`)"
    @update:model-value="$emit('change', { values: { ...design.values, [id]: $event } })"
  />
</template>
