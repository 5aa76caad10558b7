<script setup lang="ts">
import { computed } from 'vue';

/** Text in which `x_C` has a subscript. With `symbol`, it is set as mathematics. */
const props = defineProps<{ text: string; symbol?: boolean }>();

const parts = computed(() =>
  props.text.split(/(\p{L}_[A-Za-z0-9]+)/u).map((part, index) => (index % 2 ? part.split('_') : [part])),
);
</script>

<template>
  <span :class="{ symbol }">
    <template v-for="([base, subscript], index) in parts" :key="index">
      <template v-if="subscript"
        ><i>{{ base }}</i
        ><sub>{{ subscript }}</sub></template
      >
      <template v-else>{{ base }}</template>
    </template>
  </span>
</template>

<style scoped>
.symbol {
  font-family: var(--font-serif);
  font-style: italic;
}

sub {
  font-style: normal;
}
</style>
