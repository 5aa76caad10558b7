<script setup lang="ts">
import { computed, toRef, useTemplateRef, watch } from 'vue';
import type { FigureSettings } from '../../project/figure-settings';
import type { Experiment } from '../../project/project';
import ErrorBoundary from '../components/ErrorBoundary.vue';
import TabStrip from '../components/TabStrip.vue';
import DesignTab from '../design/DesignTab.vue';
import FigureEditor from '../figure/FigureEditor.vue';
import ResultsTab from '../results/ResultsTab.vue';
import { useProject } from '../stores/project';
import { useView, type Tab } from '../stores/view';
import { useEditing } from './editing';
import ExperimentHeader from './ExperimentHeader.vue';
import NotesTab from './NotesTab.vue';
import { usePaced } from './paced';
import PendingEdits from './PendingEdits.vue';
import { hasWork, showsTheSame } from './standing';
import StatusLine from './StatusLine.vue';
import UndoButtons from './UndoButtons.vue';

const TABS: { value: Tab; label: string }[] = [
  { value: 'design', label: 'Design' },
  { value: 'results', label: 'Results' },
  { value: 'figure', label: 'Figure' },
  { value: 'notes', label: 'Notes and methods' },
];

const props = defineProps<{ experiment: Experiment }>();
const open = useProject();
const view = useView();
const editing = useEditing(toRef(props, 'experiment'));

const { id } = props.experiment;
const firstTab = hasWork(props.experiment) || open.isQueued(id) ? 'results' : 'design';
const tab = computed({ get: () => view.tabs.get(id) ?? firstTab, set: (next) => view.tabs.set(id, next) });

const project = usePaced(
  () => open.project,
  () => open.isQueued(id),
);
const paced = computed((previous?: Experiment) => {
  const next = project.value.experiments.find((other) => other.id === id) ?? props.experiment;
  return previous && showsTheSame(previous, next) ? previous : next;
});

const panel = useTemplateRef('panel');
watch(tab, () => panel.value?.scrollTo(0, 0));

function setFigure(figure: FigureSettings): void {
  void open.send({ type: 'set-figure', id, figure });
}
</script>

<template>
  <div class="experiment-screen">
    <header>
      <ExperimentHeader :experiment :editing />
      <div class="tabs">
        <TabStrip v-model="tab" label="Parts of the experiment" :options="TABS" panel="experiment-panel" />
        <UndoButtons />
        <StatusLine :experiment />
      </div>
    </header>
    <div
      id="experiment-panel"
      ref="panel"
      class="panel stack"
      role="tabpanel"
      :aria-label="TABS.find(({ value }) => value === tab)?.label"
    >
      <PendingEdits v-if="tab !== 'design'" :editing @review="tab = 'design'" />
      <!-- Always there, since only its fields know whether what was typed in them can be read. -->
      <DesignTab
        v-show="tab === 'design'"
        :key="editing.generation.value"
        :experiment="paced"
        :editing
        :visible="tab === 'design'"
      />
      <ErrorBoundary :showing="tab">
        <ResultsTab v-if="tab === 'results'" :experiment="paced" :project :editing />
        <FigureEditor v-else-if="tab === 'figure'" :experiment="paced" :project @change="setFigure" />
        <NotesTab v-else-if="tab === 'notes'" :experiment="paced" :saved-notes="experiment.notes" :project />
      </ErrorBoundary>
    </div>
  </div>
</template>

<style scoped>
.experiment-screen {
  display: flex;
  flex-direction: column;
  height: 100%;
}

header {
  padding: 16px var(--margin) 0;
  border-bottom: 1px solid var(--line);
}

.tabs {
  display: flex;
  align-items: center;
  gap: 12px;
  margin-top: 2px;
}

.tabs > :first-child {
  flex: 1;
}

.panel {
  position: relative;
  flex: 1;
  min-height: 0;
  padding: 16px calc(var(--margin) - 10px) 24px var(--margin);
  overflow-y: auto;
  scrollbar-gutter: stable;
}

@media (max-height: 660px) {
  header {
    padding-top: 8px;
  }

  .panel {
    padding-top: 12px;
  }
}
</style>
