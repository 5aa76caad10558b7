<script setup lang="ts">
import { parameterIn } from '../../engine/experiment/labels';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Problem } from '../../engine/experiment/validate';
import NumberField from '../components/NumberField.vue';
import { problemAt } from './edits';

/** The list of values that a design has for one parameter. */
defineProps<{ id: ParameterId; design: Design; problems: Problem[] }>();
defineEmits<{ change: [changes: Partial<Design>] }>();
</script>

<template>
  <NumberField
    :parameter="parameterIn(design, id)"
    :model-value="design.values[id] ?? []"
    :error="problemAt(problems, `values.${id}`)"
    @update:model-value="$emit('change', { values: { ...design.values, [id]: $event } })"
  />
</template>
