<script setup lang="ts">
import type { ChoiceKey } from '../../project/import/choices';
import type { FileReading } from '../../project/import/read';
import SelectField from '../components/SelectField.vue';

defineProps<{ reading: FileReading }>();
const emit = defineEmits<{ choose: [key: ChoiceKey, value: string] }>();

const LABELS: Partial<Record<ChoiceKey, string>> = {
  layout: 'Layout',
  separator: 'Separator',
  header: 'First row',
  weights: 'Weights',
};
</script>

<template>
  <div class="file-reading">
    <div class="settings">
      <SelectField
        v-for="{ key, options, chosen = '' } in reading.settings"
        :key
        :label="LABELS[key] ?? key"
        :options
        :model-value="chosen"
        @update:model-value="(value) => emit('choose', key, value)"
      />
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

.settings:empty {
  display: none;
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
