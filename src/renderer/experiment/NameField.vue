<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import type { Experiment } from '../../project/project';
import { useProject } from '../stores/project';

const props = defineProps<{ experiment: Experiment }>();
const open = useProject();

const input = useTemplateRef('input');
const text = ref(props.experiment.name);
let before = text.value;

// Each keystroke is kept, so that quitting in the middle loses nothing. An emptied field keeps the old name.
watch(text, (typed) => open.send({ type: 'rename', id: props.experiment.id, name: typed.trim() || before }));

function finish(): void {
  text.value = before = text.value.trim() || before;
}

function revert(): void {
  text.value = before;
}

defineExpose({ select: () => input.value?.select() });
</script>

<template>
  <h1 class="visually-hidden">{{ experiment.name }}</h1>
  <input
    ref="input"
    v-model="text"
    aria-label="Name of the experiment"
    title="Click to rename"
    maxlength="200"
    @blur="finish"
    @keydown.enter="input?.blur()"
    @keydown.esc="revert"
  />
</template>

<style scoped>
input {
  flex: 1;
  min-width: 0;
  margin-left: -8px;
  padding: 2px 7px;
  border: 1px solid transparent;
  border-radius: 6px;
  background: none;
  outline-offset: -1px;
  font: 560 24px/1.25 var(--font-serif);
  letter-spacing: -0.01em;
  text-overflow: ellipsis;
}

input:is(:hover, :focus) {
  border-color: var(--line);
  background: var(--surface);
}
</style>
