<script setup lang="ts">
import type { Axis } from '../../figures/description';
import { MAX_LABEL_LENGTH, type AxisSettings } from '../../project/figure-settings';
import TextField from '../components/TextField.vue';
import { unmarked } from '../wording';
import CheckField from '../components/CheckField.vue';
import OptionalNumber from '../components/OptionalNumber.vue';

const props = defineProps<{ title: string; axis: Axis; hasRange: boolean }>();
const settings = defineModel<AxisSettings>({ required: true });

const NOTATION =
  'Write *c* for italics, c_th or c_{i,j} for a subscript, 10^3 for a superscript, and a backslash before any of these signs to print it.';

function change(changes: AxisSettings): void {
  settings.value = { ...settings.value, ...changes };
}

function limitProblem(min = -Infinity, max = Infinity, limit: number): string | undefined {
  if (props.axis.log && limit <= 0) return 'A logarithmic axis needs limits above 0.';
  return min < max ? undefined : '“From” must be below “To”.';
}
</script>

<template>
  <fieldset class="group">
    <legend class="eyebrow">{{ title }}</legend>
    <TextField
      label="Label"
      :help="NOTATION"
      :placeholder="unmarked(axis.label)"
      :model-value="settings.label ?? ''"
      @update:model-value="change({ label: $event.slice(0, MAX_LABEL_LENGTH) || undefined })"
    />
    <div v-if="hasRange" class="pair">
      <OptionalNumber
        label="From"
        :problem-with="(min) => limitProblem(min, settings.max, min)"
        :model-value="settings.min"
        @update:model-value="change({ min: $event })"
      />
      <OptionalNumber
        label="To"
        :problem-with="(max) => limitProblem(settings.min, max, max)"
        :model-value="settings.max"
        @update:model-value="change({ max: $event })"
      />
    </div>
    <CheckField v-if="!axis.categories" :model-value="axis.log" @update:model-value="change({ log: $event })"
      >Logarithmic</CheckField
    >
  </fieldset>
</template>
