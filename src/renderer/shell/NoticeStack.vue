<script setup lang="ts">
import { X } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import IconButton from '../components/IconButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { useNotices, type Notice } from '../stores/notices';

const notices = useNotices();
const stack = useTemplateRef('stack');

// Shown afresh each time, which lifts it above any open dialog.
watch(
  () => notices.shown,
  (shown) => {
    stack.value?.togglePopover(false);
    stack.value?.togglePopover(shown.length > 0);
  },
);

function act(notice: Notice): void {
  notices.dismiss(notice);
  notice.action?.run();
}
</script>

<template>
  <section ref="stack" class="notice-stack" popover="manual" aria-label="Messages">
    <NoticeBox v-for="notice in notices.shown" :key="notice.text" class="notice" :tone="notice.tone">
      {{ notice.text }}
      <template #actions>
        <button v-if="notice.action" type="button" class="link-button" @click="act(notice)">
          {{ notice.action.label }}
        </button>
        <IconButton label="Dismiss" :icon="X" @click="notices.dismiss(notice)" />
      </template>
    </NoticeBox>
  </section>
</template>

<style scoped>
.notice-stack {
  inset: auto 20px 20px auto;
  width: 420px;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  color: var(--ink);
}

.notice {
  margin-top: 8px;
  box-shadow: var(--shadow);
}
</style>
