<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { countPoints } from '../../engine/experiment/validate';
import { secondsOn, type Forecast } from '../../project/forecast/estimate';
import type { Experiment } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import type { Editing } from '../experiment/editing';
import { hasResults } from '../experiment/standing';
import { STOPPED_SHORT, TO_SHORTEN } from '../forecast/advice';
import { useForecasts } from '../stores/forecasts';
import { usePreferences } from '../stores/preferences';
import { useProject } from '../stores/project';
import { MANY_HOURS } from '../stores/runs';
import { capitalised, counted, formatDuration } from '../wording';

const props = defineProps<{ experiment: Experiment; editing: Editing }>();
const { design, mistakes, pending, kept, dropped, action } = props.editing;
const preferences = usePreferences();
const open = useProject();
const forecasts = useForecasts();

const consequences = computed(() => ({
  extends: 'These edits extend the experiment. Its results are kept, and only the missing work runs.',
  trims: `These edits remove ${counted(dropped.value, 'result')}. The others are kept, and only missing work runs.`,
  changes:
    'The results so far would not hold under these settings. They stay as they are, and your edits run as a copy.',
  replaces: 'These edits replace the settings of the run under way, which starts again.',
}));
/** A pilot takes a core for some seconds, so it waits until the typing has stopped. */
const PILOT_PAUSE_MS = 800;

const total = computed(() => (mistakes.value.length > 0 ? undefined : countPoints(design.value)));
const estimate = shallowRef<Forecast>();

watch(
  [design, total, () => props.experiment.results],
  ([next], [previous], onCleanup) => {
    if (next !== previous) estimate.value = undefined;
    if (total.value === undefined) return;
    const { id } = props.experiment;
    const results = pending.value ? kept.value : props.experiment.results;
    estimate.value = forecasts.atOnce(id, next, results) ?? estimate.value;
    if (estimate.value?.points === 0 && next !== previous) return;
    let isCurrent = true;
    const timer = window.setTimeout(async () => {
      const forecast = await forecasts.piloted(id, next, results);
      if (forecast && isCurrent) estimate.value = forecast;
    }, PILOT_PAUSE_MS);
    onCleanup(() => {
      isCurrent = false;
      clearTimeout(timer);
    });
  },
  { immediate: true },
);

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
          <p class="muted">
            on {{ counted(preferences.workers, 'core') }}, {{ estimate?.isPiloted ? 'from a trial run' : 'roughly' }}
          </p>
        </template>
      </div>
      <p v-if="seconds && seconds > MANY_HOURS" class="remark">{{ TO_SHORTEN }}</p>
      <p v-if="estimate?.limited" class="remark">{{ STOPPED_SHORT }}</p>
      <p v-if="pending" class="remark" role="status">{{ consequences[pending] }}</p>
      <p v-else-if="hasResults(experiment)" class="remark muted">
        Add or remove values{{ design.method.kind === 'runs' ? '' : ', or ask for a smaller error bar' }}, and only the
        missing work runs. Other changes run as a copy.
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
