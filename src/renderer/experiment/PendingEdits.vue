<script setup lang="ts">
import AppButton from '../components/AppButton.vue';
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
      <AppButton size="small" @click="$emit('review')">Review edits</AppButton>
      <AppButton size="small" @click="editing.discard">Discard edits</AppButton>
    </template>
  </NoticeBox>
</template>
