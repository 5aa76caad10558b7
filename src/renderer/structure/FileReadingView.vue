<script setup lang="ts">
import { computed } from 'vue';
import type { ChoiceKey } from '../../project/import/choices';
import type { FileReading } from '../../project/import/read';
import SelectField from '../components/SelectField.vue';

const props = defineProps<{ reading: FileReading }>();
const emit = defineEmits<{ choose: [key: ChoiceKey, value: string] }>();

const LABELS: Partial<Record<ChoiceKey, string>> = {
  layout: 'Layout',
  separator: 'Separator',
  header: 'First row',
  weights: 'Weights',
};

const sites = computed(() => props.reading.settings.find(({ key }) => key === 'sites'));
const ends = computed(() => sites.value?.chosen?.split(',') ?? ['1', '2']);
const others = computed(() => props.reading.settings.filter(({ key }) => key !== 'sites'));
const width = computed(() => Math.max(0, ...props.reading.rows.map(({ cells }) => cells.length)));

/** Choosing the column that the other end has swaps the two. */
function chooseEnd(end: number, column: string): void {
  const pair = ends.value.includes(column) ? ends.value.toReversed() : ends.value;
  emit('choose', 'sites', pair.with(end, column).join(','));
}
</script>

<template>
  <div v-if="reading.settings.length + reading.sample.length + width > 0" class="file-reading">
    <div class="settings">
      <SelectField
        v-for="{ key, options, chosen = '' } in others"
        :key
        :label="LABELS[key] ?? key"
        :options
        :model-value="chosen"
        @update:model-value="(value) => emit('choose', key, value)"
      />
      <div v-if="sites" class="settings ends">
        <SelectField
          v-for="(label, end) in ['One site', 'The other site']"
          :key="label"
          :label
          :options="sites.options"
          :model-value="ends[end]"
          @update:model-value="(column) => chooseEnd(end, column)"
        />
      </div>
    </div>
    <table v-if="reading.sample.length > 0" class="plain-table" :aria-label="`The first edges of ${reading.name}`">
      <thead>
        <tr>
          <th v-for="heading in ['Line', 'From', 'To', 'Weight']" :key="heading" scope="col">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ line, from, to, weight }, index) in reading.sample" :key="index">
          <td class="muted">{{ line }}</td>
          <td class="truncate">{{ from }}</td>
          <td class="truncate">{{ to }}</td>
          <td class="truncate">{{ weight || 'left out' }}</td>
        </tr>
      </tbody>
    </table>
    <table v-else-if="width > 1" class="plain-table" :aria-label="`The first rows of ${reading.name}`">
      <thead>
        <tr>
          <th scope="col">Line</th>
          <th v-for="column in width" :key="column" scope="col">{{ column }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ line, cells } in reading.rows" :key="line">
          <td class="muted">{{ line }}</td>
          <td v-for="column in width" :key="column" class="truncate" :title="cells[column - 1]">
            {{ cells[column - 1] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.file-reading {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 24px;
}

.settings {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 10px 14px;
}

.ends {
  grid-column: 1 / -1;
}

.settings:empty {
  display: none;
}

.settings:empty + table {
  grid-column: 1 / -1;
}

table {
  table-layout: fixed;
  font-size: 13.5px;
}

.plain-table :is(th, td) {
  padding: 1px 10px 1px 0;
}

th:first-child {
  width: 54px;
}
</style>
