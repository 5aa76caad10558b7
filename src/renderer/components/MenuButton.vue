<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { ref, useId, useTemplateRef } from 'vue';
import AppButton from './AppButton.vue';
import type { MenuItem } from './option';

defineProps<{ label: string; items: readonly MenuItem[]; primary?: boolean; small?: boolean; disabled?: boolean }>();

const id = useId();
const menu = useTemplateRef('menu');
const isOpen = ref(false);

function enabledItems(): HTMLButtonElement[] {
  return [...(menu.value?.querySelectorAll<HTMLButtonElement>('button:enabled') ?? [])];
}

function onToggle(event: ToggleEvent): void {
  isOpen.value = event.newState === 'open';
  if (isOpen.value) enabledItems()[0]?.focus();
}

function moveFocus(by: number): void {
  const items = enabledItems();
  items.at((items.findIndex((item) => item === document.activeElement) + by) % items.length)?.focus();
}

function choose(item: MenuItem): void {
  menu.value?.hidePopover();
  item.run();
}
</script>

<template>
  <span class="menu-button" :style="{ 'anchor-name': `--${id}` }">
    <AppButton
      :popovertarget="id"
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      :primary
      :size="small ? 'small' : undefined"
      :disabled
    >
      {{ label }}
      <ChevronDown :size="15" />
    </AppButton>
    <div
      :id
      ref="menu"
      popover
      role="menu"
      :aria-label="label"
      :style="{ 'position-anchor': `--${id}` }"
      @toggle="onToggle"
      @keydown.down.prevent="moveFocus(1)"
      @keydown.up.prevent="moveFocus(-1)"
      @keydown.tab="menu?.hidePopover()"
    >
      <button
        v-for="item in items"
        :key="item.label"
        type="button"
        role="menuitem"
        :disabled="item.disabled"
        @click="choose(item)"
      >
        {{ item.label }}
      </button>
    </div>
  </span>
</template>

<style scoped>
.menu-button {
  display: inline-flex;
}

[popover] {
  inset: auto;
  min-width: 190px;
  max-height: calc(100vh - 64px);
  margin: 4px 0;
  padding: 5px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--ink);
  position-area: bottom span-left;
  position-try-fallbacks: flip-block, flip-inline;
}

[role='menuitem'] {
  display: block;
  width: 100%;
  padding: 6px 12px;
  border: 0;
  border-radius: 5px;
  background: none;
  outline-offset: -2px;
  text-align: left;
  white-space: nowrap;
}

[role='menuitem']:enabled:is(:hover, :focus-visible) {
  background: var(--accent-soft);
  cursor: pointer;
}

[role='menuitem']:disabled {
  opacity: 0.45;
}
</style>
