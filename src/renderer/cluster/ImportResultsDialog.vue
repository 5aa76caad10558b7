<script setup lang="ts">
import { computed, watch } from 'vue';
import type { MergeReport } from '../../project/cluster/merge';
import type { Experiment, Project } from '../../project/project';
import { useRuns } from '../stores/runs';
import { counted } from '../../project/wording';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import MissingPoints from './MissingPoints.vue';
import { useRequest } from './request';

// Results find their own experiment, whichever is selected.
defineProps<{ experiment?: Experiment; project: Project }>();
const show = defineModel<boolean>('show', { required: true });

const { answer: report, failure, busy, send, reset } = useRequest<MergeReport>();
watch(show, reset);

const unfinished = computed(() => report.value?.experiments.filter(({ missing }) => missing.length > 0) ?? []);
const complete = computed(() => !!report.value && unfinished.value.length === 0);

const choose = (from: 'folder' | 'files'): Promise<void> => send(() => window.ringside.cluster.importResults(from));

function runTheRest(): Promise<void> {
  return send(async () => {
    await useRuns().start(unfinished.value.map(({ id }) => id));
    show.value = false;
    return null;
  });
}
</script>

<template>
  <AppDialog v-model:show="show" title="Import cluster results" :width="640">
    <p v-if="!report" class="muted">
      Choose the “results” folder that you copied back from the cluster, or some of the files in it. It is safe to
      import part of them now and the rest later, or the same ones twice.
    </p>
    <NoticeBox v-if="failure" tone="danger">{{ failure }}</NoticeBox>
    <template v-else-if="report">
      <NoticeBox tone="success">
        Took in {{ counted(report.added, 'result') }} from {{ counted(report.files, 'file') }}.
        <template v-if="report.alreadyPresent">The project already had {{ report.alreadyPresent }}.</template>
        <template v-if="complete">Nothing is missing.</template>
      </NoticeBox>
      <NoticeBox v-for="name in report.skipped" :key="name" tone="warning">
        The results of “{{ name }}” were left out: this project has no experiment with its settings.
      </NoticeBox>
      <MissingPoints v-for="{ id, name, missing } in unfinished" :key="id" :name :missing />
      <p v-if="!complete" class="muted">Submit the job again and import once more, or run the rest on this computer.</p>
    </template>
    <template #actions>
      <AppButton :disabled="busy" @click="choose('files')">Choose files…</AppButton>
      <AppButton :primary="!report" :busy @click="choose('folder')"> Choose a folder… </AppButton>
      <AppButton v-if="complete" primary @click="show = false">Done</AppButton>
      <AppButton v-else-if="report" primary :disabled="busy" @click="runTheRest">Run the rest here</AppButton>
    </template>
  </AppDialog>
</template>
