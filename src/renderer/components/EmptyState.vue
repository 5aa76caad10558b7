<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';

/** Stands where there is nothing to show, and says what to do next. */
defineProps<{ title: string; icon?: Component; busy?: boolean }>();
</script>

<template>
  <div class="empty-state" :role="busy ? 'status' : undefined">
    <span v-if="busy || icon" class="badge">
      <LoaderCircle v-if="busy" class="turning" :size="22" />
      <component :is="icon" v-else :size="22" :stroke-width="1.6" />
    </span>
    <h2>{{ title }}</h2>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 6px;
  padding: 40px 24px;
  text-align: center;
}

.badge {
  display: flex;
  margin-bottom: 6px;
  padding: 13px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}

p {
  max-width: 52ch;
}

.row {
  justify-content: center;
  margin-top: 10px;
}
</style>
