<script setup lang="ts">
import { computed } from 'vue';
import { FLAGS, type Flag } from '../../engine/experiment/result';
import type { Experiment } from '../../project/project';
import { laterEngineAmong } from '../../project/status';
import AppButton from '../components/AppButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import type { Editing } from '../experiment/editing';
import { resultList } from '../experiment/standing';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { useRuns } from '../stores/runs';
import { counted } from '../wording';
import { withMoreSteps } from './course-steps';

const props = defineProps<{ experiment: Experiment; editing: Editing }>();
defineEmits<{ show: [] }>();

const results = computed(() => resultList(props.experiment));
const laterEngine = computed(() => laterEngineAmong(results.value));
const failures = computed(() => Object.values(props.experiment.failures));

const flagged = computed(() => {
  const counts = new Map<Flag, number>();
  for (const { flags } of results.value) {
    for (const flag of flags) counts.set(flag, (counts.get(flag) ?? 0) + 1);
  }
  return counts;
});

const open = useProject();
/** Not while other edits wait, which it would replace. */
const longer = computed(() => {
  const { experiment, editing } = props;
  const isFree = !open.isQueued(experiment.id) && !editing.pending.value && editing.mistakes.value.length === 0;
  return isFree && flagged.value.has('drifting') && withMoreSteps(experiment.design);
});

const notices = useNotices();
async function redo(): Promise<void> {
  const { id } = props.experiment;
  await notices.attempt(async () => {
    await window.ringside.project.apply({ type: 'clear-doubtful', id });
    await useRuns().start([id]);
  });
}
</script>

<template>
  <NoticeBox v-if="laterEngine !== undefined">
    These results come from engine version {{ laterEngine }}, which is later than this one. You can read and export
    them. To add to them, update Ringside.
  </NoticeBox>
  <NoticeBox v-if="failures.length" tone="danger">
    <strong>{{ counted(failures.length, 'point') }} failed.</strong> {{ failures[0] }} The other points are unaffected.
    Run the experiment again to retry.
    <template #actions><AppButton size="small" @click="$emit('show')">Show failed points</AppButton></template>
  </NoticeBox>
  <NoticeBox v-if="flagged.size" tone="warning">
    <p v-for="[flag, count] in flagged" :key="flag">
      <strong>{{ counted(count, 'point') }}.</strong> {{ FLAGS[flag] }}
    </p>
    <template #actions>
      <AppButton v-if="flagged.has('doubtful-error')" size="small" @click="redo">Redo the doubtful points</AppButton>
      <AppButton
        v-if="longer"
        size="small"
        title="Runs a copy with four times the steps"
        @click="editing.runWith(longer)"
        >Run longer</AppButton
      >
      <AppButton size="small" @click="$emit('show')">Show flagged points</AppButton>
    </template>
  </NoticeBox>
</template>
