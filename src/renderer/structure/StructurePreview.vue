<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { InputError } from '../../engine/errors';
import { listedParameters, parametersOf } from '../../engine/experiment/design';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import NoticeBox from '../components/NoticeBox.vue';
import DrawingExport from '../figure/DrawingExport.vue';
import type { Offer } from '../figure/offer';
import { useBackground } from './background';
import { structureCaption, valuesCaption } from './caption';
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

const shapes = (id: ParameterId): boolean => !['omega', 'mu', 'cost'].includes(id);
const plainDesign = computed((): Design => ({ ...props.design, game: { kind: 'donation' } }));

const note = computed(() =>
  listedParameters(plainDesign.value).some((id) => shapes(id) && (props.design.values[id]?.length ?? 0) > 1)
    ? 'This is the first population of the sweep.'
    : undefined,
);

const named = ref(false);

function offers(): Offer[] {
  const portraits = (output.value ?? []).map((each) => ({ ...each, names: named.value ? each.names : undefined }));
  const first = firstValues(props.design);
  const values = Object.fromEntries(
    parametersOf(plainDesign.value)
      .filter(shapes)
      .map((id) => [id, first[id]]),
  );
  const facts = portraits.map(({ picture, facts }) =>
    (picture.kind === 'network' ? facts.slice(0, 2) : [])
      .map(([name, count]) => `${count} ${name.toLowerCase()}`)
      .join(', '),
  );
  const name = [structureCaption(props.design.structure, props.networks), valuesCaption(values), ...facts];
  const caption = [`${name.filter(Boolean).join('; ')}.`, ...new Set(portraits.map(({ caption }) => caption))];
  return [{ title: 'Population', drawing: { kind: 'structure', portraits }, caption: caption.join(' ').trim() }];
}
</script>

<template>
  <NoticeBox v-if="population && failure && !busy" tone="warning">{{ failure }}</NoticeBox>
  <PortraitPanel v-else-if="population" v-model:named="named" :portraits="output" :busy :note
    ><DrawingExport v-if="output && !busy" label="Export picture…" size="small" :offers
  /></PortraitPanel>
</template>
