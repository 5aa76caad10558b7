<script setup lang="ts">
import { ref } from 'vue';
import type { SpaceTime } from '../../figures/space-time';
import MenuButton from '../components/MenuButton.vue';
import ExportDialog from './ExportDialog.vue';
import { useExports } from './use-exports';

const props = defineProps<{ diagram: () => SpaceTime }>();

const { exports } = window.ringside;
const { copy } = useExports();
const open = ref(false);
// The diagram as it was when the user chose to save it: the population may be running on.
let chosen: SpaceTime;

function choose(): void {
  chosen = props.diagram();
  open.value = true;
}

const items = [
  { label: 'Save diagram…', run: choose },
  { label: 'Copy diagram', run: () => copy('the diagram', () => exports.copyFigure({ diagram: props.diagram() })) },
];
</script>

<template>
  <span>
    <MenuButton label="Export" :items small />
    <ExportDialog
      v-model:show="open"
      title="Save diagram"
      :asks="['format', 'dpi']"
      :run="({ exportFormat, exportDpi }) => exports.saveFigure({ diagram: chosen }, exportFormat, exportDpi)"
    />
  </span>
</template>
