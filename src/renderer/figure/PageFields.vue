<script setup lang="ts">
import { computed } from 'vue';
import type { Figure } from '../../figures/description';
import { MM_PER_INCH } from '../../figures/formats';
import { FONT_SIZE_LIMITS, SIZE_LIMITS, type FigureSettings } from '../../project/figure-settings';
import ChoiceField from '../components/ChoiceField.vue';
import SelectField from '../components/SelectField.vue';
import { WIDTHS } from './widths';
import OptionalNumber from '../components/OptionalNumber.vue';

const props = defineProps<{ settings: FigureSettings; figure: Figure }>();
const emit = defineEmits<{ change: [changes: Partial<FigureSettings>] }>();

const unit = computed(() => props.settings.unit ?? 'mm');
const perUnit = computed(() => (unit.value === 'in' ? MM_PER_INCH : 1));
const shown = (millimetres: number): number => Number((millimetres / perUnit.value).toFixed(3));

function sizeProblem(size: number): string | undefined {
  const { min, max } = SIZE_LIMITS;
  const fits = size * perUnit.value >= min && size * perUnit.value <= max;
  return fits ? undefined : `Give a size from ${shown(min)} to ${shown(max)} ${unit.value}.`;
}

function fontProblem(size: number): string | undefined {
  const { min, max } = FONT_SIZE_LIMITS;
  return size >= min && size <= max ? undefined : `Give a size from ${min} to ${max} points.`;
}

const UNITS = [
  { value: 'mm', label: 'Millimetres' },
  { value: 'in', label: 'Inches' },
] as const;
const FONTS = [
  { value: 'sans', label: 'Sans, like Arial' },
  { value: 'serif', label: 'Serif, like Times' },
] as const;
const ARRANGEMENTS = [
  { value: undefined, label: 'Automatic' },
  { value: 'row', label: 'Side by side' },
  { value: 'column', label: 'Stacked' },
] as const;
</script>

<template>
  <ChoiceField
    label="Journal width"
    :options="WIDTHS"
    :model-value="figure.width"
    @update:model-value="emit('change', { width: $event, height: undefined })"
  />
  <div class="pair">
    <OptionalNumber
      v-for="(name, side) in { width: 'Width', height: 'Height' }"
      :key="side + unit"
      :label="`${name} (${unit})`"
      :placeholder="String(shown(figure[side]))"
      :problem-with="sizeProblem"
      :model-value="settings[side] && shown(settings[side])"
      @update:model-value="emit('change', { [side]: $event && Number(($event * perUnit).toFixed(4)) })"
    />
    <SelectField
      label="Unit"
      :options="UNITS"
      :model-value="unit"
      @update:model-value="emit('change', { unit: $event })"
    />
    <SelectField
      label="Panels"
      :options="ARRANGEMENTS"
      :disabled="figure.panels.length < 2"
      :model-value="settings.arrangement"
      @update:model-value="emit('change', { arrangement: $event })"
    />
    <SelectField
      label="Font"
      :options="FONTS"
      :model-value="figure.font"
      @update:model-value="emit('change', { font: $event })"
    />
    <OptionalNumber
      label="Font size (pt)"
      :placeholder="String(figure.fontSize)"
      :problem-with="fontProblem"
      :model-value="settings.fontSize"
      @update:model-value="emit('change', { fontSize: $event })"
    />
  </div>
</template>
