<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { seriesOf } from '../../engine/analysis/axes';
import {
  hasBenefitToCost,
  predictedRatioText,
  ratioOf,
  ratioSentence,
  ratioText,
} from '../../engine/analysis/benefit-to-cost';
import { definitionWords, thresholdRows } from '../../engine/analysis/thresholds';
import { findingOf, intervalText, verdictsOf } from '../../engine/analysis/verdicts';
import type { Networks } from '../../engine/experiment/task';
import { searchedIn } from '../../engine/questions/threshold/range-words';
import { FINITE } from '../../engine/questions/threshold/survival-words';
import { exactText } from '../../engine/wording/rounding';
import type { Experiment } from '../../project/project';
import CheckField from '../components/CheckField.vue';
import IconButton from '../components/IconButton.vue';
import RichText from '../components/RichText.vue';
import { theoryPending } from '../theory/background';

const props = defineProps<{ experiment: Experiment; networks: Networks }>();

const PAGE_SIZE = 12;
const page = ref(0);
const inWords = ref(false);

const design = computed(() => props.experiment.design);
const definition = computed(() => definitionWords(design.value));
const searched = computed(() => searchedIn(design.value));
const hasRatio = computed(() => hasBenefitToCost(design.value));
const curves = computed(() => seriesOf(design.value, thresholdRows(design.value, props.experiment.results)));
const pages = computed(() => Math.ceil(curves.value.length / PAGE_SIZE));

const rows = computed(() =>
  curves.value.slice(page.value * PAGE_SIZE, (page.value + 1) * PAGE_SIZE).map(({ id, label, items: [row] }) => ({
    id,
    label: label || 'This model',
    measured: intervalText(row),
    ratio: ratioText(ratioOf(row)) ?? '–',
    finding: `${findingOf(row)} ${hasRatio.value ? ratioSentence(ratioOf(row)) : ''}`,
    needsWords: row.outcome !== 'pending' && (row.outcome !== 'found' || !row.converged || !!row.searched),
    provisional: row.missing > 0 && row.outcome !== 'pending',
    verdicts: new Map(verdictsOf(design.value, row, props.networks).map((verdict) => [verdict.label, verdict])),
  })),
);
const theories = computed(() => [...new Set(rows.value.flatMap(({ verdicts }) => [...verdicts.keys()]))]);
const aboutTheory = computed(() => {
  if (searched.value) return searched.value.watched ? FINITE : '';
  if (theoryPending.value) return 'Working out the theory…';
  return theories.value.length ? 'Theory inside the interval agrees.' : 'Ringside has no formula for this model.';
});
</script>

<template>
  <div class="heading">
    <p class="muted">
      Measured here is the <strong>{{ definition.label.toLowerCase() }}</strong>: {{ definition.meaning }}.
      {{ aboutTheory }}
    </p>
    <CheckField v-if="!searched" v-model="inWords">Explain in words</CheckField>
  </div>
  <table class="plain-table" aria-label="Verdict">
    <thead>
      <tr>
        <th scope="col">Case</th>
        <th scope="col">
          Measured <RichText v-if="searched" :text="searched.symbol" symbol /><template v-else>cost</template>
        </th>
        <th v-if="hasRatio" scope="col">Critical <i>b</i>/<i>c</i></th>
        <th v-for="theory in theories" :key="theory" scope="col">{{ theory }}</th>
      </tr>
    </thead>
    <tbody v-for="row in rows" :key="row.id">
      <tr>
        <th scope="row"><RichText :text="row.label" /></th>
        <td>
          <strong>{{ row.measured }}</strong> <span v-if="row.provisional" class="muted">so far</span>
        </td>
        <td v-if="hasRatio">
          <strong>{{ row.ratio }}</strong>
        </td>
        <td v-for="(verdict, index) in theories.map((theory) => row.verdicts.get(theory))" :key="index">
          <template v-if="verdict">
            <span class="value">{{ exactText(verdict.value, 4) }}</span>
            <span class="verdict" :class="verdict.position">{{ verdict.short }}</span>
            <span v-if="verdict.isFullest" class="ratio muted"
              ><i>b</i>/<i>c</i>: {{ predictedRatioText(verdict.value) }}</span
            >
          </template>
          <span v-else class="muted">{{ theoryPending ? '…' : 'does not apply' }}</span>
        </td>
      </tr>
      <tr v-if="inWords || row.needsWords">
        <td />
        <td class="muted" :colspan="theories.length + (hasRatio ? 2 : 1)">
          {{ row.finding }}
          <template v-if="inWords">{{
            Array.from(row.verdicts.values(), ({ sentence }) => sentence).join(' ')
          }}</template>
        </td>
      </tr>
    </tbody>
  </table>
  <div v-if="pages > 1" class="pages row">
    <IconButton label="Previous page" :icon="ChevronLeft" :disabled="page === 0" @click="page--" />
    <span class="muted">Page {{ page + 1 }} of {{ pages.toLocaleString('en') }}</span>
    <IconButton label="Next page" :icon="ChevronRight" :disabled="page >= pages - 1" @click="page++" />
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 24px;
  margin-bottom: 6px;
  font-size: 14px;
}

label {
  flex: none;
}

table {
  font-size: 14px;
}

tbody th {
  color: var(--ink);
  font-weight: 400;
}

tbody tr:not(:last-child) > * {
  padding-bottom: 0;
  border-bottom: 0;
}

.value {
  display: inline-block;
  min-width: 7.5ch;
  padding-right: 6px;
}

.ratio {
  display: inline-block;
  padding-left: 8px;
  font-size: 13px;
}

.verdict {
  padding: 1px 8px 2px;
  border-radius: 10px;
  background: var(--sunken);
  font-size: 13px;
  white-space: nowrap;
}

.inside {
  background: var(--success-soft);
  color: var(--success);
}

.outside {
  background: var(--warning-soft);
  color: var(--warning);
}

.pages {
  justify-content: center;
  margin-top: 10px;
}
</style>
