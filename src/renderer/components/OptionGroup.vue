<script setup lang="ts" generic="Value">
import { computed, useId } from 'vue';
import type { Option } from './option';
import RichText from './RichText.vue';

/** A few options, all in view. They are cards if they have descriptions, otherwise a strip, unless `look` says. */
const props = defineProps<{
  label: string;
  hint?: string;
  hideLabel?: boolean;
  options: readonly Option<Value>[];
  chosen: readonly Value[];
  /** Several can be ticked. */
  multiple?: boolean;
  look?: 'tiles' | 'list';
  error?: string;
}>();
defineEmits<{ pick: [value: Value] }>();

const name = useId();
const layout = computed(() => props.look ?? (props.options.some(({ description }) => description) ? 'cards' : 'strip'));
</script>

<template>
  <fieldset>
    <legend :class="{ 'visually-hidden': hideLabel }">
      {{ label }} <span v-if="hint" class="muted">({{ hint }})</span>
    </legend>
    <div :class="layout">
      <label v-for="({ value, ...option }, index) in options" :key="index">
        <input
          :type="multiple ? 'checkbox' : 'radio'"
          :name
          :checked="chosen.includes(value)"
          :disabled="option.disabled"
          @change="$emit('pick', value)"
        />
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

legend span {
  font-weight: 400;
}

label {
  position: relative;
  cursor: pointer;
}

input {
  margin: 0;
}

:is(.strip, .cards) input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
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
  grid-template-columns: repeat(auto-fit, minmax(126px, 1fr));
  gap: 10px;
}

/* Two and two, not three and one. */
@media (max-width: 1010px) {
  .cards:has(> :nth-child(4):last-child) {
    grid-template-columns: 1fr 1fr;
  }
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

/* So that each of four names keeps to one line. */
.cards:has(> :nth-child(4)) {
  gap: 8px;
}

.cards:has(> :nth-child(4)) label {
  padding-inline: 10px 6px;
}

:is(.cards, .list) .name {
  font-weight: 600;
}

.list {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px 14px;
  font-size: 14px;
}

.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(100px, 1fr));
  gap: 8px;
}

:is(.list, .tiles) label {
  display: grid;
  grid-template-columns: auto 1fr;
  align-content: start;
  align-items: center;
  column-gap: 8px;
}

.list .description {
  grid-column: 2;
}

.tiles label {
  padding: 5px 9px 6px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
}

.tiles label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.tiles .name {
  font-family: var(--font-serif);
}

.tiles .description {
  grid-column: span 2;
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
