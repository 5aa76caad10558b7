<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Structure } from '../../engine/experiment/schema';
import { networksFor } from '../../project/import/identity';
import IconButton from '../components/IconButton.vue';
import { useProject } from '../stores/project';

/** Lets a network that was imported by mistake leave the project. `chosen` may not be saved yet. */
const props = defineProps<{ chosen: Structure }>();
const open = useProject();

const unused = computed(() => {
  const { experiments, networks } = open.project;
  const structures = [props.chosen, ...experiments.map(({ design }) => design.structure)];
  const used = structures.flatMap((structure) => Object.keys(networksFor(structure, networks)));
  return Object.entries(networks).filter(([id]) => !used.includes(id));
});
</script>

<template>
  <div v-if="unused.length > 0" class="row">
    <span class="muted">In the project, but in no experiment:</span>
    <span v-for="[id, { name }] in unused" :key="id" class="network">
      {{ name }}
      <IconButton
        :label="`Remove ${name} from the project`"
        :icon="Trash2"
        @click="open.send({ type: 'remove-network', id })"
      />
    </span>
  </div>
</template>

<style scoped>
.row {
  font-size: 14px;
}

.network {
  display: inline-flex;
  align-items: center;
  gap: 2px;
  overflow-wrap: anywhere;
}
</style>
