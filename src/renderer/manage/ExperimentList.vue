<script setup lang="ts">
import { Plus, Undo2 } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { Experiment } from '../../project/project';
import { settingsOf } from '../design/describe';
import StatusLine from '../experiment/StatusLine.vue';
import { useMenu } from '../shell/menu';
import { useExperiments } from '../stores/experiments';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';
import { hasWords } from './search';

const open = useProject();
const view = useView();
const experiments = useExperiments();

const query = ref('');
const search = useTemplateRef('search');
useMenu({ find: () => search.value?.select() });

function matches({ name, notes, design }: Experiment): boolean {
  return hasWords([name, notes, ...settingsOf(design, open.project.networks).values()].join(' '), query.value);
}

const listed = computed(() =>
  query.value.trim() ? open.project.experiments.filter(matches) : open.project.experiments,
);

const list = useTemplateRef('list');
// A search that hides a new experiment would make it seem lost.
watch(
  () => open.project.experiments.length,
  (count, before) => count > before && (query.value = ''),
);
watch(
  () => [view.selected?.id, view.screen, listed.value.length].join(),
  () => list.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);

const dragged = ref<string>();
const target = ref<string>();

function onDragOver(event: DragEvent, id: string): void {
  if (!dragged.value) return;
  event.preventDefault();
  target.value = id;
}

async function dropOn(experiment: Experiment): Promise<void> {
  if (dragged.value)
    await open.send({ type: 'move', id: dragged.value, index: open.project.experiments.indexOf(experiment) });
}

async function moveBy({ currentTarget }: Event, experiment: Experiment, places: number): Promise<void> {
  await experiments.moveBy(experiment, places);
  await nextTick();
  (currentTarget as HTMLElement).focus();
}
</script>

<template>
  <div class="experiment-list">
    <input
      v-show="open.project.experiments.length > 1 || query"
      ref="search"
      v-model="query"
      type="search"
      class="control"
      placeholder="Search experiments"
      aria-label="Search experiments"
    />
    <ul ref="list" aria-label="Experiments">
      <li
        v-for="experiment in listed"
        :key="experiment.id"
        draggable="true"
        :class="{ target: target === experiment.id && dragged !== target }"
        @dragstart="dragged = experiment.id"
        @dragend="dragged = target = undefined"
        @dragover="onDragOver($event, experiment.id)"
        @drop="dropOn(experiment)"
      >
        <button
          type="button"
          class="rail-item"
          :title="experiment.name"
          :aria-current="view.screen === 'experiment' && view.selected?.id === experiment.id ? 'page' : undefined"
          @click="view.show(experiment.id)"
          @keydown.alt.up.prevent="moveBy($event, experiment, -1)"
          @keydown.alt.down.prevent="moveBy($event, experiment, 1)"
          @keydown.delete="experiments.remove(experiment, 'delete')"
        >
          <span class="lines">
            <span class="truncate">{{ experiment.name }}</span>
            <StatusLine :experiment />
          </span>
        </button>
      </li>
    </ul>
    <p v-if="query.trim() && listed.length === 0" class="nothing muted" role="status">
      No name, note or setting matches. Try fewer words.
    </p>
    <button type="button" class="rail-item muted" @click="experiments.add()"><Plus :size="16" /> New experiment</button>
    <button v-if="open.status?.undo" type="button" class="rail-item muted" @click="experiments.undo()">
      <Undo2 :size="16" /> <span class="truncate">Undo: {{ open.status.undo }}</span>
    </button>
  </div>
</template>

<style scoped>
.experiment-list {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

input {
  min-height: 30px;
  margin-bottom: 6px;
  padding-block: 3px;
  border-color: var(--line);
  font-size: 14px;
  color-scheme: dark;
}

ul {
  margin: 0 0 2px;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}

.target {
  border-radius: 6px;
  outline: 1px dashed var(--accent);
  outline-offset: -1px;
}

.lines {
  display: grid;
  min-width: 0;
  line-height: 1.35;
}

.nothing {
  padding: 4px 10px 8px;
  font-size: 13.5px;
}
</style>
