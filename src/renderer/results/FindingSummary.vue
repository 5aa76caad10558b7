<script setup lang="ts">
import { computed } from 'vue';
import { leadersText } from '../../engine/analysis/leaders';
import { summaryOf } from '../../engine/analysis/summary';
import { thresholdRows } from '../../engine/analysis/thresholds';
import type { Networks } from '../../engine/experiment/task';
import { literal, withSymbols } from '../../project/export/markup';
import type { Experiment } from '../../project/project';
import RichText from '../components/RichText.vue';
import { resultList } from '../experiment/standing';
import { courseFinding } from './course-finding';
import { isCourse } from './course-steps';

const props = defineProps<{ experiment: Experiment; networks: Networks }>();

const text = computed(() => {
  const { design, results } = props.experiment;
  if (design.question.kind === 'evolve')
    return courseFinding(design.question, design.game, resultList(props.experiment).filter(isCourse));
  return (
    withSymbols(summaryOf(design, thresholdRows(design, results), props.networks)) ||
    literal(leadersText(design, results))
  );
});
</script>

<template>
  <p v-if="text" class="finding" role="note" aria-label="What was found"><RichText :text /></p>
</template>

<style scoped>
.finding {
  flex: 1;
  font: 16px/1.45 var(--font-serif);
}
</style>
