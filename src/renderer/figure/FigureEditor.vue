<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { hasBenefitToCost } from '../../engine/analysis/benefit-to-cost';
import { couplesExponents } from '../../engine/experiment/design';
import { captionOf, shownPanels } from '../../figures/describe';
import { plainText } from '../../project/export/markup';
import { panelsOf } from '../../figures/questions';
import {
  figureSettingsSchema,
  type FigureSettings,
  type PanelId,
  type PanelSettings,
} from '../../project/figure-settings';
import type { Experiment, Project } from '../../project/project';
import AppButton from '../components/AppButton.vue';
import ChoiceField from '../components/ChoiceField.vue';
import CheckField from '../components/CheckField.vue';
import { useUndo } from '../stores/history';
import FigurePreview from './FigurePreview.vue';
import RichText from '../components/RichText.vue';
import PageFields from './PageFields.vue';
import PanelFields from './PanelFields.vue';
import SeriesFields from './SeriesFields.vue';
import { useExports } from './use-exports';
import { useFigure } from './use-figure';

const props = defineProps<{ experiment: Experiment; project: Project }>();
const emit = defineEmits<{ change: [figure: FigureSettings] }>();

// Edits show at once. The project's echo of an earlier one must not undo a later one, so echoes are passed over.
const settings = shallowRef(props.experiment.figure);
let unanswered: string[] = [];
watch([() => props.experiment.id, () => JSON.stringify(props.experiment.figure)], ([, text]) => {
  const echo = unanswered.indexOf(text);
  unanswered = echo < 0 ? [] : unanswered.slice(echo + 1);
  if (echo < 0) settings.value = props.experiment.figure;
});

function set(next: FigureSettings): void {
  unanswered.push(JSON.stringify(next));
  settings.value = next;
  emit('change', next);
}
const beforeEdit = useUndo(`figure ${props.experiment.id}`, { get: () => settings.value, set });

function replace(next: Partial<FigureSettings>): void {
  const text = JSON.stringify(figureSettingsSchema.parse(next));
  if (text === JSON.stringify(settings.value)) return;
  beforeEdit();
  set(JSON.parse(text) as FigureSettings);
}
const change = (changes: Partial<FigureSettings>): void => replace({ ...settings.value, ...changes });
const changePanel = (id: PanelId, changes: PanelSettings): void =>
  change({ panels: { ...settings.value.panels, [id]: { ...settings.value.panels?.[id], ...changes } } });

const edited = computed(() => ({ ...props.experiment, figure: settings.value }));
const figure = useFigure(
  () => edited.value,
  () => props.project,
);
const shown = computed(() => shownPanels(edited.value));
const others = computed(() => props.project.experiments.filter(({ id }) => id !== props.experiment.id));
const families = computed(() => (couplesExponents(props.experiment.design) ? props.experiment.design.families : []));

/** The index of the panel being edited, or −1 for the whole figure. */
const part = ref(-1);
const panel = computed(() => (part.value < 0 ? undefined : figure.value.panels.at(part.value)));
const parts = computed(() => [
  { value: -1, label: shown.value.length > 3 ? 'All' : 'Whole figure' },
  ...figure.value.panels.map(({ letter }, value) => ({
    value,
    label: letter && shown.value.length > 2 ? letter : `Panel ${letter ?? ''}`,
  })),
]);

const { copy } = useExports();
const copyCaption = (): Promise<void> =>
  copy('the caption', () => window.ringside.app.copyText(plainText(captionOf(figure.value))));

function setOverlay(id: string, on: boolean): void {
  const rest = settings.value.overlays.filter((other) => other !== id);
  change({ overlays: on ? [...rest, id] : rest });
}
</script>

<template>
  <div class="figure-editor" data-undoable>
    <div class="preview">
      <FigurePreview :figure />
      <p class="muted"><RichText :text="captionOf(figure)" /></p>
      <div><AppButton size="small" @click="copyCaption">Copy caption</AppButton></div>
    </div>
    <div class="controls stack">
      <ChoiceField v-model="part" label="Part to edit" hide-label :options="parts" />
      <PanelFields
        v-if="panel"
        :key="panel.id"
        :panel
        :families
        :has-ratio="panel.id === 'threshold' && hasBenefitToCost(experiment.design)"
        :model-value="settings.panels?.[shown[part]] ?? {}"
        @update:model-value="changePanel(shown[part], $event)"
      >
        <fieldset v-if="panel.choices?.series.length" class="group tight">
          <legend class="eyebrow">Series</legend>
          <SeriesFields
            v-for="series in panel.choices.series"
            :key="series.key"
            :series
            :model-value="settings.series?.[series.key] ?? {}"
            @update:model-value="change({ series: { ...settings.series, [series.key]: $event } })"
          />
        </fieldset>
      </PanelFields>
      <template v-else>
        <PageFields :settings :figure @change="change" />
        <fieldset class="group tight">
          <legend class="eyebrow">Panels shown</legend>
          <CheckField
            v-for="[id, { title }] in panelsOf(experiment.design)"
            :key="id"
            :model-value="shown.includes(id)"
            :disabled="shown.length === 1 && shown[0] === id"
            @update:model-value="changePanel(id, { hidden: !$event })"
          >
            {{ title }}
          </CheckField>
        </fieldset>
        <fieldset class="group tight">
          <legend class="eyebrow">Overlay other experiments</legend>
          <CheckField
            v-for="{ id, name } in others"
            :key="id"
            :model-value="settings.overlays.includes(id)"
            @update:model-value="setOverlay(id, $event)"
          >
            {{ name }}
          </CheckField>
          <p v-if="others.length === 0" class="muted">
            Add another experiment to this project, such as an exact one, to draw it in the same panels.
          </p>
        </fieldset>
        <AppButton @click="replace({})">Reset the figure</AppButton>
      </template>
    </div>
  </div>
</template>

<style scoped>
.figure-editor {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 330px;
  align-items: start;
  gap: 20px;
}

.preview {
  position: sticky;
  top: 0;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  font-size: 13px;
}

.controls {
  padding: 14px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.controls :deep(.group) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}

.controls :deep(.tight) {
  gap: 3px;
}

.controls :deep(legend.eyebrow) {
  margin-bottom: 6px;
}

.controls :deep(.pair) {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 10px;
}

@media (max-width: 1120px) {
  .figure-editor {
    grid-template-columns: minmax(0, 1fr) 300px;
    gap: 12px;
  }
}
</style>
