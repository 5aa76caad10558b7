<script setup lang="ts">
/** An illustration: one site of a ring, joined to each other site as strongly as a power law would have it. */
const PATTERN = 'CCCCCDDDCCDDDDDDCCCCDDDDDCCC';
const RADIUS = 100;

const sites = [...PATTERN].map((strategy, site) => {
  const angle = (site / PATTERN.length) * 2 * Math.PI;
  return { x: RADIUS * Math.sin(angle), y: -RADIUS * Math.cos(angle), cooperates: strategy === 'C' };
});

const links = sites.slice(1).map(({ x, y }, index) => {
  const distance = Math.min(index + 1, PATTERN.length - index - 1);
  const pull = Math.max(0, 0.8 - distance * 0.075);
  return { path: `M0 ${-RADIUS}Q${(x / 2) * pull} ${((y - RADIUS) / 2) * pull} ${x} ${y}`, weight: 1 / distance };
});
</script>

<template>
  <svg viewBox="-114 -114 228 228" aria-hidden="true">
    <circle :r="RADIUS" fill="none" stroke="var(--line-strong)" stroke-width="0.6" />
    <path
      v-for="({ path, weight }, index) in links"
      :key="index"
      :d="path"
      fill="none"
      stroke="var(--accent)"
      :stroke-width="0.35 + 2.2 * weight"
      :opacity="0.2 + 0.8 * weight"
    />
    <circle
      v-for="({ x, y, cooperates }, site) in sites"
      :key="site"
      :cx="x"
      :cy="y"
      :r="site === 0 ? 10 : 7"
      :fill="cooperates ? 'var(--cooperator)' : 'var(--defector)'"
      stroke="var(--ground)"
      stroke-width="2"
    />
  </svg>
</template>
