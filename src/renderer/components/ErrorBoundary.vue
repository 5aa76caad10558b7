<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { onErrorCaptured, ref, watch } from 'vue';
import { messageOf } from '../../engine/errors';
import AppButton from './AppButton.vue';
import EmptyState from './EmptyState.vue';

/** `showing` names what is inside: when it changes, an earlier failure is forgotten. */
const props = defineProps<{ showing?: string }>();

const failure = ref<string>();
watch(
  () => props.showing,
  () => (failure.value = undefined),
);

// Vue names the phase in words during development, and by a link ending in its code in a build: 0 is setup, 1 render.
const DRAWING = /setup function|render function|runtime-[01]$/;

onErrorCaptured((error, _component, phase) => {
  if (!DRAWING.test(phase)) return true;
  console.error(error);
  failure.value = messageOf(error);
  return false;
});
</script>

<template>
  <EmptyState v-if="failure" title="This could not be shown" :icon="CircleAlert">
    {{ failure }} Your project is unharmed. Try again, or undo the last thing you changed.
    <template #actions><AppButton @click="failure = undefined">Try again</AppButton></template>
  </EmptyState>
  <slot v-else />
</template>
