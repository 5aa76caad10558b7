<script setup lang="ts">
import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useTemplateRef, watchPostEffect } from 'vue';

/** A typeset formula: in the line, or with `block` on a line of its own. */
const props = defineProps<{ math: string; block?: boolean }>();

const place = useTemplateRef('place');
watchPostEffect(
  () => place.value && katex.render(props.math, place.value, { displayMode: props.block, strict: false }),
);
</script>

<template>
  <span ref="place" class="tex" :class="{ block }" />
</template>

<style scoped>
.tex :deep(.katex) {
  font-size: 1.06em;
}

.block {
  display: block;
  padding: 12px 16px;
  border-radius: 6px;
  background: var(--sunken);
}

.block :deep(.katex-display) {
  margin: 0;
}
</style>
