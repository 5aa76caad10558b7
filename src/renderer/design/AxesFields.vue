<script setup lang="ts">
import { computed } from 'vue';
import { pointAxes, sweptParameters, thresholdAxes } from '../../engine/analysis/axes';
import { parameterIn } from '../../engine/experiment/labels';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import { isSearch } from '../../engine/experiment/design';
import type { Option } from '../components/option';
import SelectField from '../components/SelectField.vue';

const props = defineProps<{ design: Design }>();
const emit = defineEmits<{ change: [axes: Design['axes']] }>();

const swept = computed(() => sweptParameters(props.design));
const axes = computed(() => (isSearch(props.design) ? thresholdAxes : pointAxes)(props.design));

function optionFor(id: ParameterId): Option<ParameterId | null> {
  return {
    value: id,
    label: `${parameterIn(props.design, id).label} ${parameterIn(props.design, id).symbol.replace(/_.*/, '')}`,
  };
}

const across = computed(() => [...new Set([axes.value.x, ...swept.value])].sort().map(optionFor));
const rest = computed(() => swept.value.filter((id) => id !== axes.value.x));
const series = computed(() =>
  rest.value.map((id) => parameterIn(props.design, id).symbol.replace(/_.*/, '')).join(', '),
);
const up = computed(() => [
  { value: null, label: `Curves, one for each ${series.value}` },
  ...rest.value.map((id) => ({
    value: id,
    label: `Heat map over ${optionFor(id).label.replace(/^./, (first) => first.toLowerCase())}`,
  })),
]);

function choose(x: ParameterId | null, y: ParameterId | null | undefined): void {
  // Choosing the map's second axis as its first swaps the two.
  const second = y === x ? axes.value.x : y;
  emit('change', { ...(x && { x }), ...(second && { y: second }) });
}
</script>

<template>
  <SelectField
    :model-value="axes.x"
    label="Horizontal axis"
    :options="across"
    @update:model-value="choose($event, axes.y)"
  />
  <SelectField
    class="shown-as"
    :model-value="axes.y ?? null"
    label="Show as"
    :options="up"
    @update:model-value="choose(axes.x, $event)"
  />
</template>

<style scoped>
.shown-as {
  grid-column: span 2;
}
</style>
