<script setup lang="ts" generic="Value">
import { ChevronDown } from '@lucide/vue';
import { computed } from 'vue';
import FormField from './FormField.vue';
import type { Option } from './option';

const props = defineProps<{
  label: string;
  options: readonly Option<Value>[];
  help?: string;
  error?: string;
  note?: string;
  disabled?: boolean;
}>();
const chosen = defineModel<Value>({ required: true });

const description = computed(() => props.options.find(({ value }) => value === chosen.value)?.description);
</script>

<template>
  <FormField v-slot="{ id, describedBy }" :label :help :error :note="note ?? description">
    <div class="select">
      <select :id v-model="chosen" class="control" :disabled :aria-describedby="describedBy" :aria-invalid="!!error">
        <option v-for="(option, index) in options" :key="index" :value="option.value" :disabled="option.disabled">
          {{ option.label }}
        </option>
      </select>
      <ChevronDown :size="16" />
    </div>
  </FormField>
</template>

<style scoped>
.select {
  position: relative;
}

select {
  padding-right: 30px;
  appearance: none;
  text-overflow: ellipsis;
}

svg {
  position: absolute;
  top: 9px;
  right: 9px;
  color: var(--ink-soft);
  pointer-events: none;
}
</style>
