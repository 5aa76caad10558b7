<script setup lang="ts">
import { ArrowDown, ArrowUp, ListOrdered, X } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import EmptyState from '../components/EmptyState.vue';
import IconButton from '../components/IconButton.vue';
import RunControls from '../experiment/RunControls.vue';
import { summaryOf } from '../experiment/standing';
import StatusLine from '../experiment/StatusLine.vue';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { useRuns } from '../stores/runs';
import { useDialog } from '../stores/view';
import CoresField from './CoresField.vue';

const [open, notices, runs] = [useProject(), useNotices(), useRuns()];
const show = useDialog('queue');

const queued = computed(() =>
  (open.status?.queue ?? []).flatMap((id) => open.project.experiments.find((experiment) => experiment.id === id) ?? []),
);
const unfinished = computed(() =>
  open.project.experiments
    .filter((experiment) => !open.isQueued(experiment.id) && ['new', 'partial'].includes(summaryOf(experiment).status))
    .map(({ id }) => id),
);
</script>

<template>
  <AppDialog v-model:show="show" title="Queue">
    <ol v-if="queued.length" aria-label="Queued experiments">
      <li v-for="(experiment, index) in queued" :key="experiment.id">
        <span class="lines">
          <strong class="truncate">{{ experiment.name }}</strong>
          <StatusLine :experiment />
        </span>
        <IconButton
          :label="`Run ${experiment.name} earlier`"
          :icon="ArrowUp"
          :disabled="index === 0"
          @click="open.send({ type: 'move-in-queue', id: experiment.id, index: index - 1 })"
        />
        <IconButton
          :label="`Run ${experiment.name} later`"
          :icon="ArrowDown"
          :disabled="index === queued.length - 1"
          @click="open.send({ type: 'move-in-queue', id: experiment.id, index: index + 1 })"
        />
        <IconButton
          :label="`Take ${experiment.name} off the queue`"
          :icon="X"
          @click="open.send({ type: 'dequeue', id: experiment.id })"
        />
      </li>
    </ol>
    <EmptyState v-else title="Nothing is waiting" :icon="ListOrdered">
      Press Run on several experiments and they take their turns here.
    </EmptyState>
    <CoresField />
    <template #actions>
      <AppButton v-if="unfinished.length" @click="notices.attempt(() => runs.start(unfinished))">
        Queue all unfinished ({{ unfinished.length }})
      </AppButton>
      <RunControls v-if="queued.length" stop-label="Stop all" @stop="open.send({ type: 'stop' })" />
      <AppButton v-else @click="show = false">Done</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
}

li {
  display: flex;
  align-items: center;
  padding: 7px 0;
  border-bottom: 1px solid var(--line);
}

.lines {
  display: grid;
  flex: 1;
  min-width: 0;
}
</style>
