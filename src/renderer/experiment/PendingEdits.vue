<script setup lang="ts">
import { NButton } from 'naive-ui';
import NoticeBox from '../components/NoticeBox.vue';
import type { Editing } from './editing';

/** Outside the form, a reminder that what is shown is not what the form now asks for. */
defineProps<{ editing: Editing }>();
defineEmits<{ review: [] }>();
</script>

<template>
  <NoticeBox v-if="editing.pending.value || editing.mistakes.value.length" tone="warning">
    The design has edits that have not been applied. This is the experiment as it was before them.
    <template #actions>
      <NButton size="small" @click="$emit('review')">Review edits</NButton>
      <NButton size="small" @click="editing.discard">Discard edits</NButton>
    </template>
  </NoticeBox>
</template>
