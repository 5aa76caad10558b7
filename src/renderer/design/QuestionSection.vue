<script setup lang="ts">
import { computed } from 'vue';
import type { Design, Question } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import type { Problem } from '../../engine/experiment/validate';
import { isWritten, type Game } from '../../engine/games';
import { QUESTIONS } from '../../engine/questions';
import ChoiceField from '../components/ChoiceField.vue';
import { optionalList } from '../components/notations';
import NumberField from '../components/NumberField.vue';
import SectionCard from '../components/SectionCard.vue';
import SelectField from '../components/SelectField.vue';
import TypedField from '../components/TypedField.vue';
import { viewOf } from '../questions';
import StartField from '../start/StartField.vue';
import { questionAfter, questionFrom } from '../start/stored';
import { useView } from '../stores/view';
import { optionsOf } from '../structure/options';
import ChanceNotices from './ChanceNotices.vue';
import { initialQuestion, kindSwitch, problemAt } from './edits';

const props = defineProps<{ design: Design; problems: Problem[]; networks: Networks }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();

/** A written game need have neither cooperators nor a cost. */
const IN_ANY_GAME: Partial<Record<Question['kind'], string>> = {
  abundance: 'How common is each strategy at the values you list?',
  threshold: 'At what value does the balance tip? No grid to guess.',
};
const kinds = computed(() =>
  optionsOf(QUESTIONS).map((option) => ({
    ...option,
    description: (isWritten(props.design.game) && IN_ANY_GAME[option.value]) || option.description,
  })),
);

const question = computed({ get: () => props.design.question, set: (next) => emit('change', { question: next }) });
const fields = computed(() => viewOf(props.design).fields(question.value, props.design));
const switchKind = kindSwitch<Question>(initialQuestion);
const view = useView();

/** The game that each question was left with, whose strategies its start names. */
const games = new Map<Question['kind'], Game>();
function choose(kind: Question['kind']): void {
  const { design } = props;
  games.set(design.question.kind, design.game);
  const chosen = { ...design, question: switchKind(design.question, kind) };
  question.value = questionAfter(chosen, games.get(kind) ?? design.game);
}
</script>

<template>
  <SectionCard title="Question">
    <ChoiceField
      :model-value="question.kind"
      label="Question"
      hide-label
      :options="kinds"
      :error="problemAt(problems, 'question.kind')"
      @update:model-value="choose"
    />
    <ChanceNotices :design @change="emit('change', $event)" />
    <div v-if="fields.length > 0" class="field-grid">
      <template
        v-for="field in fields"
        :key="`${question.kind} ${field.key} ${'parameter' in field ? field.parameter.symbol : ''}`"
      >
        <SelectField
          v-if="'options' in field"
          :class="{ wide: !['vary', 'mutant', 'resident', 'survival'].includes(field.key) }"
          :model-value="field.value"
          :label="field.label"
          :help="field.help"
          :options="field.options"
          :error="problemAt(problems, `question.${field.key}`)"
          @update:model-value="question = field.chosen?.($event) ?? { ...question, [field.key]: $event }"
        />
        <StartField
          v-else-if="'start' in field"
          class="whole"
          :model-value="field.start"
          :design
          :networks
          @update:model-value="question = questionFrom(design, $event)"
          @paint="view.watchLive(design, 'paint')"
        />
        <TypedField
          v-else-if="'usual' in field"
          :model-value="field.list"
          :label="field.parameter.label"
          :help="field.parameter.help"
          :notation="optionalList(field.parameter, field.most)"
          :placeholder="field.usual.join(', ')"
          :error="problemAt(problems, `question.${field.key}`)"
          @update:model-value="question = { ...question, [field.key]: $event }"
        />
        <NumberField
          v-else
          :model-value="field.value"
          :parameter="field.parameter"
          :error="problemAt(problems, `question.${field.key}`)"
          @update:model-value="question = field.changed?.($event) ?? { ...question, [field.key]: $event }"
        />
      </template>
    </div>
  </SectionCard>
</template>

<style scoped>
.wide {
  grid-column: span 2;
}

.whole {
  grid-column: 1 / -1;
}
</style>
