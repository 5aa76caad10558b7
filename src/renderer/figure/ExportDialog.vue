<script setup lang="ts">
import { ref, watch } from 'vue';
import { FORMATS, RESOLUTIONS } from '../../figures/formats';
import type { Preferences } from '../../preload/api/preferences';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ChoiceField from '../components/ChoiceField.vue';
import { useExports } from './use-exports';

/** Asks for the remembered settings that an export needs, then runs it. */
const props = defineProps<{
  title: string;
  asks: ('format' | 'dpi' | 'dialect')[];
  run: (choices: Preferences) => Promise<string | null>;
}>();
const show = defineModel<boolean>('show', { required: true });

const ABOUT = {
  png: 'A picture, for Word and slides',
  svg: 'Vector, for editing',
  pdf: 'Vector, for journals and LaTeX',
};
const formats = FORMATS.map((value) => ({ value, label: value.toUpperCase(), description: ABOUT[value] }));
const resolutions = RESOLUTIONS.map((value) => ({ value, label: `${value.toLocaleString('en')} dpi` }));
const dialects = [
  { value: 'comma', label: 'Comma, 0.25', description: 'R, pandas, and Excel in English' },
  { value: 'semicolon', label: 'Semicolon, 0,25', description: 'Excel where decimals take a comma' },
] as const;

const { busy, save } = useExports();
const choices = ref<Preferences>();
watch(show, async () => (choices.value = await window.ringside.preferences.get()), { immediate: true });

async function confirm({ exportFormat, exportDpi, csvDialect }: Preferences): Promise<void> {
  await save(async () => props.run(await window.ringside.preferences.set({ exportFormat, exportDpi, csvDialect })));
  show.value = false;
}
</script>

<template>
  <AppDialog v-model:show="show" :title :width="600">
    <slot />
    <template v-if="choices">
      <ChoiceField v-if="asks.includes('format')" v-model="choices.exportFormat" label="Format" :options="formats" />
      <ChoiceField
        v-if="asks.includes('dpi') && (!asks.includes('format') || choices.exportFormat === 'png')"
        v-model="choices.exportDpi"
        label="Resolution of PNG"
        :options="resolutions"
      />
      <ChoiceField
        v-if="asks.includes('dialect')"
        v-model="choices.csvDialect"
        label="Separator of CSV"
        :options="dialects"
      />
    </template>
    <template #actions>
      <AppButton @click="show = false">Cancel</AppButton>
      <AppButton primary :busy :disabled="!choices || busy" @click="choices && confirm(choices)">Save…</AppButton>
    </template>
  </AppDialog>
</template>
