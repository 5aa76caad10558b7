<script setup lang="ts">
import { nextTick } from 'vue';

/** Stands for choices that most users leave alone, until it is pressed. */
defineProps<{ summary: string; label: string }>();
const emit = defineEmits<{ unfold: [] }>();

/** The link gives way to the choices, and passes the keyboard on to them. */
async function unfold({ currentTarget }: Event): Promise<void> {
  const before = (currentTarget as HTMLElement).parentElement?.previousElementSibling;
  emit('unfold');
  await nextTick();
  before?.nextElementSibling?.querySelector<HTMLElement>('input, select')?.focus();
}
</script>

<template>
  <div class="row">
    <span>{{ summary }}</span>
    <button type="button" class="link-button" @click="unfold">{{ label }}</button>
  </div>
</template>

<style scoped>
.row {
  justify-content: space-between;
}
</style>
