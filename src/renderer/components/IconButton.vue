<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ label: string; icon: Component }>();
</script>

<template>
  <button type="button" class="icon-button" :title="label" :aria-label="label">
    <component :is="icon" :size="16" />
  </button>
</template>

<style scoped>
.icon-button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 28px;
  height: 28px;
  padding: 0;
  border: 0;
  border-radius: 6px;
  background: none;
  color: var(--ink-soft);
  cursor: pointer;
}

.icon-button:hover:enabled {
  background: var(--sunken);
  color: var(--ink);
}

.icon-button:disabled {
  opacity: 0.35;
  cursor: default;
}
</style>
