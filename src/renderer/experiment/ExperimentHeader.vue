<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Experiment } from '../../project/project';
import ClusterDialog from '../cluster/ClusterDialog.vue';
import ImportResultsDialog from '../cluster/ImportResultsDialog.vue';
import AppButton from '../components/AppButton.vue';
import MenuButton from '../components/MenuButton.vue';
import ExportMenu from '../figure/ExportMenu.vue';
import { useDrafts } from '../stores/drafts';
import { useExperiments } from '../stores/experiments';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';
import type { Editing } from './editing';
import NameField from './NameField.vue';
import RunControls from './RunControls.vue';
import { hasWork } from './standing';

const { experiment, editing } = defineProps<{ experiment: Experiment; editing: Editing }>();
const [open, view, experiments, drafts, notices] = [
  useProject(),
  useView(),
  useExperiments(),
  useDrafts(),
  useNotices(),
];

const name = useTemplateRef('name');
const exportMenu = useTemplateRef('exportMenu');
const clusterShown = ref(false);
const importShown = ref(false);

/** The cluster is sent what the project holds, which must be what the form shows. */
async function showCluster(): Promise<void> {
  if (editing.mistakes.value.length > 0) return editing.run();
  await notices.attempt(async () => {
    await drafts.commit(experiment.id);
    clusterShown.value = true;
  });
}

const items = computed(() => {
  const all = open.project.experiments;
  return [
    { label: 'Rename', run: () => name.value?.select() },
    { label: 'Duplicate', run: () => experiments.duplicate(experiment) },
    { label: 'Compare settings…', run: () => (view.dialog = 'compare'), disabled: all.length < 2 },
    { label: 'Move up', run: () => experiments.moveBy(experiment, -1), disabled: all.at(0)?.id === experiment.id },
    { label: 'Move down', run: () => experiments.moveBy(experiment, 1), disabled: all.at(-1)?.id === experiment.id },
    { label: 'Queue and cores…', run: () => (view.dialog = 'queue') },
    { label: 'Run on a cluster…', run: showCluster },
    { label: 'Import cluster results…', run: () => (importShown.value = true) },
    {
      label: 'Clear results',
      run: () => experiments.remove(experiment, 'clear-results'),
      disabled: !hasWork(experiment),
    },
    { label: 'Delete', run: () => experiments.remove(experiment, 'delete') },
  ];
});

const commands = {
  run: editing.run,
  'export-figure': () => exportMenu.value?.exportFigure(),
  'export-table': () => exportMenu.value?.exportTable(),
  'export-everything': () => exportMenu.value?.exportEverything(),
  'run-on-cluster': showCluster,
  'import-cluster-results': () => (importShown.value = true),
};

watch(
  [() => view.requested, exportMenu],
  ([command, menu]) => {
    if (!command || !menu) return;
    view.requested = undefined;
    void commands[command]();
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="experiment-header">
    <NameField ref="name" :experiment />
    <MenuButton label="More" :items />
    <ExportMenu ref="exportMenu" :experiment :project="open.project" />
    <RunControls v-if="open.isQueued(experiment.id)" @stop="open.send({ type: 'dequeue', id: experiment.id })" />
    <AppButton v-else-if="editing.action.value" :icon="Play" primary @click="editing.run">
      {{ editing.action.value }}
    </AppButton>
    <ClusterDialog v-model:show="clusterShown" :experiment :project="open.project" />
    <ImportResultsDialog v-model:show="importShown" :experiment :project="open.project" />
  </div>
</template>

<style scoped>
.experiment-header {
  display: flex;
  align-items: center;
  gap: 8px;
}
</style>
