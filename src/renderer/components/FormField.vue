<script setup lang="ts">
import { CircleHelp } from '@lucide/vue';
import { ref, useId } from 'vue';
import RichText from './RichText.vue';

defineProps<{ label: string; symbol?: string; help?: string; error?: string; note?: string }>();

const id = useId();
const helpShown = ref(false);
</script>

<template>
  <div class="form-field">
    <div class="heading">
      <label :for="id">{{ label }}</label>
      <RichText v-if="symbol" :text="symbol" symbol />
      <button
        v-if="help"
        type="button"
        class="help-button"
        :title="helpShown ? undefined : help"
        :aria-label="`About ${label.toLowerCase()}`"
        :aria-expanded="helpShown"
        @click="helpShown = !helpShown"
      >
        <CircleHelp :size="14" />
      </button>
    </div>
    <slot :id="id" :described-by="`${id}-about`" />
    <div :id="`${id}-about`" class="about">
      <p v-if="error" class="error" role="alert">{{ error }}</p>
      <p v-else-if="note" class="muted"><RichText :text="note" /></p>
      <p v-if="help && helpShown" class="help"><RichText :text="help" /></p>
    </div>
  </div>
</template>

<style scoped>
.form-field {
  min-width: 0;
}

.heading {
  display: flex;
  align-items: baseline;
  gap: 6px;
  height: 22px;
  margin-bottom: 3px;
  white-space: nowrap;
}

label {
  font-size: 14px;
  font-weight: 600;
}

.help-button {
  display: flex;
  align-self: center;
  margin-left: -3px;
  padding: 3px;
  border: 0;
  border-radius: 50%;
  background: none;
  color: var(--ink-soft);
  cursor: pointer;
}

.help-button:is(:hover, [aria-expanded='true']) {
  color: var(--accent);
}

.about p {
  margin-top: 4px;
  font-size: 13.5px;
  line-height: 1.35;
  overflow-wrap: anywhere;
}

.error {
  color: var(--danger);
}

.help {
  padding: 7px 10px;
  border-radius: 6px;
  background: var(--accent-soft);
}
</style>
