<script setup lang="ts">
import { computed } from 'vue';
import { DEFINITIONS, type Definition } from '../../engine/analysis/thresholds';
import { isPaperModel } from '../../engine/experiment/design';
import type { Design, Question } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Problem } from '../../engine/experiment/validate';
import ChoiceField from '../components/ChoiceField.vue';
import NumberField from '../components/NumberField.vue';
import type { Option } from '../components/option';
import SectionCard from '../components/SectionCard.vue';
import SelectField from '../components/SelectField.vue';
import { capitalised } from '../wording';
import { QUESTION_NAMES, REFERENCE_NAMES } from './describe';
import { initialQuestion, kindSwitch, problemAt } from './edits';

const props = defineProps<{ design: Design; problems: Problem[] }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();

const QUESTIONS: Option<Question['kind']>[] = [
  {
    value: 'abundance',
    label: QUESTION_NAMES.abundance,
    description: 'How common are cooperators at each of the costs you list?',
  },
  {
    value: 'threshold',
    label: QUESTION_NAMES.threshold,
    description: 'Up to what cost does cooperation win? No grid to guess.',
  },
  {
    value: 'fixation',
    label: QUESTION_NAMES.fixation,
    description: 'How often does one mutant take over, without mutation?',
  },
];

const THRESHOLDS = Object.entries(DEFINITIONS).map(([value, { label, meaning }]) => ({
  value: value as Definition,
  label,
  description: `${capitalised(meaning)}.`,
}));

const references = computed((): Option<'band' | 'half'>[] => [
  {
    value: 'band',
    label: REFERENCE_NAMES.band,
    description: 'Brackets the calibrated threshold, as the paper does.',
    disabled: !isPaperModel(props.design),
  },
  {
    value: 'half',
    label: REFERENCE_NAMES.half,
    description: 'Brackets the crossing, where half the population cooperates.',
  },
]);

const question = computed({ get: () => props.design.question, set: (next) => emit('change', { question: next }) });
const switchKind = kindSwitch<Question>(initialQuestion);
</script>

<template>
  <SectionCard title="Question">
    <ChoiceField
      :model-value="question.kind"
      label="Question"
      hide-label
      :options="QUESTIONS"
      :error="problemAt(problems, 'question.kind')"
      @update:model-value="question = switchKind(question, $event)"
    />
    <div v-if="question.kind === 'abundance'" class="field-grid">
      <SelectField
        class="wide"
        :model-value="question.reference"
        label="Read brackets against"
        help="The reference band is the abundance, with its error bar, of the nearest-neighbour ring at c = ½. It exists only for the paper’s model. A bracket runs from the last cost clearly above the reference to the first clearly below it."
        :options="references"
        :error="problemAt(problems, 'question.reference')"
        @update:model-value="question = { kind: 'abundance', reference: $event }"
      />
    </div>
    <div v-else-if="question.kind === 'threshold'" class="field-grid">
      <SelectField
        class="wide"
        :model-value="question.definition"
        label="Which threshold"
        :options="THRESHOLDS"
        :error="problemAt(problems, 'question.definition')"
        @update:model-value="question = { ...question, definition: $event }"
      />
      <NumberField
        v-if="design.method.kind !== 'exact'"
        :model-value="question.width"
        :parameter="SETTINGS.width"
        @update:model-value="question = { ...question, width: $event }"
      />
    </div>
  </SectionCard>
</template>

<style scoped>
.wide {
  grid-column: span 2;
}
</style>
