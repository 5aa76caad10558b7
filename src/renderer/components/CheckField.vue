<script setup lang="ts">
defineProps<{ disabled?: boolean }>();
const checked = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="check-field"><input v-model="checked" type="checkbox" :disabled /><slot /></label>
</template>

<style scoped>
.check-field {
  display: flex;
  align-items: baseline;
  gap: 6px;
  width: fit-content;
  overflow-wrap: anywhere;
}

input {
  position: relative;
  top: 1px;
  margin: 0;
}
</style>
