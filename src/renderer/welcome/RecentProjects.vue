<script setup lang="ts">
import { FileQuestion, FileText, X } from '@lucide/vue';
import { computed, onMounted, onScopeDispose, ref, shallowRef } from 'vue';
import type { RecentProject } from '../../preload/api/project';
import IconButton from '../components/IconButton.vue';

const SHOWN_AT_FIRST = 3;

const api = window.ringside.project;
const recent = shallowRef<RecentProject[]>([]);
onMounted(async () => (recent.value = await api.recent()));
onScopeDispose(api.onRecentChange((projects) => (recent.value = projects)));

const showsAll = ref(false);
const shown = computed(() => (showsAll.value ? recent.value : recent.value.slice(0, SHOWN_AT_FIRST)));

function remarkOn({ missing, unsaved, usedAt }: RecentProject): string {
  if (missing) return 'Moved or deleted. Click to look for it.';
  return unsaved
    ? 'Recovered. Open it and save it.'
    : new Date(usedAt).toLocaleDateString('en-GB', { dateStyle: 'long' });
}
</script>

<template>
  <section v-if="recent.length" aria-label="Recent projects">
    <div class="heading">
      <h2>Recent projects</h2>
      <button v-if="recent.length > SHOWN_AT_FIRST" type="button" class="link-button" @click="showsAll = !showsAll">
        {{ showsAll ? 'Show fewer' : `Show all ${recent.length}` }}
      </button>
    </div>
    <ul>
      <li v-for="project in shown" :key="project.path">
        <button type="button" class="open" :title="project.path" @click="api.openRecent(project.path)">
          <component :is="project.missing ? FileQuestion : FileText" :size="17" />
          <strong class="truncate">{{ project.name }}</strong>
          <span class="truncate muted">{{ project.summary }}</span>
          <span :class="project.missing || project.unsaved ? 'attention' : 'muted'">{{ remarkOn(project) }}</span>
        </button>
        <IconButton
          v-if="!project.unsaved"
          :label="`Remove ${project.name} from this list`"
          :icon="X"
          @click="api.forgetRecent(project.path)"
        />
      </li>
    </ul>
  </section>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  margin-bottom: 8px;
}

ul {
  margin: 0;
  padding: 0;
  border-top: 1px solid var(--line);
}

li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 28px;
  align-items: center;
  border-bottom: 1px solid var(--line);
}

li:hover {
  background: var(--surface);
}

.open {
  display: grid;
  grid-template-columns: auto minmax(0, 240px) minmax(0, 1fr) auto;
  align-items: center;
  gap: 10px;
  padding: 7px 10px 7px 4px;
  border: 0;
  background: none;
  text-align: left;
  cursor: pointer;
}

svg {
  color: var(--ink-soft);
}

.open span {
  font-size: 14px;
}

.attention {
  color: var(--warning);
}
</style>
