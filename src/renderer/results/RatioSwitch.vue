<script setup lang="ts">
import { computed } from 'vue';
import { thresholdAxes } from '../../engine/analysis/axes';
import { hasBenefitToCost } from '../../engine/analysis/benefit-to-cost';
import { shownPanels } from '../../figures/describe';
import { withRatio } from '../../figures/panels/ratio-axis';
import type { Experiment } from '../../project/project';
import CheckField from '../components/CheckField.vue';
import { useProject } from '../stores/project';

const props = defineProps<{ experiment: Experiment }>();
const open = useProject();

const isOffered = computed(
  () => hasBenefitToCost(props.experiment.design) && shownPanels(props.experiment).includes('threshold'),
);
const ratio = computed({
  get: () => props.experiment.figure.panels?.threshold?.ratio ?? false,
  set(on) {
    const { id, figure, design } = props.experiment;
    const threshold = withRatio(figure.panels?.threshold ?? {}, on, !!thresholdAxes(design).y);
    // Through JSON, which drops what is undefined.
    const changed = JSON.stringify({ ...figure, panels: { ...figure.panels, threshold } });
    void open.send({ type: 'set-figure', id, figure: JSON.parse(changed) as Experiment['figure'] });
  },
});
</script>

<template>
  <CheckField v-if="isOffered" v-model="ratio" class="ratio-switch">Show as b/c</CheckField>
</template>

<style scoped>
.ratio-switch {
  flex: none;
}
</style>
