<script setup lang="ts">
const SITES = Array.from({ length: 10 }, (_, site) => {
  const angle = (site / 10) * 2 * Math.PI;
  return { x: 10.5 * Math.sin(angle), y: -10.5 * Math.cos(angle), fill: site < 6 ? '#84bedb' : '#e9b068' };
});
</script>

<template>
  <svg viewBox="-14 -14 28 28" width="26" height="26" aria-hidden="true">
    <circle v-for="({ x, y, fill }, site) in SITES" :key="site" :cx="x" :cy="y" r="2.5" :fill />
  </svg>
</template>
