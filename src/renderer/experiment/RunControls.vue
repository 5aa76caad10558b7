<script setup lang="ts">
import { Pause, Play, Square } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { useProject } from '../stores/project';

const { stopLabel = 'Stop' } = defineProps<{ stopLabel?: string }>();
defineEmits<{ stop: [] }>();

const open = useProject();
const paused = computed(() => open.status?.state === 'paused');
</script>

<template>
  <NButton title="What is done is kept, and Run goes on from there" @click="$emit('stop')">
    <template #icon><Square :size="14" /></template>
    {{ stopLabel }}
  </NButton>
  <NButton type="primary" @click="open.send({ type: paused ? 'resume' : 'pause' })">
    <template #icon><component :is="paused ? Play : Pause" :size="15" /></template>
    {{ paused ? 'Resume' : 'Pause' }}
  </NButton>
</template>
