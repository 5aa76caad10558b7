<script setup lang="ts">
import { X } from '@lucide/vue';
import { useId, useTemplateRef, watchPostEffect } from 'vue';
import IconButton from './IconButton.vue';

const { width = 520 } = defineProps<{ title: string; width?: number }>();
const show = defineModel<boolean>('show', { required: true });

const id = useId();
const dialog = useTemplateRef('dialog');
watchPostEffect(() => (show.value ? dialog.value?.showModal() : dialog.value?.close()));
</script>

<template>
  <dialog ref="dialog" :aria-labelledby="id" :style="{ width: `${width}px` }" @close="show = false">
    <template v-if="show">
      <h2 :id>{{ title }}</h2>
      <div class="body stack"><slot /></div>
      <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
      <IconButton class="close" label="Close dialog" :icon="X" @click="show = false" />
    </template>
  </dialog>
</template>

<style scoped>
dialog {
  max-height: calc(100vh - 24px);
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--ink);
}

dialog[open] {
  display: flex;
  flex-direction: column;
}

dialog::backdrop {
  background: rgb(12 20 27 / 50%);
}

h2 {
  padding: 20px 56px 8px 24px;
  font-size: 20px;
}

.body {
  position: relative;
  padding: 4px 24px 22px;
  overflow-y: auto;
}

.body > :deep(*) {
  flex-shrink: 0;
}

.actions {
  justify-content: end;
  padding: 12px 24px;
  border-top: 1px solid var(--line);
  background: var(--ground);
}

.close {
  position: absolute;
  top: 18px;
  right: 18px;
}

@media (max-height: 660px) {
  h2 {
    padding-top: 12px;
  }

  .body {
    gap: 10px;
    padding-bottom: 14px;
  }

  .actions {
    padding-block: 8px;
  }

  .close {
    top: 10px;
  }
}
</style>
