<script setup lang="ts">
import AppButton from '../components/AppButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { useProject } from '../stores/project';

const open = useProject();
const api = window.ringside.project;
</script>

<template>
  <NoticeBox v-if="open.status?.saveError" class="save-error" tone="danger">
    <strong>The project is not being saved.</strong> {{ open.status.saveError }} Your work is safe while this window
    stays open.
    <template #actions>
      <AppButton size="small" @click="api.save()">Try again</AppButton>
      <AppButton size="small" primary @click="api.saveAs()">Save elsewhere…</AppButton>
    </template>
  </NoticeBox>
</template>

<style scoped>
.save-error {
  margin: 12px var(--margin) 0;
}
</style>
