<script setup lang="ts">
import { computed } from 'vue';
import { ensembleSize } from '../../engine/ensemble/members';
import { isAboutFixation } from '../../engine/experiment/design';
import { MAX_EXACT_SITES } from '../../engine/experiment/parameters';
import type { Design, Method } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Problem } from '../../engine/experiment/validate';
import { strategyNames } from '../../engine/games';
import { offersMethod } from '../../engine/questions';
import { countText } from '../../engine/wording/rounding';
import ChoiceField from '../components/ChoiceField.vue';
import NumberField from '../components/NumberField.vue';
import type { Option } from '../components/option';
import SectionCard from '../components/SectionCard.vue';
import { viewOf } from '../questions';
import { METHOD_NAMES } from './describe';
import { initialMethod, kindSwitch, problemAt } from './edits';

const props = defineProps<{ design: Design; problems: Problem[] }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();

/** Fixation is between two strategies, however many the game has. */
const exactSites = computed(() => {
  const count = isAboutFixation(props.design.question) ? 2 : strategyNames(props.design.game).length;
  return Math.floor(MAX_EXACT_SITES / Math.log2(count));
});

const takesRuns = computed(() => offersMethod(props.design.question, 'runs'));

const simulated = computed((): Option<Method['kind']>[] =>
  takesRuns.value
    ? [
        {
          value: 'runs',
          label: METHOD_NAMES.runs,
          description: 'As many as you say. Their scatter gives the error bar.',
        },
        {
          value: 'precision',
          label: METHOD_NAMES.precision,
          description: 'Adds runs until every share is as sharp as you ask.',
        },
      ]
    : [
        {
          value: 'precision',
          label: METHOD_NAMES.precision,
          description: 'Simulates until the answer is as sharp as you ask. The fastest.',
        },
        {
          value: 'paper',
          label: METHOD_NAMES.paper,
          description: 'Many short runs from random starts. Slow, and for abundance only.',
          disabled: !offersMethod(props.design.question, 'paper'),
        },
      ],
);

/** Other questions spread their work over the networks in their own way. */
const ensembleNote = computed(() => {
  const networks = ensembleSize(props.design);
  if (!networks || !takesRuns.value) return undefined;
  return `Each run draws its own network, and there are at least as many runs as networks: ${countText(networks)}.`;
});

const options = computed((): Option<Method['kind']>[] => [
  ...simulated.value,
  {
    value: 'exact',
    label: METHOD_NAMES.exact,
    description: `Solves the Markov chain, with no error bar. Up to ${exactSites.value} sites.`,
  },
]);

const method = computed({ get: () => props.design.method, set: (next) => emit('change', { method: next }) });
const switchKind = kindSwitch<Method>(initialMethod);
</script>

<template>
  <SectionCard title="Method">
    <ChoiceField
      :model-value="method.kind"
      label="Method"
      hide-label
      :options
      :error="problemAt(problems, 'method.kind')"
      @update:model-value="method = switchKind(method, $event)"
    />
    <div v-if="method.kind !== 'exact'" class="field-grid">
      <template v-if="method.kind === 'precision'">
        <NumberField
          v-if="viewOf(design).goals.includes('standardError')"
          :model-value="method.standardError"
          :parameter="SETTINGS.standardError"
          @update:model-value="method = { ...method, standardError: $event }"
        />
        <NumberField
          v-if="viewOf(design).goals.includes('rareStandardError') && method.rareStandardError !== undefined"
          :model-value="method.rareStandardError"
          :parameter="SETTINGS.rareStandardError"
          @update:model-value="method = { ...method, rareStandardError: $event }"
        />
        <NumberField
          v-if="viewOf(design).goals.includes('relativeError') && method.relativeError !== undefined"
          :model-value="method.relativeError"
          :parameter="SETTINGS.relativeError"
          @update:model-value="method = { ...method, relativeError: $event }"
        />
        <NumberField
          :model-value="method.maxTrials"
          :parameter="SETTINGS.maxTrials"
          @update:model-value="method = { ...method, maxTrials: $event }"
        />
      </template>
      <NumberField
        v-else-if="method.kind === 'runs'"
        :model-value="method.runs"
        :parameter="SETTINGS.runs"
        @update:model-value="method = { ...method, runs: $event }"
      />
      <template v-else>
        <NumberField
          v-for="id in ['steps', 'measured', 'samples'] as const"
          :key="id"
          :model-value="method[id]"
          :parameter="SETTINGS[id]"
          :error="problemAt(problems, `method.${id}`)"
          @update:model-value="method = { ...method, [id]: $event }"
        />
      </template>
      <NumberField
        :model-value="design.seed"
        :parameter="SETTINGS.seed"
        @update:model-value="emit('change', { seed: $event })"
      />
    </div>
    <p v-if="ensembleNote && method.kind !== 'exact'" class="note muted">{{ ensembleNote }}</p>
  </SectionCard>
</template>

<style scoped>
.note {
  margin-top: -6px;
  font-size: 13.5px;
}
</style>
