<script setup lang="ts">
import { parseMarkup } from '../../project/export/markup';

/** A figure's label, as the figure sets it. */
defineProps<{ text: string }>();

const TAGS = { none: 'span', sub: 'sub', super: 'sup' } as const;
</script>

<template>
  <span>
    <component
      :is="TAGS[run.script]"
      v-for="(run, index) in parseMarkup(text)"
      :key="index"
      :class="{ italic: run.italic }"
      >{{ run.text }}</component
    >
  </span>
</template>

<style scoped>
.italic {
  font-style: italic;
}
</style>
