<script setup lang="ts">
import { computed } from 'vue';
import { pointAxes } from '../../engine/analysis/axes';
import { isWritten } from '../../engine/games';
import { slicesOf } from '../../figures/panels/heat-map';
import { sharesQuantity } from '../../figures/panels/shares';
import { plainText } from '../../project/export/markup';
import type { Experiment } from '../../project/project';
import SelectField from '../components/SelectField.vue';
import { useProject } from '../stores/project';

/** Chooses between the phase diagram of a written game and the maps of its strategies. */
const props = defineProps<{ experiment: Experiment }>();
const open = useProject();

const options = computed(() => {
  const { experiment } = props;
  const { design } = experiment;
  if (!isWritten(design.game) || design.question.kind !== 'abundance' || !pointAxes(design).y) return [];
  const slices = slicesOf(design, sharesQuantity({ experiment, networks: {} }));
  return slices.map(({ id, label }) => ({ value: id, label: plainText(label) }));
});
const slice = computed({
  get() {
    const chosen = props.experiment.figure.panels?.abundance?.slice;
    return (options.value.find(({ value }) => value === chosen) ?? options.value[0]).value;
  },
  set(chosen) {
    const { id, figure } = props.experiment;
    const panels = { ...figure.panels, abundance: { ...figure.panels?.abundance, slice: chosen } };
    void open.send({ type: 'set-figure', id, figure: { ...figure, panels } });
  },
});
</script>

<template>
  <SelectField v-if="options.length > 0" v-model="slice" label="Map shown" :options />
</template>
