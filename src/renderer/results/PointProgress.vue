<script setup lang="ts">
import { computed } from 'vue';
import { distinctPointsOf, type Point } from '../../engine/experiment/plan';
import { FLAGS } from '../../engine/experiment/result';
import { countText } from '../../engine/wording/rounding';
import type { TableColumn } from '../../project/export/tables';
import type { Experiment } from '../../project/project';
import { isDone } from '../../project/status';
import VirtualTable from '../components/VirtualTable.vue';
import { METHOD_NAMES } from '../design/describe';
import { useProject } from '../stores/project';
import { pointNamer } from './point-label';

const props = defineProps<{ experiment: Experiment; troubledOnly: boolean }>();
const open = useProject();

const design = computed(() => props.experiment.design);
const points = computed(() => [...distinctPointsOf(design.value)]);
const nameOf = computed(() => pointNamer(design.value));

function isTroubled({ key }: Point): boolean {
  return key in props.experiment.failures || props.experiment.results[key]?.flags.length > 0;
}

function stateOf({ key }: Point): string {
  const { id, results, failures, checkpoints } = props.experiment;
  const fraction = open.progressOf(id)?.active[key];
  if (fraction !== undefined) return `Running, ${Math.floor(100 * fraction)}%`;
  if (key in failures) return `Failed: ${failures[key]}`;
  if (isDone(props.experiment, key))
    return results[key].flags.map((flag) => FLAGS[flag].split('. ')[0]).join('. ') || 'Done';
  return key in checkpoints || key in results ? 'Partly done' : 'Waiting';
}

const rows = computed(() => (props.troubledOnly ? points.value.filter(isTroubled) : points.value));

const columns = computed((): TableColumn<Point>[] => {
  const { results, failures } = props.experiment;
  const recorded =
    (text: (result: (typeof results)[string]) => string | number) =>
    ({ key }: Point) =>
      key in results ? String(text(results[key])) : '';
  return [
    {
      title: 'Point',
      align: 'left',
      text: ({ key, role }: Point) => (role === 'band' ? `Band: ${nameOf.value(key)}` : nameOf.value(key)),
    },
    {
      title: 'Progress',
      align: 'left',
      text: stateOf,
      hint: ({ key }) => failures[key] ?? (results[key]?.flags.map((flag) => FLAGS[flag]).join(' ') || undefined),
    },
    { title: 'Trials', align: 'right', text: recorded(({ trials }) => countText(trials)) },
    { title: 'Method', align: 'left', text: recorded(({ method }) => METHOD_NAMES[method]) },
    { title: 'Seed', align: 'right', text: recorded(({ seed }) => seed) },
    { title: 'Engine', align: 'right', text: recorded(({ engine }) => engine) },
  ];
});
</script>

<template>
  <VirtualTable v-if="rows.length" label="Progress of each point" :rows :columns />
  <p v-else class="muted">No point is flagged any more. The other tabs show them all.</p>
</template>
