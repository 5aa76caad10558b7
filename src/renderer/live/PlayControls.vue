<script setup lang="ts">
import { Pause, Play, RotateCcw } from '@lucide/vue';
import AppButton from '../components/AppButton.vue';
import StopRange from '../components/StopRange.vue';
import { SPEEDS, type Player } from './player';

const { player } = defineProps<{ player: Player; disabled: boolean }>();
defineEmits<{ restart: [] }>();

const { playing, speed, sites, absorbed, isSynchronous } = player;
</script>

<template>
  <div class="row play-controls">
    <AppButton
      :icon="playing ? Pause : Play"
      class="play"
      primary
      :disabled="disabled || absorbed"
      @click="player.setPlaying(!playing)"
    >
      {{ playing ? 'Pause' : 'Play' }}
    </AppButton>
    <AppButton title="N trials" :disabled="disabled || absorbed" @click="player.step(sites.length)">Step</AppButton>
    <AppButton
      v-if="!isSynchronous"
      title="One site is updated"
      :disabled="disabled || absorbed"
      @click="player.step(1)"
      >One trial</AppButton
    >
    <label class="speed">
      <span class="muted">Up to {{ speed.toLocaleString('en') }} {{ speed === 1 ? 'step' : 'steps' }}/s</span>
      <StopRange v-model="speed" :stops="SPEEDS" unit="steps a second" aria-label="Speed" />
    </label>
    <AppButton :icon="RotateCcw" :disabled @click="$emit('restart')"> Restart </AppButton>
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

@media (max-width: 1120px) {
  .play-controls {
    gap: 6px;
  }

  .speed {
    width: 124px;
    margin: 0 4px;
  }
}
</style>
