<script setup lang="ts">
import { Activity, BookOpen, Compass, House, Settings } from '@lucide/vue';
import IconButton from '../components/IconButton.vue';
import ExperimentList from '../manage/ExperimentList.vue';
import ProjectHeading from '../manage/ProjectHeading.vue';
import QueueSummary from '../manage/QueueSummary.vue';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';
import RingMark from './RingMark.vue';

const PLACES = [
  { screen: 'start', label: 'Start', icon: House },
  { screen: 'explore', label: 'Explore', icon: Compass },
  { screen: 'live', label: 'Live view', icon: Activity },
  { screen: 'help', label: 'Help', icon: BookOpen },
] as const;

const open = useProject();
const view = useView();
</script>

<template>
  <nav class="side-rail" aria-label="Ringside">
    <div class="brand">
      <RingMark />
      <span>Ringside</span>
      <IconButton label="Preferences" :icon="Settings" @click="view.dialog = 'preferences'" />
    </div>
    <div class="places">
      <button
        v-for="{ screen, label, icon } in PLACES"
        :key="screen"
        type="button"
        class="rail-item"
        :aria-current="view.screen === screen ? 'page' : undefined"
        @click="view.screen = screen"
      >
        <component :is="icon" :size="16" />
        {{ label }}
      </button>
    </div>
    <template v-if="open.isOpen">
      <ProjectHeading />
      <ExperimentList />
      <QueueSummary />
    </template>
    <p v-else class="no-project muted">No project is open. Its experiments will be listed here.</p>
  </nav>
</template>

<style scoped>
/* Dark in both themes. */
.side-rail {
  --ink: #eef0ee;
  --ink-soft: #a9b7c1;
  --accent: #94c8e2;
  --surface: rgb(255 255 255 / 6%);
  --sunken: rgb(255 255 255 / 9%);
  --line: rgb(255 255 255 / 11%);
  --line-strong: rgb(255 255 255 / 24%);
  --success: #8bcda4;
  --warning: #e8bd6d;
  --danger: #f2a096;
  display: flex;
  flex-direction: column;
  gap: 10px;
  padding: 16px 10px 10px;
  background: var(--rail);
  color: var(--ink);
}

.brand {
  display: flex;
  align-items: center;
  gap: 9px;
  padding: 2px 0 4px 6px;
}

.brand span {
  flex: 1;
  font: 560 21px var(--font-serif);
}

.side-rail :deep(.rail-item) {
  display: flex;
  align-items: center;
  gap: 10px;
  width: 100%;
  padding: 5px 10px;
  border: 0;
  border-radius: 6px;
  background: none;
  outline-offset: -2px;
  text-align: left;
  cursor: pointer;
}

.side-rail :deep(.rail-item > svg) {
  flex: none;
  color: var(--ink-soft);
}

.side-rail :deep(.rail-item:hover) {
  background: var(--surface);
}

.side-rail :deep(.rail-item[aria-current]) {
  background: var(--sunken);
  box-shadow: inset 2px 0 var(--accent);
}

.no-project {
  padding: 14px 10px;
  border-top: 1px solid var(--line);
  font-size: 13.5px;
}

@media (max-height: 660px) {
  .side-rail {
    gap: 6px;
    padding-top: 8px;
  }

  .places {
    display: grid;
    grid-template-columns: auto auto;
    font-size: 14px;
  }

  .side-rail .places .rail-item {
    gap: 5px;
    padding: 4px 6px;
    white-space: nowrap;
  }
}
</style>
