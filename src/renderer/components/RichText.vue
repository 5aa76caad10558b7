<script setup lang="ts">
import { computed } from 'vue';
import { parseMarkup } from '../../project/export/markup';

/** Text in the notation of figure labels, where `c_min` needs no braces. With `symbol`, it is set as mathematics. */
const props = defineProps<{ text: string; symbol?: boolean }>();

const runs = computed(() => parseMarkup(props.text.replace(/(?<!\\)_([a-z]{2,})/g, '_{$1}')));
</script>

<template>
  <span :class="{ symbol }">
    <template v-for="({ text: run, script, italic }, index) in runs" :key="index">
      <sub v-if="script === 'sub'">{{ run }}</sub>
      <sup v-else-if="script === 'super'">{{ run }}</sup>
      <i v-else-if="italic">{{ run }}</i>
      <template v-else>{{ run }}</template>
    </template>
  </span>
</template>

<style scoped>
.symbol {
  font-family: var(--font-serif);
  font-style: italic;
}

sub,
sup {
  font-style: normal;
  line-height: 0;
}
</style>
