<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import IconButton from '../components/IconButton.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';
import { capitalised, counted, formatDuration } from '../wording';

const open = useProject();
const view = useView();
</script>

<template>
  <div v-if="open.status && open.status.state !== 'idle'" class="queue-summary">
    <div class="top">
      <button type="button" class="link-button" @click="view.dialog = 'queue'">
        Queue: {{ counted(open.status.queue.length, 'experiment') }}
      </button>
      <IconButton
        v-if="open.status.state === 'running'"
        label="Pause the queue"
        :icon="Pause"
        @click="open.send({ type: 'pause' })"
      />
      <IconButton v-else label="Resume the queue" :icon="Play" @click="open.send({ type: 'resume' })" />
    </div>
    <ProgressBar v-if="open.status.progress" label="Progress of the queue" :fraction="open.status.progress.fraction" />
    <p class="muted">
      {{
        open.status.state === 'paused' || !open.status.progress
          ? 'Paused'
          : `${capitalised(formatDuration(open.status.progress.secondsLeft))} left`
      }}
    </p>
  </div>
</template>

<style scoped>
.queue-summary {
  display: grid;
  gap: 4px;
  padding: 4px 10px 8px;
  border-radius: var(--radius);
  background: var(--surface);
  font-size: 13.5px;
}

.top {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-right: -6px;
}
</style>
