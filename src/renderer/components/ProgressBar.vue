<script setup lang="ts">
defineProps<{ label: string; fraction: number }>();
</script>

<template>
  <div class="progress-bar" role="progressbar" :aria-label="label" :aria-valuenow="Math.floor(100 * fraction)">
    <div :style="{ width: `${100 * fraction}%` }" />
  </div>
</template>

<style scoped>
.progress-bar {
  flex: none;
  height: 5px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--line);
}

.progress-bar div {
  height: 100%;
  background: var(--accent);
}
</style>
