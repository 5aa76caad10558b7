<script setup lang="ts">
import type { Experiment, Project } from '../../project/project';
import PanelView from './PanelView.vue';
import { useFigure } from './use-figure';

const props = defineProps<{ experiment: Experiment; project: Project }>();

const figure = useFigure(
  () => props.experiment,
  () => props.project,
);
</script>

<template>
  <div class="figure-view">
    <PanelView v-for="panel in figure.panels" :key="`${experiment.id} ${panel.id}`" :panel />
  </div>
</template>

<style scoped>
.figure-view {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
  gap: 18px 24px;
}
</style>
