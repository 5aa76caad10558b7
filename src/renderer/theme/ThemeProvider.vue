<script setup lang="ts">
import { darkTheme, NConfigProvider } from 'naive-ui';
import { computed, watchEffect } from 'vue';
import { overridesFor } from './overrides';
import { isDark, usePalette } from './palette';

const palette = usePalette();
const overrides = computed(() => overridesFor(palette.value));

watchEffect(() => {
  for (const [name, colour] of Object.entries(palette.value)) {
    document.documentElement.style.setProperty(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`, colour);
  }
});
</script>

<template>
  <NConfigProvider abstract preflight-style-disabled :theme="isDark ? darkTheme : null" :theme-overrides="overrides">
    <slot />
  </NConfigProvider>
</template>
