<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { layoutOf } from '../../engine/course/layout';
import { patternOf } from '../../engine/course/start';
import type { ModelSource } from '../../engine/experiment/task';
import { strategyNames } from '../../engine/games';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ChoiceField from '../components/ChoiceField.vue';
import SelectField from '../components/SelectField.vue';
import { designKey } from '../experiment/editing';
import { questionFrom } from '../start/stored';
import { useDrafts } from '../stores/drafts';
import { useExperiments } from '../stores/experiments';
import { useHistories } from '../stores/history';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';
import { stepText } from './changes';
import type { Player } from './player';
import { designFollowing, takesPattern } from './storing';

/** Stores the sites as the start of an experiment. `paintedFor` is the one that sent the user here to paint. */
const props = defineProps<{ player: Player; source: ModelSource; paintedFor?: string }>();
const show = defineModel<boolean>('show', { required: true });
const emit = defineEmits<{ stored: [] }>();
const [open, drafts, view, histories, experiments] = [
  useProject(),
  useDrafts(),
  useView(),
  useHistories(),
  useExperiments(),
];

const NEW = '';
const target = ref(NEW);
const moment = ref<'first' | 'now'>('now');

const moments = computed(() => {
  const { steps, sites, firstSites } = props.player;
  if (sites.value === firstSites.value) return [];
  return [
    { value: 'first', label: 'As at step 0' },
    { value: 'now', label: `As now, at step ${stepText(steps)}` },
  ] as const;
});
const pattern = computed(() => {
  const { sites, firstSites } = props.player;
  const { game, structure } = props.source;
  return patternOf(
    (moment.value === 'now' ? sites : firstSites).value,
    strategyNames(game).length,
    layoutOf(structure),
  );
});

const takers = computed(() => {
  const { experiments: all, networks } = open.project;
  return all
    .map(({ id, name, design }) => ({ value: id, label: name, design: drafts.draftOf(id) ?? design }))
    .filter(({ design }) => takesPattern(design, props.source, pattern.value, networks));
});
const note = computed(() =>
  target.value === NEW
    ? 'It follows the model that you see. Only experiments with the same sites and strategies are listed.'
    : 'Only its start changes. If it has results, they stay, and the new start runs as a copy.',
);

watch(
  show,
  () => {
    if (!show.value) return;
    moment.value = 'now';
    target.value = takers.value.find(({ value }) => value === props.paintedFor)?.value ?? NEW;
  },
  { immediate: true },
);

async function store(): Promise<void> {
  const taker = takers.value.find(({ value }) => value === target.value);
  const [{ source }, start] = [props, pattern.value];
  show.value = false;
  emit('stored');
  if (!taker) return experiments.add(designFollowing(source, start));
  const { value: id, design } = taker;
  histories.record(designKey(id), design);
  drafts.edit(id, { ...design, question: questionFrom(design, start) });
  view.show(id, 'design');
}
</script>

<template>
  <AppDialog v-model:show="show" title="Store as a start" :width="500">
    <p>Every run of the experiment will begin from this pattern, which is kept in the project.</p>
    <ChoiceField v-if="moments.length > 0" v-model="moment" label="The sites" :options="moments" />
    <SelectField
      v-model="target"
      label="Store it in"
      :options="[{ value: NEW, label: 'A new experiment' }, ...takers]"
      :note
    />
    <template #actions>
      <AppButton @click="show = false">Cancel</AppButton>
      <AppButton primary @click="store">Store</AppButton>
    </template>
  </AppDialog>
</template>
