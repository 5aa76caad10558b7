<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { sweptParameters } from '../../engine/analysis/axes';
import type { Design } from '../../engine/experiment/schema';
import type { Experiment } from '../../project/project';
import SectionCard from '../components/SectionCard.vue';
import { useFieldProblems } from '../components/typed-value';
import { designKey, type Editing } from '../experiment/editing';
import { useDrafts } from '../stores/drafts';
import { useUndo } from '../stores/history';
import { useProject } from '../stores/project';
import AxesFields from './AxesFields.vue';
import { edited } from './edits';
import GameSection from './GameSection.vue';
import MethodSection from './MethodSection.vue';
import PopulationSection from './PopulationSection.vue';
import QuestionSection from './QuestionSection.vue';
import RunPlan from './RunPlan.vue';

const props = defineProps<{ experiment: Experiment; editing: Editing; visible: boolean }>();
const open = useProject();

const { design, problems, fieldProblems } = props.editing;
const unreadable = useFieldProblems(useDrafts().unreadOf(props.experiment.id));
watchEffect(() => (fieldProblems.value = unreadable.value));

const networks = computed(() => open.project.networks);

const beforeEdit = useUndo(designKey(props.experiment.id), {
  get: () => design.value,
  set: (next) => (design.value = next),
  isShown: () => props.visible,
});

function change(changes: Partial<Design>): void {
  beforeEdit();
  design.value = edited(design.value, changes);
}
</script>

<template>
  <div class="design-tab" data-undoable>
    <div class="stack">
      <PopulationSection :design :problems :networks @change="change" />
      <QuestionSection :design :problems :networks @change="change" />
      <GameSection :design :problems :networks @change="change" />
      <MethodSection :design :problems @change="change" />
      <SectionCard
        v-if="sweptParameters(design).length > 1"
        title="Plot"
        lead="You can change this after the run, too."
      >
        <div class="field-grid"><AxesFields :design @change="change({ axes: $event })" /></div>
      </SectionCard>
    </div>
    <RunPlan v-if="visible" :experiment :editing />
  </div>
</template>

<style scoped>
.design-tab {
  display: grid;
  grid-template-columns: minmax(0, 860px) 250px;
  align-items: start;
  gap: 16px;
}

@media (max-width: 1120px) {
  .design-tab {
    grid-template-columns: minmax(0, 1fr) 186px;
    gap: 12px;
  }
}
</style>
