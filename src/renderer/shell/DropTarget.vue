<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { onScopeDispose, ref } from 'vue';
import EmptyState from '../components/EmptyState.vue';
import { useNotices } from '../stores/notices';

const notices = useNotices();
const hovering = ref(false);

/** A drag that some part of the page has taken for itself is left to it. */
function isOurs(event: DragEvent): boolean {
  return !event.defaultPrevented && (event.dataTransfer?.types.includes('Files') ?? false);
}

function onDragOver(event: DragEvent): void {
  hovering.value = isOurs(event);
  if (hovering.value) event.preventDefault();
}

async function onDrop(event: DragEvent): Promise<void> {
  hovering.value = false;
  if (!isOurs(event)) return;
  event.preventDefault();
  for (const file of [...(event.dataTransfer?.files ?? [])]) {
    await notices.attempt(() => window.ringside.project.openDropped(file));
  }
}

const listening = new AbortController();
const { signal } = listening;
window.addEventListener('dragover', onDragOver, { signal });
window.addEventListener('dragleave', () => (hovering.value = false), { signal });
window.addEventListener('drop', onDrop, { signal });
onScopeDispose(() => listening.abort());
</script>

<template>
  <div v-if="hovering" class="drop-target">
    <EmptyState title="Drop to open" :icon="FolderOpen">Ringside opens projects, which end in .ringside.</EmptyState>
  </div>
</template>

<style scoped>
.drop-target {
  position: fixed;
  z-index: 10;
  inset: 12px;
  display: flex;
  border: 2px dashed var(--accent);
  border-radius: 14px;
  background: color-mix(in srgb, var(--surface) 94%, transparent);
  pointer-events: none;
}
</style>
