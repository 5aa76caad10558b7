<script setup lang="ts">
import { computed } from 'vue';
import { familyLabel } from '../../engine/analysis/axes';
import type { Family } from '../../engine/experiment/schema';
import type { Panel } from '../../figures/description';
import { RAMPS } from '../../figures/palette';
import { withRatio } from '../../figures/panels/ratio-axis';
import { plainText } from '../../project/export/markup';
import { LEGEND_PLACES, RAMP_NAMES, type PanelSettings, type TheoryCurve } from '../../project/figure-settings';
import SelectField from '../components/SelectField.vue';
import AxisFields from './AxisFields.vue';
import CheckField from '../components/CheckField.vue';
import RichText from '../components/RichText.vue';
import RunFields from './RunFields.vue';

const props = defineProps<{ panel: Panel; families: Family[]; hasRatio: boolean }>();
const settings = defineModel<PanelSettings>({ required: true });

const PLACES: Record<string, string> = {
  auto: 'Clear of the data',
  above: 'Above the plot',
  right: 'Beside the plot',
  none: 'No legend',
};
const places = LEGEND_PLACES.map((value) => ({ value, label: PLACES[value] ?? `Inside, ${value.replace('-', ' ')}` }));
const ramps = computed(() => [
  ...(props.panel.map?.tint ? [{ value: null, label: 'White to the strategy’s colour' }] : []),
  ...RAMP_NAMES.map((value) => ({ value, label: RAMPS[value].label })),
]);

const theory = computed(() => props.panel.choices?.theory ?? []);
const slices = computed(() =>
  (props.panel.choices?.slices ?? []).map(({ id, label }) => ({ value: id, label: plainText(label) })),
);
const shownCurves = computed(() => theory.value.filter(({ shown }) => shown).map(({ curve }) => curve));
const shownFamilies = computed(() => {
  const chosen = props.families.filter((family) =>
    settings.value.families?.map(familyLabel).includes(familyLabel(family)),
  );
  return chosen.length > 0 ? chosen : props.families;
});

function change(changes: PanelSettings): void {
  settings.value = { ...settings.value, ...changes };
}

function toggled<Item>(items: Item[], item: Item, on: boolean): Item[] {
  return on ? [...items, item] : items.filter((other) => other !== item);
}
</script>

<template>
  <CheckField
    v-if="hasRatio"
    :model-value="settings.ratio ?? false"
    @update:model-value="settings = withRatio(settings, $event, !!panel.map)"
  >
    Show as benefit-to-cost ratio
  </CheckField>
  <SelectField
    v-if="panel.map?.scale"
    label="Colours"
    :options="ramps"
    :model-value="panel.map.ramp ?? (panel.map.tint ? null : 'viridis')"
    @update:model-value="change({ ramp: $event ?? undefined })"
  />
  <SelectField
    v-if="slices.length > 1"
    label="Map shown"
    :options="slices"
    :model-value="settings.slice ?? slices[0].value"
    @update:model-value="change({ slice: $event })"
  />
  <SelectField
    v-if="panel.id === 'difference'"
    label="Theory subtracted"
    :options="theory.map(({ curve, label }) => ({ value: curve, label: plainText(label) }))"
    :model-value="shownCurves[0]"
    @update:model-value="(curve: TheoryCurve) => change({ theory: [curve] })"
  />
  <fieldset v-else-if="theory.length > 0" class="group tight">
    <legend class="eyebrow">Theory</legend>
    <CheckField
      v-for="{ curve, label, shown } in theory"
      :key="curve"
      :model-value="shown"
      @update:model-value="change({ theory: toggled(shownCurves, curve, $event) })"
    >
      <RichText :text="label" />
    </CheckField>
  </fieldset>
  <fieldset v-if="families.length > 1 && !panel.choices?.points" class="group tight">
    <legend class="eyebrow">Families</legend>
    <CheckField
      v-for="family in families"
      :key="familyLabel(family)"
      :model-value="shownFamilies.includes(family)"
      :disabled="shownFamilies.length === 1 && shownFamilies[0] === family"
      @update:model-value="change({ families: toggled(shownFamilies, family, $event) })"
    >
      {{ familyLabel(family) }}
    </CheckField>
  </fieldset>
  <RunFields
    v-if="panel.choices?.points"
    :points="panel.choices.points"
    :steps="panel.choices.steps"
    @change="change"
  />
  <CheckField
    v-if="panel.id === 'course'"
    :model-value="settings.tinted ?? true"
    @update:model-value="change({ tinted: $event })"
    >Tint the measured steps</CheckField
  >
  <CheckField
    v-if="panel.id === 'snapshots'"
    :model-value="settings.ramp === 'grey'"
    @update:model-value="change({ ramp: $event ? 'grey' : undefined })"
    >Shades of grey, for print</CheckField
  >
  <slot />
  <CheckField
    v-if="panel.plate"
    :model-value="panel.legendPlace !== 'none'"
    @update:model-value="change({ legend: $event ? undefined : 'none' })"
    >Show the legend</CheckField
  >
  <template v-else>
    <AxisFields
      title="Horizontal axis"
      :axis="panel.x"
      :has-range="!!panel.map || !panel.x.categories"
      :model-value="settings.x ?? {}"
      @update:model-value="change({ x: $event })"
    />
    <AxisFields
      title="Vertical axis"
      :axis="panel.y"
      has-range
      :model-value="settings.y ?? {}"
      @update:model-value="change({ y: $event })"
    />
    <AxisFields
      v-if="panel.map?.scale"
      title="Colour scale"
      :axis="panel.map.scale"
      has-range
      :model-value="settings.colour ?? {}"
      @update:model-value="change({ colour: $event })"
    />
    <SelectField
      label="Legend"
      :options="places"
      :model-value="panel.legendPlace"
      @update:model-value="change({ legend: $event })"
    />
  </template>
</template>
