<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { sweptParameters } from '../../engine/analysis/axes';
import type { Design } from '../../engine/experiment/schema';
import type { Experiment } from '../../project/project';
import SectionCard from '../components/SectionCard.vue';
import { useFieldProblems } from '../components/typed-value';
import { designKey, type Editing } from '../experiment/editing';
import { useDrafts } from '../stores/drafts';
import { useExperiments } from '../stores/experiments';
import { useUndo } from '../stores/history';
import { useProject } from '../stores/project';
import StructureFields from '../structure/StructureFields.vue';
import AxesFields from './AxesFields.vue';
import { edited } from './edits';
import MethodSection from './MethodSection.vue';
import QuestionSection from './QuestionSection.vue';
import RunPlan from './RunPlan.vue';
import ValueFields from './ValueFields.vue';

const props = defineProps<{ experiment: Experiment; editing: Editing; visible: boolean }>();
const open = useProject();
const experiments = useExperiments();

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
      <QuestionSection :design :problems @change="change" />
      <SectionCard
        title="Model"
        lead="Give one value, a list (1.5, 2, 3) or a range (0 to 0.5 step 0.05). Every combination is run."
      >
        <StructureFields
          :model-value="design"
          :networks
          :problems
          @update:model-value="change"
          @add-network="experiments.addNetwork"
        />
        <ValueFields :design :problems :networks @change="change" />
      </SectionCard>
      <MethodSection :design :problems @change="change" />
      <SectionCard
        v-if="sweptParameters(design).length > 1"
        title="Plot"
        lead="You can change this after the run, too."
      >
        <div class="field-grid"><AxesFields :design @change="change({ axes: $event })" /></div>
      </SectionCard>
    </div>
    <RunPlan v-if="visible" :experiment :editing :networks />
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
