<script setup lang="ts">
import { computed } from 'vue';
import type { Experiment } from '../../project/project';
import { useProject } from '../stores/project';
import { counted } from '../wording';
import { summaryOf } from './standing';

const props = defineProps<{ experiment: Experiment }>();
const open = useProject();

const standing = computed((): [text: string, colour: string] => {
  const progress = open.progressOf(props.experiment.id);
  if (progress) {
    const part = `${Math.floor(100 * progress.fraction)}%`;
    if (open.status?.state === 'paused') return [`Paused at ${part}`, 'warning'];
    const isUnderWay = open.status?.queue[0] === progress.id || Object.keys(progress.active).length > 0;
    return isUnderWay ? [`Running, ${part}`, 'accent'] : ['Queued', 'accent'];
  }
  if (open.counting) return ['Counting its points…', 'line-strong'];
  const { status, done, total, failed } = summaryOf(props.experiment);
  switch (status) {
    case 'new':
      return ['Not run yet', 'line-strong'];
    case 'partial':
      return [`${done.toLocaleString('en')} of ${counted(total, 'point')} done`, 'warning'];
    case 'failed':
      return [`${counted(failed, 'point')} failed`, 'danger'];
    case 'other-engine':
      return ['From a later version', 'warning'];
    default:
      return [`Finished, ${counted(total, 'point')}`, 'success'];
  }
});
</script>

<template>
  <span class="status-line muted" :style="{ '--dot': `var(--${standing[1]})` }">{{ standing[0] }}</span>
</template>

<style scoped>
.status-line {
  font-size: 13px;
  white-space: nowrap;
}

.status-line::before {
  content: '';
  display: inline-block;
  width: 7px;
  height: 7px;
  margin: 0 6px 1px 0;
  border-radius: 50%;
  background: var(--dot);
}
</style>
