<script setup lang="ts">
import { computed, ref } from 'vue';
import { hasThresholds } from '../../engine/analysis/thresholds';
import { refineBrackets } from '../../engine/experiment/refine';
import type { Design } from '../../engine/experiment/schema';
import { designProblems } from '../../engine/experiment/validate';
import { isSearch } from '../../engine/experiment/design';
import { experimentOf, type Experiment, type Project } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import type { Editing } from '../experiment/editing';
import { resultList, summaryOf } from '../experiment/standing';
import { viewOf } from '../questions';
import { isWatchable } from '../start/stored';
import { useExperiments } from '../stores/experiments';
import { useNotices } from '../stores/notices';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { survivalSearch, withMoreRuns } from './course-steps';
import { sharpened } from './sharpen';

const props = defineProps<{ experiment: Experiment; project: Project; editing: Editing }>();
const notices = useNotices();
const experiments = useExperiments();
const view = useView();
const api = window.ringside.project;

const design = computed(() => props.experiment.design);
const finished = computed(() => summaryOf(props.experiment).status === 'finished');
const sharper = computed(() => finished.value && sharpened(design.value, resultList(props.experiment)));
const withRuns = computed(() => finished.value && withMoreRuns(design.value, resultList(props.experiment)));
const search = computed(() => finished.value && survivalSearch(props.experiment, props.project.networks));
const exactDesign = computed((): Design => ({ ...design.value, method: { kind: 'exact' } }));

const offersExact = computed(() => {
  const { experiments, networks } = props.project;
  const drawn = experiments.filter(
    ({ id }) => id === props.experiment.id || props.experiment.figure.overlays.includes(id),
  );
  return (
    drawn.every((other) => other.design.method.kind !== 'exact') &&
    designProblems(exactDesign.value, networks).length === 0
  );
});

async function narrow(): Promise<void> {
  const next = refineBrackets(design.value, props.experiment.results);
  if (next !== design.value) return props.editing.runWith(next);
  notices.notify(
    'More costs would not narrow these brackets. Ask for smaller error bars, or use “Find the threshold”.',
    { tone: 'info' },
  );
}

const adding = ref(false);
async function overlayExact(): Promise<void> {
  const { id, name, figure } = experimentOf(props.project, props.experiment.id);
  adding.value = true;
  await notices.attempt(async () => {
    const exact = await api.apply({ type: 'add', name: `${name.slice(0, 180)} (exact)`, design: exactDesign.value });
    if (!exact) return;
    await api.apply({ type: 'set-figure', id, figure: { ...figure, overlays: [...figure.overlays, exact] } });
    await useRuns().start([exact]);
  });
  adding.value = false;
}
</script>

<template>
  <div v-if="!editing.mistakes.value.length" class="row">
    <AppButton
      v-if="finished && !isSearch(design) && hasThresholds(design)"
      title="Runs more costs inside each bracket, and beyond the grid where one is open"
      @click="narrow"
    >
      Narrow the brackets
    </AppButton>
    <AppButton
      v-if="sharper"
      title="Goes on from these results until the largest error is half what it is now"
      @click="editing.runWith(sharper)"
    >
      {{ viewOf(design).sharpening }}
    </AppButton>
    <AppButton
      v-if="withRuns"
      title="Runs a copy with four times the runs, which halves the error bars"
      @click="editing.runWith(withRuns)"
      >More runs</AppButton
    >
    <AppButton
      v-if="search"
      title="Designs a search for the value at which a strategy dies out in half of the runs"
      @click="experiments.add(search)"
      >Find the survival threshold</AppButton
    >
    <AppButton
      v-if="offersExact"
      :disabled="adding"
      title="Solves the same points exactly and draws them over the simulated ones"
      @click="overlayExact"
    >
      Overlay the exact answer
    </AppButton>
    <AppButton
      v-if="isWatchable(design, project.networks)"
      title="Plays a new run of one point, from the same start"
      @click="view.watchLive(design)"
      >Watch in Live view</AppButton
    >
  </div>
</template>
