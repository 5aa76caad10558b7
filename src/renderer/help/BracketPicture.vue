<script setup lang="ts">
import { bracketOf } from '../../engine/analysis/bracket';

// Made-up values, in the picture's own units with y upward.
const BAND = { mean: 100, standardError: 9 };
const BARS = [172, 153, 131, 112, 93, 68, 47, 30].map((mean, index) => ({
  cost: 90 + 62 * index,
  mean,
  standardError: 12,
  converged: true,
}));
const { low, high } = bracketOf(BARS, BAND);
const ENDS = [
  { x: low ?? 0, name: 'min' },
  { x: high ?? 0, name: 'max' },
];
const FLOOR = 196;
</script>

<template>
  <svg
    viewBox="0 0 640 232"
    role="img"
    aria-label="Eight error bars fall from left to right through a band. The third is the last wholly above it, and the sixth is the first wholly below."
  >
    <rect
      class="band"
      x="44"
      :y="FLOOR - BAND.mean - BAND.standardError"
      width="580"
      :height="2 * BAND.standardError"
    />
    <text x="616" :y="FLOOR - BAND.mean - 16" text-anchor="end">reference band</text>
    <path class="axis" :d="`M44 4V${FLOOR}H624`" />
    <text x="624" :y="FLOOR + 22" text-anchor="end">cost</text>
    <text transform="translate(30 100) rotate(-90)" text-anchor="middle">abundance</text>
    <g v-for="{ x, name } in ENDS" :key="name">
      <path class="guide" :d="`M${x} 30V${FLOOR}`" />
      <text class="end" :x :y="FLOOR + 24" text-anchor="middle">
        <tspan font-style="italic">c</tspan>
        <tspan dy="4" font-size="12">{{ name }}</tspan>
      </text>
    </g>
    <path class="bracket" :d="`M${low} ${FLOOR}H${high}`" />
    <g
      v-for="{ cost, mean, standardError } in BARS"
      :key="cost"
      :class="cost > (low ?? 0) && cost < (high ?? 0) ? 'touching' : 'clear'"
      :transform="`translate(${cost} ${FLOOR - mean})`"
    >
      <path :d="`M0 ${-standardError}V${standardError}M-5 ${-standardError}h10M-5 ${standardError}h10`" />
      <circle r="4" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
}

text {
  fill: var(--ink-soft);
  font-size: 14px;
}

path {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
}

circle {
  fill: currentColor;
}

.band {
  fill: var(--line);
}

.axis,
.guide,
.touching {
  color: var(--ink-soft);
}

.guide {
  stroke-dasharray: 2 4;
  stroke-width: 1;
}

.clear,
.bracket {
  color: var(--accent);
}

.bracket {
  stroke-width: 5;
}

.end {
  fill: var(--ink);
  font: 17px var(--font-serif);
}
</style>
