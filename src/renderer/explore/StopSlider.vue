<script setup lang="ts">
import { useId } from 'vue';
import type { Parameter } from '../../engine/experiment/parameters';
import { formatValue } from '../../project/input/numbers';
import RichText from '../components/RichText.vue';
import StopRange from '../components/StopRange.vue';

defineProps<{ parameter: Parameter; stops: number[] }>();
const value = defineModel<number>({ required: true });
const id = useId();
</script>

<template>
  <div class="stop-slider" :title="parameter.help">
    <label :for="id">{{ parameter.label }}</label>
    <span aria-hidden="true"><RichText :text="parameter.symbol" symbol /> = {{ formatValue(value) }}</span>
    <StopRange :id v-model="value" :stops />
  </div>
</template>

<style scoped>
.stop-slider {
  display: flex;
  flex-wrap: wrap;
  align-content: end;
  justify-content: space-between;
  align-items: baseline;
  gap: 3px 8px;
  font-size: 14px;
  font-variant-numeric: tabular-nums;
}

label {
  font-weight: 600;
}

/* Always on two lines, so that the slider holds still while its number changes. */
@media (max-width: 1120px) {
  label {
    width: 100%;
  }
}
</style>
