<script setup lang="ts">
import { computed } from 'vue';
import { pointAxes } from '../../engine/analysis/axes';
import { isWritten } from '../../engine/games';
import { shares } from '../../figures/panels/evolve/shares';
import { slicesOf } from '../../figures/panels/heat-map';
import { sharesQuantity } from '../../figures/panels/shares';
import { plainText } from '../../project/export/markup';
import type { Experiment } from '../../project/project';
import SelectField from '../components/SelectField.vue';
import { useProject } from '../stores/project';

/** Chooses between the phase diagram of a written game, or of any that is followed, and the maps of its strategies. */
const props = defineProps<{ experiment: Experiment }>();
const open = useProject();

const panel = computed(() => (props.experiment.design.question.kind === 'evolve' ? 'shares' : 'abundance'));
const options = computed(() => {
  const { experiment } = props;
  const { design } = experiment;
  const hasShares = panel.value === 'shares' || (isWritten(design.game) && design.question.kind === 'abundance');
  if (!hasShares || !pointAxes(design).y) return [];
  const source = { experiment, networks: {} };
  const slices = slicesOf(design, panel.value === 'shares' ? shares.quantity(source, {}) : sharesQuantity(source));
  return slices.map(({ id, label }) => ({ value: id, label: plainText(label) }));
});
const slice = computed({
  get() {
    const chosen = props.experiment.figure.panels?.[panel.value]?.slice;
    return (options.value.find(({ value }) => value === chosen) ?? options.value[0]).value;
  },
  set(chosen) {
    const { id, figure } = props.experiment;
    const panels = { ...figure.panels, [panel.value]: { ...figure.panels?.[panel.value], slice: chosen } };
    void open.send({ type: 'set-figure', id, figure: { ...figure, panels } });
  },
});
</script>

<template>
  <SelectField v-if="options.length > 0" v-model="slice" label="Map shown" :options />
</template>
