<script setup lang="ts" generic="Value">
import type { Option } from './option';
import OptionGroup from './OptionGroup.vue';

/** One of a few options. */
defineProps<{ label: string; options: readonly Option<Value>[]; error?: string; hideLabel?: boolean }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <OptionGroup :label :options :error :hide-label :chosen="[chosen]" @pick="chosen = $event" />
</template>
