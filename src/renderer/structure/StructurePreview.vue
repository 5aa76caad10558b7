<script setup lang="ts">
import { computed, watch } from 'vue';
import { InputError } from '../../engine/errors';
import { listedParameters } from '../../engine/experiment/design';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import NoticeBox from '../components/NoticeBox.vue';
import { useBackground } from './background';
import { firstValues, plainPopulation, populationKey } from './population';
import PortraitPanel from './PortraitPanel.vue';

const props = defineProps<{ design: Design; networks: Networks }>();
const { output, failure, busy, start } = useBackground('portraitsOf');

/** Absent while a value or a network is missing, which the fields report. */
const population = computed(() => {
  try {
    return plainPopulation(props.design.structure, firstValues(props.design), props.networks);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
});
watch(
  () => population.value && populationKey(props.design.structure, population.value),
  () => population.value && start(population.value),
  { immediate: true },
);

const note = computed(() => {
  const { design } = props;
  const shaping = listedParameters({ ...design, game: { kind: 'donation' } }).filter(
    (id) => !['omega', 'mu', 'cost'].includes(id),
  );
  return shaping.some((id) => (design.values[id]?.length ?? 0) > 1)
    ? 'This is the first population of the sweep.'
    : undefined;
});
</script>

<template>
  <NoticeBox v-if="population && failure && !busy" tone="warning">{{ failure }}</NoticeBox>
  <PortraitPanel v-else-if="population" :portraits="output" :busy :note />
</template>
