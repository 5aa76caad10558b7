<script setup lang="ts">
import { Columns3, X } from '@lucide/vue';
import IconButton from '../components/IconButton.vue';
import { useProject } from '../stores/project';
import { useView } from '../stores/view';

const open = useProject();
const view = useView();
const api = window.ringside.project;
</script>

<template>
  <div v-if="open.state" class="project-heading">
    <div class="names">
      <p class="name truncate" :title="open.state.unsaved ? undefined : open.state.status.path">
        {{ open.state.name }}
      </p>
      <p v-if="open.state.status.saveError" class="saving failed">Not saved</p>
      <p
        v-else-if="open.state.status.fileHeld"
        class="saving muted"
        role="status"
        title="Another program, such as a virus scanner or a sync client, has the file open. Your work goes on, and is saved when the file is free."
      >
        File in use; will save soon
      </p>
      <button v-else-if="open.state.unsaved" type="button" class="saving link-button" @click="api.save()">
        Save project…
      </button>
      <p v-else class="saving muted">Saves as you work</p>
    </div>
    <IconButton
      v-if="open.project.experiments.length > 1"
      label="Compare settings"
      :icon="Columns3"
      @click="view.dialog = 'compare'"
    />
    <IconButton label="Close project" :icon="X" @click="api.close()" />
  </div>
</template>

<style scoped>
.project-heading {
  display: flex;
  align-items: start;
  padding: 12px 0 0 10px;
  border-top: 1px solid var(--line);
}

.names {
  flex: 1;
  min-width: 0;
}

.name {
  font: 560 16px/1.5 var(--font-serif);
}

.saving {
  display: block;
  font-size: 13px;
}

.failed {
  color: var(--danger);
}
</style>
