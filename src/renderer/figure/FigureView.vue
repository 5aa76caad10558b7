<script setup lang="ts">
import { computed } from 'vue';
import { isWide } from '../../figures/plates/panel';
import type { Experiment, Project } from '../../project/project';
import PanelView from './PanelView.vue';
import PlateView from './PlateView.vue';
import { useFigure } from './use-figure';

const props = defineProps<{ experiment: Experiment; project: Project }>();

const figure = useFigure(
  () => props.experiment,
  () => props.project,
);
const plots = computed(() => figure.value.panels.filter((panel) => !isWide(panel)));
const wide = computed(() => figure.value.panels.find(isWide));
</script>

<template>
  <div class="figure-view">
    <div v-if="plots.length > 0" class="plots" :class="{ spanning: wide }">
      <component
        :is="panel.plate ? PlateView : PanelView"
        v-for="panel in plots"
        :key="`${experiment.id} ${panel.id}`"
        :panel
      />
    </div>
    <PlateView v-if="wide" :panel="wide" />
  </div>
</template>

<style scoped>
.figure-view {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 18px;
}

.plots {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
  gap: 18px 24px;
}

/* A lone plot lines up with the snapshots under it. */
.plots.spanning > figure {
  max-width: none;
}
</style>
