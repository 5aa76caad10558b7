<script setup lang="ts">
import RichText from './RichText.vue';

defineProps<{ title: string; lead?: string }>();
</script>

<template>
  <section class="section-card stack">
    <div class="card-header">
      <div>
        <h2><RichText :text="title" /></h2>
        <p v-if="lead" class="muted"><RichText :text="lead" /></p>
      </div>
      <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
    </div>
    <slot />
  </section>
</template>

<style scoped>
.section-card {
  gap: 14px;
  padding: 16px 20px 20px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.card-header {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 16px;
}

.card-header .row {
  flex: none;
}

.card-header p {
  margin-top: 2px;
  font-size: 14px;
}
</style>
