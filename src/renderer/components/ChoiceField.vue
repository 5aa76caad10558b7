<script setup lang="ts" generic="Value">
import { computed, useId } from 'vue';
import type { Option } from './option';
import RichText from './RichText.vue';

/** One of a few options, side by side: as cards if they have descriptions, otherwise as a strip. */
const props = defineProps<{ label: string; options: readonly Option<Value>[]; error?: string; hideLabel?: boolean }>();
const chosen = defineModel<Value>({ required: true });

const name = useId();
const asCards = computed(() => props.options.some(({ description }) => description));
</script>

<template>
  <fieldset>
    <legend :class="{ 'visually-hidden': hideLabel }">{{ label }}</legend>
    <div :class="asCards ? 'cards' : 'strip'">
      <label v-for="(option, index) in options" :key="index">
        <input v-model="chosen" type="radio" :name :value="option.value" :disabled="option.disabled" />
        <RichText class="name" :text="option.label" />
        <RichText v-if="option.description" class="description muted" :text="option.description" />
      </label>
    </div>
    <p v-if="error" class="error" role="alert">{{ error }}</p>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: 5px;
  font-size: 14px;
  font-weight: 600;
}

label {
  position: relative;
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 6px;
  appearance: none;
  cursor: pointer;
}

input:disabled {
  cursor: not-allowed;
}

label:has(:disabled) {
  opacity: 0.5;
}

.strip {
  display: inline-flex;
  flex-wrap: wrap;
  padding: 3px;
  border-radius: 8px;
  background: var(--sunken);
}

.strip label {
  padding: 4px 12px;
  border-radius: 6px;
  color: var(--ink-soft);
  font-size: 14px;
  font-weight: 550;
}

.strip label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--ink);
}

.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
  gap: 10px;
}

.cards label {
  display: grid;
  align-content: start;
  gap: 2px;
  padding: 9px 12px 10px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
}

.cards label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
}

.cards .name {
  font-weight: 600;
}

.description,
.error {
  font-size: 13.5px;
  line-height: 1.35;
}

.error {
  margin-top: 6px;
  color: var(--danger);
}
</style>
