<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue';
import IconButton from '../components/IconButton.vue';
import { useHistories } from '../stores/history';

const histories = useHistories();
</script>

<template>
  <span v-if="histories.target" class="undo-buttons">
    <IconButton
      v-for="(icon, direction) in { undo: Undo2, redo: Redo2 }"
      :key="direction"
      :label="direction === 'undo' ? 'Undo the last edit' : 'Redo the edit'"
      :icon
      :disabled="!histories.target.can(direction)"
      @click="histories.target.step(direction)"
    />
  </span>
</template>

<style scoped>
.undo-buttons {
  display: flex;
}
</style>
