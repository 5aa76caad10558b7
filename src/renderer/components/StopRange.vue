<script setup lang="ts">
import { computed } from 'vue';
import { formatValue } from '../../project/input/numbers';

/** A slider with uneven, rising stops. A value between two shows at the lower. */
const props = defineProps<{ stops: readonly number[]; unit?: string }>();
const value = defineModel<number>({ required: true });

const position = computed(() => props.stops.findLastIndex((stop) => stop <= value.value));
</script>

<template>
  <input
    type="range"
    min="0"
    :max="stops.length - 1"
    :value="Math.max(0, position)"
    :aria-valuetext="[formatValue(value), unit].join(' ').trim()"
    @input="value = stops[($event.target as HTMLInputElement).valueAsNumber]"
  />
</template>
