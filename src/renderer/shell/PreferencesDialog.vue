<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue';
import ChoiceField from '../components/ChoiceField.vue';
import CoresField from '../manage/CoresField.vue';
import { usePreferences } from '../stores/preferences';
import { useDialog } from '../stores/view';

const THEMES = [
  { value: 'system', label: 'Follow the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const show = useDialog('preferences');
const preferences = usePreferences();
</script>

<template>
  <AppDialog v-model:show="show" title="Preferences" :width="440">
    <ChoiceField
      :model-value="preferences.values?.theme ?? 'system'"
      label="Theme"
      :options="THEMES"
      @update:model-value="preferences.change({ theme: $event })"
    />
    <CoresField />
    <p class="muted">Ringside {{ preferences.info?.version }}</p>
  </AppDialog>
</template>
