<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Choices } from '../../figures/description';
import { wholeText } from '../../engine/wording/rounding';
import { plainText } from '../../project/export/markup';
import { MOST_POINTS_SHOWN, type PanelSettings } from '../../project/figure-settings';
import AppButton from '../components/AppButton.vue';
import CheckField from '../components/CheckField.vue';
import IconButton from '../components/IconButton.vue';
import type { Option } from '../components/option';
import SelectField from '../components/SelectField.vue';

/** Chooses the points whose runs a panel draws, and the steps of its snapshots. */
const props = defineProps<{ points: NonNullable<Choices['points']>; steps?: Choices['steps'] }>();
const emit = defineEmits<{ change: [changes: PanelSettings] }>();

const STEPS_HELP = 'These are the stored steps. To store others, change the snapshots in the Design tab and run again.';

const stored = computed(() => props.points.stored.map(({ key, label }) => ({ value: key, label: plainText(label) })));
const spare = computed(() => stored.value.find(({ value }) => !props.points.shown.includes(value)));
const optionsFor = (own: string): Option<string>[] =>
  stored.value.filter(({ value }) => value === own || !props.points.shown.includes(value));

/** The steps stay as they are shown, though their default depends on the points. */
function setPoints(points: string[]): void {
  const { steps } = props;
  emit('change', { points, ...(steps && steps.shown.length < steps.stored.length && { steps: steps.shown }) });
}

function setStep({ stored: all, shown }: NonNullable<Choices['steps']>, step: number, on: boolean): void {
  emit('change', { steps: all.filter((one) => (one === step ? on : shown.includes(one))) });
}
</script>

<template>
  <fieldset v-if="stored.length > 1" class="group">
    <legend class="eyebrow">Points shown</legend>
    <div v-for="(key, index) in points.shown" :key="index" class="point">
      <SelectField
        :label="`Point ${index + 1}`"
        :options="optionsFor(key)"
        :model-value="key"
        @update:model-value="setPoints(points.shown.with(index, $event))"
      />
      <IconButton
        :label="`Remove point ${index + 1}`"
        :icon="X"
        :disabled="points.shown.length === 1"
        @click="setPoints(points.shown.toSpliced(index, 1))"
      />
    </div>
    <div v-if="spare && points.shown.length < MOST_POINTS_SHOWN">
      <AppButton size="small" @click="setPoints([...points.shown, spare.value])">Add a point</AppButton>
    </div>
  </fieldset>
  <fieldset v-if="steps?.stored.length" class="group tight">
    <legend class="eyebrow">Steps shown</legend>
    <div class="steps">
      <CheckField
        v-for="step in steps.stored"
        :key="step"
        :model-value="steps.shown.includes(step)"
        :disabled="steps.shown.length === 1 && steps.shown[0] === step"
        @update:model-value="setStep(steps, step, $event)"
      >
        {{ wholeText(step) }}
      </CheckField>
    </div>
    <p class="muted">{{ STEPS_HELP }}</p>
  </fieldset>
</template>

<style scoped>
.point {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: 6px;
}

.point > :last-child {
  margin-bottom: 3px;
}

.steps {
  display: flex;
  flex-wrap: wrap;
  gap: 3px 16px;
}

p {
  font-size: 13px;
}
</style>
