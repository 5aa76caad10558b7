<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { NButton } from 'naive-ui';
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
        <NButton type="primary" @click="experiments.add()">Design an experiment</NButton>
        <NButton @click="view.screen = 'start'">Choose a preset</NButton>
      </template>
    </EmptyState>
  </ScreenPage>
</template>
