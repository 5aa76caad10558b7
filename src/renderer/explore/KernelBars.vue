<script setup lang="ts">
import { computed } from 'vue';
import { nearWeights, REACH } from './explore';

const props = defineProps<{ title: string; exponent: number; size: number }>();

const [WIDTH, HEIGHT] = [180, 96];
const STEP = WIDTH / (2 * REACH + 1);

const weights = computed(() => nearWeights(props.size, props.exponent));
const bars = computed(() =>
  Array.from({ length: 2 * REACH + 1 }, (_, index) => index - REACH)
    // On an even ring the opposite site counts once.
    .filter((offset) => offset !== 0 && 2 * offset <= props.size && -2 * offset < props.size)
    .map((offset) => ({ offset, height: 2 * HEIGHT * weights.value[Math.abs(offset) - 1] })),
);
const nearest = computed(() => `${Math.round(200 * weights.value[0])}%`);
const middleOf = (offset: number): number => (offset + REACH + 0.5) * STEP;
</script>

<template>
  <figure class="kernel">
    <figcaption>
      <strong>{{ title }}</strong>
      <span class="muted">{{ nearest }} on the two neighbours</span>
    </figcaption>
    <svg :viewBox="`0 0 ${WIDTH} ${HEIGHT + 18}`" role="img" :aria-label="`${title} weight against distance`">
      <line class="axis" :x2="WIDTH" :y1="HEIGHT + 0.5" :y2="HEIGHT + 0.5" />
      <rect
        v-for="{ offset, height } in bars"
        :key="offset"
        :x="middleOf(offset) - 4"
        :y="HEIGHT - height"
        width="8"
        :height
      />
      <circle :cx="middleOf(0)" :cy="HEIGHT - 4" r="3" />
      <text v-for="offset in [-8, -4, 0, 4, 8]" :key="offset" :x="middleOf(offset)" :y="HEIGHT + 15">
        {{ Math.abs(offset) }}
      </text>
    </svg>
  </figure>
</template>

<style scoped>
.kernel {
  display: grid;
  gap: 4px;
  margin: 0;
}

figcaption {
  display: grid;
  font-size: 13.5px;
  line-height: 1.3;
}

svg {
  width: 100%;
  max-height: 220px;
}

rect {
  fill: var(--accent);
}

circle {
  fill: var(--ink);
}

.axis {
  stroke: var(--line-strong);
}

text {
  fill: var(--ink-soft);
  font-size: 11.5px;
  text-anchor: middle;
}
</style>
