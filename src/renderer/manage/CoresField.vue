<script setup lang="ts">
import { computed } from 'vue';
import SelectField from '../components/SelectField.vue';
import { usePreferences } from '../stores/preferences';
import { counted } from '../wording';

const preferences = usePreferences();

const options = computed(() => [
  { value: null, label: `All (${preferences.cores})` },
  ...Array.from({ length: preferences.cores - 1 }, (_, index) => ({
    value: index + 1,
    label: counted(index + 1, 'core'),
  })),
]);
</script>

<template>
  <SelectField
    :model-value="preferences.workers < preferences.cores ? preferences.workers : null"
    label="Cores to use"
    note="Fewer leave room for other programs. The numbers come out the same."
    :options
    @update:model-value="preferences.change({ workers: $event })"
  />
</template>
