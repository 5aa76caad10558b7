<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ScreenPage from '../components/ScreenPage.vue';
import { useExperiments } from '../stores/experiments';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';

const open = useProject();
const view = useView();
const experiments = useExperiments();
</script>

<template>
  <ScreenPage :title="open.state?.name ?? 'Project'">
    <EmptyState title="This project has no experiments" :icon="FlaskConical">
      Design one of your own, or begin with a figure of the paper.
      <template #actions>
        <AppButton primary @click="experiments.add()">Design an experiment</AppButton>
        <AppButton @click="view.screen = 'start'">Choose a preset</AppButton>
      </template>
    </EmptyState>
  </ScreenPage>
</template>
