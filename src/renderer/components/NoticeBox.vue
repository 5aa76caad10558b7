<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'success' | 'warning' | 'danger' }>();

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };
</script>

<template>
  <div class="notice-box" :class="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" class="icon" :size="17" />
    <div class="text"><slot /></div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice-box {
  --tone: var(--accent);
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 9px 12px;
  border: 1px solid color-mix(in srgb, var(--tone) 28%, transparent);
  border-radius: 6px;
  background: var(--accent-soft);
  font-size: 14px;
}

.success {
  --tone: var(--success);
  background: var(--success-soft);
}

.warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}

.danger {
  --tone: var(--danger);
  background: var(--danger-soft);
}

.icon {
  flex: none;
  color: var(--tone);
}

.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.row {
  flex: none;
}
</style>
