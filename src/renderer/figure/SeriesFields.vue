<script setup lang="ts">
import type { Styled } from '../../figures/description';
import { plainText } from '../../project/export/markup';
import { DASHES, MARKERS, MAX_LABEL_LENGTH, type Marker, type SeriesSettings } from '../../project/figure-settings';
import SelectField from '../components/SelectField.vue';
import TextField from '../components/TextField.vue';
import CheckField from '../components/CheckField.vue';
import RichText from '../components/RichText.vue';
import { unmarked } from '../wording';

defineProps<{ series: Styled }>();
const settings = defineModel<SeriesSettings>({ required: true });

const NAMES: Partial<Record<Marker, string>> = {
  triangle: 'triangle up',
  down: 'triangle down',
  left: 'triangle left',
  right: 'triangle right',
};
const markers = MARKERS.map((value) => ({ value, label: NAMES[value] ?? value }));
const dashes = DASHES.map((value) => ({ value, label: value.replace('long-', 'long ') }));

function change(changes: SeriesSettings): void {
  settings.value = { ...settings.value, ...changes };
}
</script>

<template>
  <div class="series">
    <input
      type="color"
      :aria-label="`Colour of ${plainText(series.label)}`"
      :value="series.colour === 'ink' ? '#000000' : series.colour"
      @change="change({ colour: ($event.target as HTMLInputElement).value })"
    />
    <details>
      <summary><RichText :text="series.label" />{{ settings.hidden ? ' (hidden)' : '' }}</summary>
      <div class="group">
        <TextField
          label="Name in the legend"
          :placeholder="unmarked(series.label)"
          :model-value="settings.label ?? ''"
          @update:model-value="change({ label: $event.slice(0, MAX_LABEL_LENGTH) || undefined })"
        />
        <div class="pair">
          <SelectField
            v-if="series.origin !== 'theory'"
            label="Marker"
            :options="markers"
            :model-value="series.marker"
            @update:model-value="change({ marker: $event })"
          />
          <SelectField
            label="Line"
            :options="dashes"
            :model-value="series.dash"
            @update:model-value="change({ dash: $event })"
          />
        </div>
        <CheckField :model-value="!settings.hidden" @update:model-value="change({ hidden: $event ? undefined : true })"
          >Show this series</CheckField
        >
      </div>
    </details>
  </div>
</template>

<style scoped>
.series {
  display: flex;
  gap: 8px;
}

input[type='color'] {
  flex: none;
  width: 26px;
  height: 24px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

details {
  flex: 1;
  min-width: 0;
}

summary {
  color: var(--ink);
  font-weight: normal;
  overflow-wrap: anywhere;
}

.group {
  padding: 8px 0;
}
</style>
