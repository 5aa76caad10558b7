<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { countPoints } from '../../engine/experiment/validate';
import { offersPaperProtocol, type Preset, type Protocol } from '../../project/presets';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ChoiceField from '../components/ChoiceField.vue';
import type { Option } from '../components/option';
import RichText from '../components/RichText.vue';
import { METHOD_NAMES } from '../design/describe';
import { isWatchable } from '../start/stored';
import { useExperiments } from '../stores/experiments';
import { usePreferences } from '../stores/preferences';
import { useView } from '../stores/view';
import { capitalised, counted } from '../wording';
import { timeOf } from './preset-time';

/** The presets being considered; none while the dialog is closed. */
const presets = defineModel<Preset[]>({ required: true });
const experiments = useExperiments();
const preferences = usePreferences();
const view = useView();

const protocol = ref<Protocol>('default');
watch(presets, () => (protocol.value = 'default'));

const single = computed(() => (presets.value.length === 1 ? presets.value[0] : undefined));
const points = computed(() => presets.value.reduce((sum, { design }) => sum + countPoints(design), 0));

const time = (of: Protocol): string =>
  `${capitalised(timeOf(presets.value, of, preferences.workers))} on ${counted(preferences.workers, 'core')}.`;

const options = computed((): Option<Protocol>[] => {
  const offered = presets.value.every(({ design }) => offersPaperProtocol(design));
  return [
    {
      value: 'default',
      label: METHOD_NAMES.precision,
      description: `${time('default')} Long runs that stop when they are precise enough.`,
    },
    {
      value: 'paper',
      label: METHOD_NAMES.paper,
      description: offered
        ? `${time('paper')} Thousands of short runs for each point, to the letter.`
        : 'It measures abundance only, so it cannot answer this question.',
      disabled: !offered,
    },
  ];
});

async function add(then: 'run' | 'edit'): Promise<void> {
  const adding = experiments.addPresets(presets.value, protocol.value, then);
  presets.value = [];
  await adding;
}
</script>

<template>
  <AppDialog
    :show="presets.length > 0"
    :title="single?.title ?? 'The whole paper'"
    :width="580"
    @update:show="presets = []"
  >
    <p>
      <RichText
        :text="single?.summary ?? `${counted(presets.length, 'figure')}, run one after another in one project.`"
      />
    </p>
    <p v-if="single?.notes" class="muted"><RichText :text="single.notes" /></p>
    <p v-if="single?.group === 'classics'">{{ counted(points, 'point') }}. {{ time('default') }}</p>
    <ChoiceField v-else v-model="protocol" :label="`How to sample its ${counted(points, 'point')}`" :options />
    <template #actions>
      <AppButton v-if="single && isWatchable(single.design, single.networks)" @click="view.watchLive(single.design)"
        >Watch in Live view</AppButton
      >
      <AppButton @click="add('edit')">Open without running</AppButton>
      <AppButton primary @click="add('run')">Run</AppButton>
    </template>
  </AppDialog>
</template>
