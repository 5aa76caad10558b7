<script setup lang="ts">
import { computed } from 'vue';
import {
  CLUSTER_NUMBERS,
  CLUSTER_TEXTS,
  clusterProblems,
  secondsPerJob,
  suggestNumbers,
  usableCores,
  type ClusterSettings,
} from '../../project/cluster/settings';
import type { CostedTask } from '../../project/cluster/shards';
import { counted, formatDuration } from '../../project/wording';
import AppButton from '../components/AppButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import NumberField from '../components/NumberField.vue';
import TextField from '../components/TextField.vue';

const { tasks } = defineProps<{ tasks: CostedTask[] }>();
const settings = defineModel<ClusterSettings>({ required: true });

const NUMBERS = ['jobs', 'cores', 'hours'] as const;

const problems = computed(() => clusterProblems(settings.value));
const total = computed(() => tasks.reduce((sum, { seconds }) => sum + seconds, 0));
const suggested = computed(() => suggestNumbers(tasks));
const differs = computed(() => NUMBERS.some((id) => settings.value[id] !== suggested.value[id]));
const perJob = computed(() => secondsPerJob(tasks, settings.value));

const warning = computed(() => {
  const { jobs, cores, hours } = settings.value;
  if (perJob.value > hours * 3600) return 'That is over the time limit, so you will have to submit more than once.';
  const isTooMany = jobs > tasks.length || jobs * cores > usableCores(tasks);
  return isTooMany ? 'There are more cores than these points can use, so some would stand idle.' : undefined;
});
</script>

<template>
  <div class="fields">
    <NumberField v-for="id in NUMBERS" :key="id" v-model="settings[id]" :parameter="CLUSTER_NUMBERS[id]" />
  </div>
  <NoticeBox :tone="warning ? 'warning' : 'info'">
    {{ counted(tasks.length, 'point') }} to run: {{ formatDuration(total) }} on one core, or
    {{ formatDuration(perJob) }} for each job. {{ warning }}
    <template v-if="differs" #actions>
      <AppButton size="small" @click="settings = { ...settings, ...suggested }">Use suggested values</AppButton>
    </template>
  </NoticeBox>
  <div class="fields">
    <TextField
      v-model="settings.partition"
      v-bind="CLUSTER_TEXTS.partition"
      placeholder="optional"
      :error="problems.partition"
    />
    <TextField
      v-model="settings.account"
      v-bind="CLUSTER_TEXTS.account"
      placeholder="optional"
      :error="problems.account"
    />
    <TextField
      v-model="settings.module"
      v-bind="CLUSTER_TEXTS.module"
      placeholder="optional"
      :error="problems.module"
    />
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  align-items: start;
  gap: 16px;
}
</style>
