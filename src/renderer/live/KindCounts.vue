<script setup lang="ts">
import { useId } from 'vue';
import type { Kind } from './kinds';

/** How many play each strategy. While `choosing`, each is also a colour to paint with. */
defineProps<{ kinds: Kind[]; counts: number[]; steps: string; choosing: boolean }>();
const brush = defineModel<number>({ required: true });
const group = useId();
</script>

<template>
  <dl :class="{ many: kinds.length > 2 }">
    <template v-for="({ name, label, colour }, strategy) in kinds" :key="name">
      <dt :style="{ '--kind': colour }" :title="label === name ? name : `${label} (${name})`">
        <label v-if="choosing" class="truncate">
          <input v-model="brush" type="radio" :name="group" :value="strategy" :aria-label="`Paint ${label}`" />{{
            label
          }}
        </label>
        <span v-else class="key truncate">{{ label }}</span>
      </dt>
      <dd>{{ counts[strategy]?.toLocaleString('en') }}</dd>
    </template>
    <dt>Steps</dt>
    <dd>{{ steps }}</dd>
  </dl>
</template>

<style scoped>
dl {
  width: 96px;
  margin: 0;
}

dt {
  min-width: 0;
  color: var(--ink-soft);
  font-size: 13.5px;
}

dt > * {
  display: block;
}

dd {
  margin: 0 0 10px;
  font: 560 22px/1.15 var(--font-serif);
  font-variant-numeric: tabular-nums;
}

.many {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: baseline;
  gap: 0 6px;
  width: 156px;
  line-height: 20px;
}

.many dd {
  min-width: 40px;
  margin: 0;
  font-size: 15px;
  text-align: right;
}

.key::before,
input {
  content: '';
  display: inline-block;
  width: 10px;
  height: 10px;
  margin: 0 6px 0 0;
  border-radius: 50%;
  background: var(--kind);
}

label {
  cursor: pointer;
}

label:has(:checked) {
  color: var(--ink);
  font-weight: 700;
}

input {
  appearance: none;
  margin: 0 6px 0 4px;
}

input:checked {
  box-shadow:
    0 0 0 1.5px var(--surface),
    0 0 0 3px var(--ink);
}
</style>
