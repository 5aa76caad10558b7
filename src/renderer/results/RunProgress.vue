<script setup lang="ts">
import { computed } from 'vue';
import type { Experiment } from '../../project/project';
import ProgressBar from '../components/ProgressBar.vue';
import RichText from '../components/RichText.vue';
import { useProject } from '../stores/project';
import { capitalised, counted, formatDuration } from '../wording';
import { pointNamer } from './point-label';

const props = defineProps<{ experiment: Experiment }>();
const open = useProject();

const SHOWN_POINTS = 4;

const progress = computed(() => open.progressOf(props.experiment.id));
const active = computed(() => Object.entries(progress.value?.active ?? {}).slice(0, SHOWN_POINTS));
const nameOf = computed(() => pointNamer(props.experiment.design));

const outlook = computed(() => {
  const { state, queue = [], progress: whole } = open.status ?? {};
  if (state === 'paused') return 'Paused. Nothing is lost: press Resume to go on.';
  const ahead = queue.indexOf(props.experiment.id);
  if (ahead > 0 && active.value.length === 0) return `Waiting behind ${counted(ahead, 'experiment')}`;
  return `${capitalised(formatDuration(whole?.secondsLeft ?? 0))} left${queue.length > 1 ? ' for the whole queue' : ''}`;
});
</script>

<template>
  <section v-if="progress" class="run-progress" aria-label="Progress">
    <div class="overall">
      <strong>{{ progress.done.toLocaleString('en') }} of {{ counted(progress.total, 'point') }}</strong>
      <span class="muted">{{ outlook }}</span>
    </div>
    <ProgressBar label="Progress of the experiment" :fraction="progress.fraction" />
    <div class="points muted">
      <div v-for="([key, fraction], slot) in active" :key="slot" class="point">
        <ProgressBar :label="`Progress of ${nameOf(key)}`" :fraction />
        <RichText class="truncate" :text="nameOf(key)" />
      </div>
    </div>
  </section>
</template>

<style scoped>
.run-progress {
  display: grid;
  gap: 5px;
}

.overall {
  display: flex;
  justify-content: space-between;
  font-variant-numeric: tabular-nums;
}

.points {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 20px;
  height: 19px;
  font-size: 13px;
}

.point {
  display: grid;
  grid-template-columns: 40px minmax(0, 1fr);
  align-items: center;
  gap: 6px;
}
</style>
