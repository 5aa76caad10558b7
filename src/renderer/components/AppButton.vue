<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';

/** While `busy` it turns a wheel and cannot be pressed again. */
defineProps<{ primary?: boolean; size?: 'small' | 'large'; icon?: Component; busy?: boolean; disabled?: boolean }>();
</script>

<template>
  <button type="button" class="app-button" :class="[size, { primary }]" :disabled="disabled || busy">
    <LoaderCircle v-if="busy" class="turning" :size="16" />
    <component :is="icon" v-else-if="icon" :size="16" />
    <slot />
  </button>
</template>

<style scoped>
.app-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 34px;
  padding: 0 13px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  background: var(--surface);
  font-weight: 550;
  white-space: nowrap;
  cursor: pointer;
}

.app-button:hover:enabled {
  border-color: var(--accent-hover);
  color: var(--accent-hover);
}

.primary {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}

.primary:hover:enabled {
  background: var(--accent-hover);
  color: var(--on-accent);
}

.app-button:disabled {
  opacity: 0.5;
  cursor: not-allowed;
}

.small {
  height: 30px;
  padding: 0 9px;
  font-size: 14px;
}

.large {
  height: 40px;
  padding: 0 17px;
}

svg {
  flex: none;
}
</style>
