<script setup lang="ts">
import { computed } from 'vue';
import { usesOmega } from '../../engine/experiment/design';
import { PLAY_CHOICES, playIn, SELF_PLAY } from '../../engine/experiment/play';
import type { Design } from '../../engine/experiment/schema';
import type { Problem } from '../../engine/experiment/validate';
import type { Option } from '../components/option';
import SelectField from '../components/SelectField.vue';
import { problemAt } from '../design/edits';
import { optionsOf } from '../structure/options';
import { selectionAs } from './choices';

/** How payoffs are gathered and turned into fitness, and when sites are updated. */
const props = defineProps<{ design: Design; problems: Problem[] }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();

const { accounting, fitness, timing } = PLAY_CHOICES;
const SELF: Option<boolean>[] = [
  { value: false, label: 'No', description: 'A player meets only its partners.' },
  { value: true, label: 'Yes', description: SELF_PLAY.description },
];
const SELECTIONS: Option<'omega' | 'noise'>[] = [
  { value: 'omega', label: 'Strength ω', description: 'Larger is stronger.' },
  { value: 'noise', label: 'Noise K', description: 'K = 1/ω, as in lattice studies.' },
];

const play = computed(() => playIn(props.design));
const unused = computed(() => (usesOmega(props.design) ? undefined : 'The chosen rule does not use fitness.'));
</script>

<template>
  <div class="field-grid">
    <SelectField
      :label="accounting.label"
      :options="optionsOf(accounting.options)"
      :model-value="play.accounting"
      :error="problemAt(problems, 'accounting')"
      @update:model-value="emit('change', { accounting: $event })"
    />
    <SelectField
      :label="SELF_PLAY.label"
      :options="SELF"
      :model-value="play.selfPlay"
      :error="problemAt(problems, 'selfPlay')"
      @update:model-value="emit('change', { selfPlay: $event })"
    />
    <SelectField
      :label="timing.label"
      :options="optionsOf(timing.options)"
      :model-value="play.timing"
      :error="problemAt(problems, 'timing')"
      @update:model-value="emit('change', { timing: $event })"
    />
    <SelectField
      :label="fitness.label"
      :options="optionsOf(fitness.options)"
      :model-value="play.fitness"
      :disabled="!!unused"
      :note="unused"
      :error="problemAt(problems, 'fitness')"
      @update:model-value="emit('change', { fitness: $event })"
    />
    <SelectField
      label="Selection given as"
      :options="SELECTIONS"
      :model-value="design.selection ?? 'omega'"
      :disabled="!!unused"
      :note="unused"
      @update:model-value="emit('change', selectionAs(design, $event))"
    />
  </div>
</template>
