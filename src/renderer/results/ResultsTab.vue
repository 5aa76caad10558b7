<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { sweptParameters } from '../../engine/analysis/axes';
import { hasLeaders } from '../../engine/analysis/leaders';
import { hasThresholds } from '../../engine/analysis/thresholds';
import type { Design } from '../../engine/experiment/schema';
import { areLarge } from '../../project/limits';
import type { Experiment, Project } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ErrorBoundary from '../components/ErrorBoundary.vue';
import AxesFields from '../design/AxesFields.vue';
import type { Editing } from '../experiment/editing';
import { useStages } from '../experiment/stages';
import { hasResults } from '../experiment/standing';
import FigureView from '../figure/FigureView.vue';
import { useDrafts } from '../stores/drafts';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';
import FindingSummary from './FindingSummary.vue';
import MapChoice from './MapChoice.vue';
import NextSteps from './NextSteps.vue';
import RatioSwitch from './RatioSwitch.vue';
import ResultTables from './ResultTables.vue';
import ResultWarnings from './ResultWarnings.vue';
import RunProgress from './RunProgress.vue';

const props = defineProps<{ experiment: Experiment; project: Project; editing: Editing }>();
const [open, view, drafts] = [useProject(), useView(), useDrafts()];

const stage = useStages(2, areLarge([props.experiment]));

const queued = computed(() => open.isQueued(props.experiment.id));
const hasFigure = computed(() => hasResults(props.experiment));
const hasFinding = computed(() => {
  const { design } = props.experiment;
  return hasThresholds(design) || hasLeaders(design) || design.question.kind === 'evolve';
});
const tables = useTemplateRef('tables');
const table = ref<string>();

function showTroubled(): void {
  table.value = 'troubled';
  tables.value?.$el.scrollIntoView();
}

async function setAxes(axes: Design['axes']): Promise<void> {
  const { id, design } = props.experiment;
  const draft = drafts.draftOf(id);
  if (draft) drafts.edit(id, { ...draft, axes });
  await open.send({ type: 'set-design', id, design: { ...design, axes } });
}
</script>

<template>
  <RunProgress v-if="queued" :experiment />
  <ResultWarnings v-if="stage > 0" :experiment :editing @show="showTroubled" />
  <EmptyState v-if="stage === 0" title="Drawing the figure" busy>So many points take a moment.</EmptyState>
  <section v-else-if="hasFigure" class="figure-card" aria-label="Figure">
    <div v-if="stage > 1 && !queued && hasFinding" class="lead">
      <FindingSummary :experiment :networks="project.networks" />
      <RatioSwitch :experiment />
    </div>
    <ErrorBoundary><FigureView :experiment :project /></ErrorBoundary>
    <div class="controls">
      <div v-if="sweptParameters(experiment.design).length > 1" class="axes">
        <AxesFields :design="experiment.design" @change="setAxes" />
        <MapChoice :experiment />
      </div>
      <NextSteps v-if="stage > 1 && !queued && !editing.pending.value" :experiment :project :editing />
    </div>
  </section>
  <EmptyState
    v-else-if="queued"
    title="Waiting for the first result"
    :busy="open.status?.state === 'running'"
    :icon="ChartLine"
  >
    {{
      open.status?.state === 'running'
        ? 'The plots fill in as points finish. You can work on something else meanwhile.'
        : 'The run is paused. Press Resume to go on.'
    }}
  </EmptyState>
  <EmptyState v-else title="No results yet" :icon="ChartLine">
    Check the design, then press {{ editing.action.value ?? 'Run' }}. The plots fill in as points finish.
    <template #actions><AppButton @click="view.show(experiment.id, 'design')">Go to the design</AppButton></template>
  </EmptyState>
  <ResultTables
    v-if="stage > 1 && (hasFigure || queued || table)"
    ref="tables"
    v-model="table"
    :experiment
    :networks="project.networks"
  />
</template>

<style scoped>
.figure-card {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 14px 20px 16px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.lead {
  display: flex;
  align-items: end;
  gap: 20px;
  padding-bottom: 10px;
  border-bottom: 1px solid var(--line);
}

.controls {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  justify-content: space-between;
  gap: 12px 20px;
}

.axes {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}

.axes > :deep(*) {
  min-width: 170px;
}
</style>
