<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { INSTRUCTIONS } from '../../project/cluster/script';
import { clusterProblems, suggestNumbers, type ClusterSettings } from '../../project/cluster/settings';
import { costedTasks, type CostedTask } from '../../project/cluster/shards';
import type { Experiment, Project } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ChoiceField from '../components/ChoiceField.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { useFieldProblems } from '../components/typed-value';
import ClusterForm from './ClusterForm.vue';
import { useRequest } from './request';

const { experiment, project } = defineProps<{ experiment: Experiment; project: Project }>();
const show = defineModel<boolean>('show', { required: true });

const SCOPES = [
  { value: 'one', label: 'This experiment' },
  { value: 'all', label: 'Every unfinished experiment' },
] as const;

const scope = ref<'one' | 'all'>('one');
const tasks = shallowRef<CostedTask[]>([]);
const settings = ref<ClusterSettings>({ jobs: 1, cores: 1, hours: 1, partition: '', account: '', module: '' });
const { answer: folder, failure, busy, send, reset } = useRequest<string>();

const chosen = computed(() => (scope.value === 'all' ? project.experiments : [experiment]));
const fieldProblems = useFieldProblems();
const isValid = computed(
  () =>
    tasks.value.length > 0 &&
    fieldProblems.value.length === 0 &&
    Object.keys(clusterProblems(settings.value)).length === 0,
);

// Not recomputed as results arrive: the suggestion would change under the user's hands.
watch(
  [show, scope],
  () => {
    if (!show.value) return;
    reset();
    tasks.value = costedTasks({ ...project, experiments: chosen.value }, 'missing');
    Object.assign(settings.value, suggestNumbers(tasks.value));
  },
  { immediate: true },
);

function write(): Promise<void> {
  const ids = chosen.value.map(({ id }) => id);
  return send(() => window.ringside.cluster.writeFolder(ids, { ...settings.value }));
}

const showFolder = (): Promise<void> => window.ringside.cluster.showFolder();
</script>

<template>
  <AppDialog v-model:show="show" title="Run on a cluster" :width="720">
    <template v-if="folder">
      <NoticeBox tone="success">The folder is ready: {{ folder }}</NoticeBox>
      <ol>
        <li v-for="line in INSTRUCTIONS" :key="line">{{ line }}</li>
      </ol>
      <p class="muted">These three steps are also in the folder, in README.txt.</p>
    </template>
    <template v-else>
      <p class="muted">
        Ringside writes one folder that holds all that a Slurm cluster needs. The numbers come out exactly as they would
        on this computer.
      </p>
      <ChoiceField v-if="project.experiments.length > 1" v-model="scope" label="What to run" :options="SCOPES" />
      <ClusterForm v-if="tasks.length > 0" v-model="settings" :tasks />
      <NoticeBox v-else>
        Every point is finished, so there is nothing to run. Add points or ask for a smaller error bar first.
      </NoticeBox>
      <NoticeBox v-if="failure" tone="danger">{{ failure }}</NoticeBox>
    </template>
    <template #actions>
      <template v-if="folder">
        <AppButton @click="showFolder">Show the folder</AppButton>
        <AppButton primary @click="show = false">Done</AppButton>
      </template>
      <template v-else>
        <AppButton @click="show = false">Cancel</AppButton>
        <AppButton primary :disabled="!isValid" :busy @click="write">Write the folder…</AppButton>
      </template>
    </template>
  </AppDialog>
</template>

<style scoped>
ol {
  display: grid;
  gap: 8px;
  margin: 0;
  padding-left: 22px;
  list-style: decimal;
}
</style>
