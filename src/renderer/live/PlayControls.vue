<script setup lang="ts">
import { Pause, Play, RotateCcw } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { SPEEDS, type Player } from './player';

const { player } = defineProps<{ player: Player; disabled: boolean }>();
defineEmits<{ restart: [] }>();

const { playing, speed, sites, absorbed } = player;
</script>

<template>
  <div class="row play-controls">
    <NButton class="play" type="primary" :disabled="disabled || absorbed" @click="player.setPlaying(!playing)">
      <template #icon><component :is="playing ? Pause : Play" :size="16" /></template>
      {{ playing ? 'Pause' : 'Play' }}
    </NButton>
    <NButton title="N trials" :disabled="disabled || absorbed" @click="player.step(sites.length)">Step</NButton>
    <NButton title="One site is updated" :disabled="disabled || absorbed" @click="player.step(1)">One trial</NButton>
    <label class="speed">
      <span class="muted">Up to {{ speed.toLocaleString('en') }} {{ speed === 1 ? 'step' : 'steps' }}/s</span>
      <input
        type="range"
        min="0"
        :max="SPEEDS.length - 1"
        :value="SPEEDS.indexOf(speed)"
        aria-label="Speed"
        :aria-valuetext="`${speed} steps a second`"
        @input="speed = SPEEDS[($event.target as HTMLInputElement).valueAsNumber]"
      />
    </label>
    <NButton :disabled @click="$emit('restart')">
      <template #icon><RotateCcw :size="15" /></template>
      Restart
    </NButton>
  </div>
</template>

<style scoped>
.play {
  width: 92px;
}

.speed {
  display: grid;
  width: 150px;
  margin: 0 10px;
  font-size: 13px;
}
</style>
