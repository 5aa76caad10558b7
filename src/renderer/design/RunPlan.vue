<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import type { Networks } from '../../engine/experiment/task';
import { countPoints } from '../../engine/experiment/validate';
import type { Experiment } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import type { Editing } from '../experiment/editing';
import { hasResults } from '../experiment/standing';
import { usePreferences } from '../stores/preferences';
import { useProject } from '../stores/project';
import { capitalised, counted, formatDuration } from '../wording';
import { estimateOf, secondsOn, type Estimate } from './estimate';

const props = defineProps<{ experiment: Experiment; editing: Editing; networks: Networks }>();
const { design, mistakes, pending, kept, dropped, action } = props.editing;
const preferences = usePreferences();
const open = useProject();

const consequences = computed(() => ({
  extends: 'These edits extend the experiment. Its results are kept, and only the missing work runs.',
  trims: `These edits remove ${counted(dropped.value, 'result')}. The others are kept, and only missing work runs.`,
  changes:
    'The results so far would not hold under these settings. They stay as they are, and your edits run as a copy.',
  replaces: 'These edits replace the settings of the run under way, which starts again.',
}));
const LONG_SECONDS = 2 * 3600;
/** Going through more points than this takes long enough to be felt between two keystrokes. */
const ESTIMATED_AT_ONCE = 200;
const PAUSE_MS = 400;

const total = computed(() => (mistakes.value.length > 0 ? undefined : countPoints(design.value)));
const estimate = shallowRef<Estimate>();
let timer: number | undefined;

function update(): void {
  const results = pending.value ? kept.value : props.experiment.results;
  estimate.value = estimateOf(design.value, props.networks, results);
}

watch(
  [design, total, () => props.experiment.results],
  ([next], [previous]) => {
    clearTimeout(timer);
    if (next !== previous) estimate.value = undefined;
    if (total.value === undefined) return;
    if (total.value <= ESTIMATED_AT_ONCE) update();
    else timer = window.setTimeout(update, PAUSE_MS);
  },
  { immediate: true },
);
onScopeDispose(() => clearTimeout(timer));

const seconds = computed(() => estimate.value && secondsOn(preferences.workers, estimate.value));
</script>

<template>
  <section class="run-plan" aria-label="Before you run">
    <template v-if="total === undefined">
      <h2>Not ready to run</h2>
      <p v-for="mistake in mistakes" :key="mistake" class="mistake">{{ mistake }}</p>
    </template>
    <template v-else>
      <div>
        <h2 class="eyebrow">Size</h2>
        <p class="figure">{{ counted(total, 'point') }}</p>
        <p v-if="estimate?.points && estimate.points < total" class="muted">
          {{ estimate.points.toLocaleString('en') }} still to run
        </p>
      </div>
      <div>
        <h2 class="eyebrow">Estimated time</h2>
        <p v-if="seconds === undefined" class="figure muted">Estimating…</p>
        <p v-else-if="estimate?.points === 0" class="figure">Nothing left to run</p>
        <template v-else>
          <p class="figure">{{ capitalised(formatDuration(seconds)) }}</p>
          <p class="muted">on {{ counted(preferences.workers, 'core') }}</p>
        </template>
      </div>
      <p v-if="seconds && seconds > LONG_SECONDS" class="remark">
        To shorten it, ask for less precision or fewer points, or choose “Run on a cluster…” under More.
      </p>
      <p v-if="pending" class="remark" role="status">{{ consequences[pending] }}</p>
      <p v-else-if="hasResults(experiment)" class="remark muted">
        Add or remove values, or ask for a smaller error bar, and only the missing work runs. Other changes run as a
        copy.
      </p>
      <AppButton v-if="pending && open.isQueued(experiment.id)" primary @click="editing.run">{{ action }}</AppButton>
      <AppButton v-if="pending === 'trims'" @click="editing.runAsCopy">Run as a copy instead</AppButton>
    </template>
    <AppButton v-if="pending || total === undefined" @click="editing.discard">Discard edits</AppButton>
  </section>
</template>

<style scoped>
.run-plan {
  position: sticky;
  top: 0;
  display: grid;
  gap: 14px;
  padding: 18px 20px;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: 14px;
}

.figure {
  font: 560 21px/1.35 var(--font-serif);
}

.remark {
  padding-top: 12px;
  border-top: 1px solid var(--line-strong);
}

.mistake {
  color: var(--danger);
  overflow-wrap: anywhere;
}

@media (max-width: 1120px) {
  .run-plan {
    gap: 10px;
    padding: 12px;
  }

  .figure {
    font-size: 18px;
  }
}
</style>
