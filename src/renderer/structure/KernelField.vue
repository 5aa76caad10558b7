<script setup lang="ts">
import { computed } from 'vue';
import type { Parameter } from '../../engine/experiment/parameters';
import type { KernelShape } from '../../engine/experiment/schema';
import SelectField from '../components/SelectField.vue';
import NumberField from '../components/NumberField.vue';
import { KERNELS } from './options';

const props = defineProps<{ title: string; help: string; error?: string }>();
const shape = defineModel<KernelShape>({ required: true });

const table = computed<Parameter>(() => ({
  label: `${props.title} weights`,
  symbol: 'w',
  min: 0,
  max: 1e12,
  initial: 1,
  help: 'The weight of one site at distance 1, 2, 3 and so on; 0 beyond the last. Only their ratios matter. On a square lattice, distances are rounded up.',
}));

let lastTable = [1, 0.5, 0.25];
function choose(kind: KernelShape['kind']): void {
  if (shape.value.kind === 'table') lastTable = [...shape.value.weights];
  shape.value = kind === 'table' ? { kind, weights: lastTable } : { kind };
}
</script>

<template>
  <div class="stack kernel-field">
    <SelectField
      :label="`${title} kernel`"
      :help
      :options="KERNELS"
      :model-value="shape.kind"
      @update:model-value="choose"
    />
    <NumberField
      v-if="shape.kind === 'table'"
      :parameter="table"
      :error
      :model-value="shape.weights"
      @update:model-value="(weights) => (shape = { kind: 'table', weights })"
    />
  </div>
</template>

<style scoped>
.kernel-field {
  gap: 10px;
}
</style>
