<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { ensembleSize } from '../../engine/ensemble/members';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { structureParameters } from '../../engine/structures/stored';
import NoticeBox from '../components/NoticeBox.vue';
import DrawingExport from '../figure/DrawingExport.vue';
import type { Offer } from '../figure/offer';
import { useBackground } from './background';
import { structureCaption, valuesCaption } from './caption';
import { firstPopulation, firstValues, populationKey, populationParameters } from './population';
import PortraitPanel from './PortraitPanel.vue';

const props = defineProps<{ design: Design; networks: Networks }>();
const { output, failure, busy, start } = useBackground('portraitsOf');

const population = computed(() => firstPopulation(props.design, props.networks));
watch(
  () => population.value && populationKey(props.design.structure, population.value),
  () => population.value && start(population.value),
  { immediate: true },
);

const note = computed(() => {
  const isSweep = populationParameters(props.design).some((id) => (props.design.values[id]?.length ?? 0) > 1);
  const notes = [
    isSweep && 'This is the first population of the sweep.',
    ensembleSize(props.design) &&
      'This is one network of its kind; an experiment’s results are means over others like it.',
  ];
  return notes.filter(Boolean).join(' ') || undefined;
});

/** More than this crowd each other in a picture one column wide. */
const NAMES_IN_A_COLUMN = 24;
const named = ref(false);

function offers(): Offer[] {
  const portraits = (output.value ?? []).map((each) => ({ ...each, names: named.value ? each.names : undefined }));
  const first = firstValues(props.design);
  const values = Object.fromEntries(structureParameters(props.design.structure).map((id) => [id, first[id]]));
  const facts = portraits.map(({ picture, facts }) =>
    (picture.kind === 'network' ? facts.slice(0, 2) : [])
      .map(([name, count]) => `${count} ${name.toLowerCase()}`)
      .join(', '),
  );
  const name = [structureCaption(props.design.structure, props.networks), valuesCaption(values), ...facts];
  const caption = [`${name.filter(Boolean).join('; ')}.`, ...new Set(portraits.map(({ caption }) => caption))];
  const isWide = portraits.flatMap(({ names }) => names ?? []).length > NAMES_IN_A_COLUMN;
  return [
    { title: 'Population', drawing: { kind: 'structure', portraits }, caption: caption.join(' ').trim(), isWide },
  ];
}
</script>

<template>
  <NoticeBox v-if="population && failure && !busy" tone="warning">{{ failure }}</NoticeBox>
  <PortraitPanel v-else-if="population" v-model:named="named" :portraits="output" :busy :note
    ><DrawingExport v-if="output && !busy" label="Export picture…" size="small" :offers
  /></PortraitPanel>
</template>
