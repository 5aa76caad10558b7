<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';

/** A name that formulas use. It is taken when the field is left, so that they never follow a half-typed one. */
const props = defineProps<{ name: string; label: string; problemWith: (typed: string) => string | undefined }>();
const emit = defineEmits<{ rename: [typed: string] }>();

const id = useId();
const text = ref(props.name);
watch(
  () => props.name,
  (name) => (text.value = name),
);
const problem = computed(() => props.problemWith(text.value));
</script>

<template>
  <div class="name-input">
    <input
      v-model="text"
      class="control"
      autocomplete="off"
      spellcheck="false"
      :aria-label="label"
      :aria-describedby="id"
      :aria-invalid="!!problem"
      @change="problem || emit('rename', text)"
    />
    <p v-if="problem" :id role="alert">
      {{ problem }} <template v-if="text !== name">It is still {{ name }}.</template>
    </p>
  </div>
</template>

<style scoped>
.name-input {
  min-width: 0;
}

input {
  font-weight: 600;
}

p {
  margin-top: 4px;
  color: var(--danger);
  font-size: 13.5px;
  font-weight: 400;
  line-height: 1.35;
  overflow-wrap: anywhere;
}
</style>
