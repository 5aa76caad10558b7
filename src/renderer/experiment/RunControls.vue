<script setup lang="ts">
import { Pause, Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import { useProject } from '../stores/project';

const { stopLabel = 'Stop' } = defineProps<{ stopLabel?: string }>();
defineEmits<{ stop: [] }>();

const open = useProject();
const paused = computed(() => open.status?.state === 'paused');
</script>

<template>
  <AppButton :icon="Square" title="What is done is kept, and Run goes on from there" @click="$emit('stop')">
    {{ stopLabel }}
  </AppButton>
  <AppButton :icon="paused ? Play : Pause" primary @click="open.send({ type: paused ? 'resume' : 'pause' })">
    {{ paused ? 'Resume' : 'Pause' }}
  </AppButton>
</template>
