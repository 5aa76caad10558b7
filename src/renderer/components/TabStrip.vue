<script setup lang="ts" generic="Value extends string">
import { useTemplateRef } from 'vue';
import type { Option } from './option';

const props = defineProps<{ label: string; options: readonly Option<Value>[]; panel: string }>();
const chosen = defineModel<Value>({ required: true });
const strip = useTemplateRef('strip');

function moveBy(places: number): void {
  const { options } = props;
  const index = (options.findIndex(({ value }) => value === chosen.value) + places + options.length) % options.length;
  chosen.value = options[index].value;
  strip.value?.querySelectorAll('button')[index].focus();
}
</script>

<template>
  <div
    ref="strip"
    class="tab-strip"
    role="tablist"
    :aria-label="label"
    @keydown.left="moveBy(-1)"
    @keydown.right="moveBy(1)"
  >
    <button
      v-for="option in options"
      :key="option.value"
      type="button"
      role="tab"
      :aria-selected="option.value === chosen"
      :aria-controls="panel"
      :tabindex="option.value === chosen ? 0 : -1"
      @click="chosen = option.value"
    >
      {{ option.label }}
    </button>
  </div>
</template>

<style scoped>
.tab-strip {
  display: flex;
  gap: 24px;
}

button {
  padding: 7px 0 8px;
  border: 0;
  background: none;
  color: var(--ink-soft);
  font-weight: 560;
  cursor: pointer;
}

button:hover {
  color: var(--ink);
}

[aria-selected='true'] {
  box-shadow: 0 2px var(--accent);
  color: var(--ink);
}
</style>
