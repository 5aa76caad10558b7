<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import CheckField from '../components/CheckField.vue';
import type { Portrait } from './describe';
import PortraitCard from './PortraitCard.vue';

const props = defineProps<{ portraits?: Portrait[]; busy?: boolean; note?: string }>();
const named = defineModel<boolean>('named', { default: false });
const panel = useTemplateRef('panel');
// The picture grows to make room for the names.
watch(named, () => panel.value?.scrollIntoView({ block: 'nearest' }), { flush: 'post' });
const hasNames = computed(() => props.portraits?.every(({ names }) => names) ?? false);
const caption = computed(() =>
  [props.note, ...new Set(props.portraits?.map(({ caption }) => caption))].join(' ').trim(),
);
</script>

<template>
  <div
    ref="panel"
    class="portrait-panel"
    :class="{ busy }"
    role="group"
    aria-label="Picture and statistics"
    :aria-busy="busy"
  >
    <div v-if="portraits" class="portraits">
      <PortraitCard v-for="portrait in portraits" :key="portrait.title" :portrait :named="named && hasNames" />
    </div>
    <p v-else class="muted waiting" role="status">Drawing the population…</p>
    <div v-if="portraits" class="foot">
      <CheckField v-if="hasNames" v-model="named">Show names</CheckField>
      <p class="muted caption">{{ caption }}</p>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.portrait-panel {
  padding: 10px 14px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--ground);
}

.portraits {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-evenly;
  gap: 12px 14px;
}

.busy .portraits {
  opacity: 0.45;
  transition: opacity 0.2s 0.3s;
}

.waiting {
  display: grid;
  place-items: center;
  height: 160px;
}

.foot {
  display: flex;
  align-items: center;
  gap: 12px;
  margin-top: 6px;
}

.foot:not(:has(.caption:empty:only-child)) {
  min-height: 30px;
}

.caption {
  flex: 1;
  font-size: 13px;
}
</style>
