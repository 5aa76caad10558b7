<script setup lang="ts">
import { computed } from 'vue';
import { couplesExponents } from '../../engine/experiment/design';
import type { Design } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Networks } from '../../engine/experiment/task';
import type { Problem } from '../../engine/experiment/validate';
import NumberField from '../components/NumberField.vue';
import SectionCard from '../components/SectionCard.vue';
import { useExperiments } from '../stores/experiments';
import { populationParameters } from '../structure/population';
import StructureFields from '../structure/StructureFields.vue';
import { problemAt } from './edits';
import FamilyField from './FamilyField.vue';
import ValuesField from './ValuesField.vue';

const props = defineProps<{ design: Design; problems: Problem[]; networks: Networks }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();
const experiments = useExperiments();

const listed = computed(() => populationParameters(props.design));

function setRatio(index: number, ratio: number): void {
  emit('change', { families: props.design.families.with(index, { kind: 'ratio', ratio }) });
}
</script>

<template>
  <SectionCard title="Population">
    <StructureFields
      :model-value="design"
      :networks
      :problems
      @update:model-value="emit('change', $event)"
      @add-network="experiments.addNetwork"
    >
      <FamilyField
        v-if="couplesExponents(design)"
        :model-value="design.families"
        :error="problemAt(problems, 'families')"
        @update:model-value="emit('change', { families: $event })"
      />
      <template v-if="listed.length > 0">
        <div class="field-grid">
          <ValuesField v-for="id in listed" :id :key="id" :design :problems @change="emit('change', $event)" />
          <template v-for="(family, index) in couplesExponents(design) ? design.families : []" :key="index">
            <NumberField
              v-if="family.kind === 'ratio'"
              :model-value="family.ratio"
              :parameter="SETTINGS.ratio"
              @update:model-value="setRatio(index, $event)"
            />
          </template>
        </div>
        <p class="hint muted">
          Give one value, a list (1.5, 2, 3) or a range (16 to 256 x2). Every combination is run.
        </p>
      </template>
    </StructureFields>
  </SectionCard>
</template>

<style scoped>
.hint {
  margin-top: -6px;
  font-size: 13.5px;
}
</style>
