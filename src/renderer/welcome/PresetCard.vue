<script setup lang="ts">
import { computed } from 'vue';
import type { Preset } from '../../project/presets';
import AppButton from '../components/AppButton.vue';
import RichText from '../components/RichText.vue';
import { useExperiments } from '../stores/experiments';
import { usePreferences } from '../stores/preferences';
import { capitalised } from '../wording';
import { timeOf } from './preset-time';

const props = defineProps<{ preset: Preset }>();
defineEmits<{ options: [] }>();

const experiments = useExperiments();
const preferences = usePreferences();
const time = computed(() => capitalised(timeOf([props.preset], 'default', preferences.workers)));
</script>

<template>
  <article :aria-label="preset.title">
    <h3><RichText :text="preset.title" /></h3>
    <p class="summary"><RichText :text="preset.summary" /></p>
    <div class="foot">
      <span class="muted">{{ time }}</span>
      <button type="button" class="link-button" :aria-label="`Options for ${preset.title}`" @click="$emit('options')">
        Options
      </button>
      <AppButton
        size="small"
        :aria-label="`Run ${preset.title}`"
        @click="experiments.addPresets([preset], 'default', 'run')"
        >Run</AppButton
      >
    </div>
  </article>
</template>

<style scoped>
article {
  display: flex;
  flex-direction: column;
  gap: 4px;
  padding: 14px 14px 12px 16px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: 14px;
}

article:is(:hover, :focus-within) {
  border-color: var(--line-strong);
}

.summary {
  flex: 1;
}

.foot {
  display: flex;
  align-items: center;
  gap: 14px;
  margin-top: 4px;
}

.foot .muted {
  flex: 1;
  font-size: 13px;
}
</style>
