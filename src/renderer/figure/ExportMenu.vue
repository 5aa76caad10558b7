<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { captionOf, describeFigure } from '../../figures/describe';
import type { CsvId } from '../../project/export/csv';
import { plainText } from '../../project/export/markup';
import { isRunTable, RUN_TABLES, runTablesOf } from '../../project/export/run-tables';
import { tableIdsOf } from '../../project/export/tables';
import type { Experiment, Project } from '../../project/project';
import ChoiceField from '../components/ChoiceField.vue';
import MenuButton from '../components/MenuButton.vue';
import type { MenuItem } from '../components/option';
import ExportDialog from './ExportDialog.vue';
import SavedFigure from './SavedFigure.vue';
import { useExports } from './use-exports';

const props = defineProps<{ experiment: Experiment; project: Project }>();

const { exports, app } = window.ringside;
const { copy } = useExports();
const open = reactive({ figure: false, table: false, everything: false });
const exportFigure = (): boolean => (open.figure = true);
const exportTable = (): boolean => (open.table = true);
const exportEverything = (): boolean => (open.everything = true);

const tables = computed(() => tableIdsOf(props.experiment.design));
const files = computed((): CsvId[] => [...tables.value, ...runTablesOf([props.experiment])]);
const titleOf = (id: CsvId): string =>
  isRunTable(id) ? RUN_TABLES[id].title : id === 'points' ? 'Points' : 'Thresholds';
const chosenTable = ref<CsvId>('points');
const table = computed({
  get: () => (files.value.includes(chosenTable.value) ? chosenTable.value : tables.value[0]),
  set: (id) => (chosenTable.value = id),
});
/** For this file alone: the figure's own settings stay as they are. */
const width = ref<number>();
watch([() => props.experiment.id, () => props.experiment.figure.width], () => (width.value = undefined));

const copyCaption = (): Promise<void> =>
  copy('the caption', () => app.copyText(plainText(captionOf(describeFigure(props.experiment, props.project)))));

const items = computed((): MenuItem[] => [
  { label: 'Save figure…', run: exportFigure },
  {
    label: 'Copy figure',
    run: () => copy('the figure', () => exports.copyFigure({ experimentId: props.experiment.id })),
  },
  { label: 'Copy caption', run: copyCaption },
  { label: 'Save table as CSV…', run: exportTable },
  ...tables.value.map((id) => ({
    label: `Copy ${id} as LaTeX`,
    run: () => copy('the table as LaTeX', () => exports.copyLatex(props.experiment.id, id)),
  })),
  { label: 'Export everything…', run: exportEverything },
]);

defineExpose({ exportFigure, exportTable, exportEverything });
</script>

<template>
  <span>
    <MenuButton label="Export" :items />
    <ExportDialog
      v-model:show="open.figure"
      title="Save figure"
      :asks="['format', 'dpi']"
      :run="
        ({ exportFormat, exportDpi }) =>
          exports.saveFigure({ experimentId: experiment.id, width }, exportFormat, exportDpi)
      "
    >
      <SavedFigure v-if="open.figure" v-model:width="width" :experiment :project @copy-caption="copyCaption" />
    </ExportDialog>
    <ExportDialog
      v-model:show="open.table"
      title="Save table as CSV"
      :asks="['dialect']"
      :run="({ csvDialect }) => exports.saveTable(experiment.id, table, csvDialect)"
    >
      <ChoiceField
        v-if="files.length > 1"
        v-model="table"
        label="Table"
        :options="files.map((value) => ({ value, label: titleOf(value) }))"
      />
      <p v-if="isRunTable(table)" class="muted">It has {{ RUN_TABLES[table].about }}.</p>
    </ExportDialog>
    <ExportDialog
      v-model:show="open.everything"
      title="Export everything"
      :asks="['dpi', 'dialect']"
      :run="({ exportDpi, csvDialect }) => exports.saveEverything(exportDpi, csvDialect)"
    >
      <p class="muted">
        Makes one new folder with {{ project.experiments.length > 1 ? 'each experiment’s' : 'the' }} figure as PNG, SVG
        and PDF, the tables and what their columns mean, captions, the methods text, and a copy of the project.
      </p>
    </ExportDialog>
  </span>
</template>
