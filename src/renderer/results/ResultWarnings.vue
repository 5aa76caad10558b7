<script setup lang="ts">
import { computed } from 'vue';
import { FLAGS, type Flag } from '../../engine/experiment/result';
import type { Experiment } from '../../project/project';
import { otherEngineAmong } from '../../project/status';
import AppButton from '../components/AppButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { resultList } from '../experiment/standing';
import { counted } from '../wording';

const props = defineProps<{ experiment: Experiment }>();
defineEmits<{ show: [] }>();

const results = computed(() => resultList(props.experiment));
const otherEngine = computed(() => otherEngineAmong(results.value));
const failures = computed(() => Object.values(props.experiment.failures));

const flagged = computed(() => {
  const counts = new Map<Flag, number>();
  for (const { flags } of results.value) {
    for (const flag of flags) counts.set(flag, (counts.get(flag) ?? 0) + 1);
  }
  return counts;
});
</script>

<template>
  <NoticeBox v-if="otherEngine !== undefined">
    These results come from engine version {{ otherEngine }}, which samples differently from this one. You can read and
    export them. To add to them, duplicate the experiment and run the copy.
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
    <template #actions><AppButton size="small" @click="$emit('show')">Show flagged points</AppButton></template>
  </NoticeBox>
</template>
