<script setup lang="ts">
import { computed } from 'vue';
import { hasThresholds } from '../../engine/analysis/thresholds';
import type { Networks } from '../../engine/experiment/task';
import { tableIdsOf, tableOf } from '../../project/export/tables';
import type { Experiment } from '../../project/project';
import TabStrip from '../components/TabStrip.vue';
import VirtualTable from '../components/VirtualTable.vue';
import { hasResults } from '../experiment/standing';
import PointProgress from './PointProgress.vue';
import VerdictTable from './VerdictTable.vue';

const props = defineProps<{ experiment: Experiment; networks: Networks }>();
const chosen = defineModel<string | undefined>({ required: true });

const tables = computed(() => (hasResults(props.experiment) ? tableIdsOf(props.experiment.design) : []));

const options = computed(() => [
  ...(hasResults(props.experiment) && hasThresholds(props.experiment.design)
    ? [{ value: 'verdict', label: 'Verdict' }]
    : []),
  ...tables.value.map((id) => ({ value: id, label: id === 'points' ? 'Points' : 'Thresholds' })),
  { value: 'progress', label: 'Progress by point' },
  ...(chosen.value === 'troubled' ? [{ value: 'troubled', label: 'Flagged and failed' }] : []),
]);
const shown = computed(() => (options.value.find(({ value }) => value === chosen.value) ?? options.value[0]).value);
const table = computed(() => {
  const id = tables.value.find((candidate) => candidate === shown.value);
  return id && tableOf(id, props.experiment, props.networks);
});
</script>

<template>
  <section class="result-tables" aria-label="Tables">
    <TabStrip
      class="tabs"
      :model-value="shown"
      label="Tables"
      :options
      panel="table-panel"
      @update:model-value="chosen = $event"
    />
    <div id="table-panel" role="tabpanel" :aria-label="options.find(({ value }) => value === shown)?.label">
      <VerdictTable v-if="shown === 'verdict'" :experiment :networks />
      <template v-else-if="table">
        <p class="caption muted">{{ table.caption }}</p>
        <VirtualTable :key="table.id" :label="table.title" :rows="table.rows" :columns="table.columns"
      /></template>
      <PointProgress v-else :experiment :troubled-only="shown === 'troubled'" />
    </div>
  </section>
</template>

<style scoped>
.result-tables {
  padding: 6px 20px 20px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.caption {
  margin-bottom: 10px;
  font-size: 14px;
}

.tabs {
  margin-bottom: 14px;
  border-bottom: 1px solid var(--line);
}
</style>
