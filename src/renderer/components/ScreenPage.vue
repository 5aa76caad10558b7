<script setup lang="ts">
defineProps<{ title: string; lead?: string }>();
</script>

<template>
  <div class="screen-page">
    <header class="page-header">
      <div>
        <h1>{{ title }}</h1>
        <p v-if="lead" class="muted">{{ lead }}</p>
      </div>
      <div class="row"><slot name="actions" /></div>
    </header>
    <slot />
  </div>
</template>

<style scoped>
.screen-page {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 16px;
  height: 100%;
  padding: 22px var(--margin) var(--margin);
  overflow-y: auto;
}

.page-header {
  display: flex;
  align-items: center;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 8px 16px;
}

.page-header > :first-child {
  flex: 1 1 110px;
}

@media (max-height: 660px) {
  .screen-page {
    gap: 10px;
    padding-top: 12px;
  }
}
</style>
