<script setup lang="ts">
import FormField from './FormField.vue';

defineProps<{
  label: string;
  help?: string;
  error?: string;
  note?: string;
  placeholder?: string;
  multiline?: boolean;
}>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <FormField v-slot="{ id, describedBy }" :label :help :error :note>
    <textarea
      v-if="multiline"
      :id
      v-model="text"
      class="control"
      rows="5"
      :placeholder
      :aria-describedby="describedBy"
    />
    <input
      v-else
      :id
      v-model="text"
      class="control"
      :placeholder
      :aria-describedby="describedBy"
      :aria-invalid="!!error"
    />
  </FormField>
</template>

<style scoped>
textarea {
  display: block;
  resize: vertical;
}
</style>
