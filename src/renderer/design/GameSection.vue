<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { isSearch, listedParameters } from '../../engine/experiment/design';
import { addCostsNearTheory } from '../../engine/experiment/refine';
import type { Design } from '../../engine/experiment/schema';
import { isGameParameter } from '../../engine/experiment/parameters';
import { playIn } from '../../engine/experiment/play';
import type { Networks } from '../../engine/experiment/task';
import { countPoints, type Problem } from '../../engine/experiment/validate';
import { questionOf } from '../../engine/questions';
import SectionCard from '../components/SectionCard.vue';
import { useNotices } from '../stores/notices';
import GameFields from '../structure/GameFields.vue';
import { populationParameters } from '../structure/population';
import { theoryPending } from '../theory/background';
import { counted } from '../wording';
import ValuesField from './ValuesField.vue';

const props = defineProps<{ design: Design; problems: Problem[]; networks: Networks }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();
const notices = useNotices();

const listed = computed(() => listedParameters(props.design));
const others = computed(() => {
  const shaping = populationParameters(props.design);
  return listed.value.filter((id) => id !== 'cost' && !shaping.includes(id) && !isGameParameter(id));
});
const isBracketed = computed(() => !isSearch(props.design) && questionOf(props.design.question).bracket !== undefined);
const extraCount = computed(() =>
  props.problems.length > 0 ? undefined : countPoints(props.design) - countPoints({ ...props.design, extraCosts: [] }),
);

/** A design leaves out what is at its default, and as a change that has to be said. */
function replace(next: Design): void {
  emit('change', { ...next, ...playIn(next), selection: next.selection });
}

function addCosts(): void {
  if (props.problems.length > 0) return notices.notify(props.problems[0].message, { tone: 'warning' });
  const next = addCostsNearTheory(props.design, props.networks);
  // For a large population this has only set the theory going, and it is tried again when that is done.
  queueMicrotask(() => {
    awaitsTheory.value = theoryPending.value;
    if (awaitsTheory.value) return;
    if (next !== props.design) return emit('change', { extraCosts: next.extraCosts });
    notices.notify(
      'Theory has no further costs to suggest here. Run a coarse grid, then choose “Narrow the brackets”.',
      { tone: 'info' },
    );
  });
}

const awaitsTheory = ref(false);
watch(theoryPending, (pending) => !pending && awaitsTheory.value && addCosts());
</script>

<template>
  <SectionCard title="Game and selection" lead="These take lists too, and ranges such as 0 to 0.5 step 0.05.">
    <GameFields :model-value="design" :problems @update:model-value="replace">
      <template #values="{ id }">
        <ValuesField v-if="listed.includes(id)" :id :key="id" :design :problems @change="emit('change', $event)" />
        <p v-else class="muted">The search varies it.</p>
      </template>
      <ValuesField v-for="id in others" :id :key="id" :design :problems @change="emit('change', $event)" />
      <template #below>
        <div v-if="listed.includes('cost')">
          <ValuesField id="cost" :design :problems @change="emit('change', $event)" />
          <p v-if="isBracketed || (!isSearch(design) && design.extraCosts.length > 0)" class="extra row">
            <button v-if="isBracketed" type="button" class="link-button" @click="addCosts">
              Add fine costs near each predicted threshold
            </button>
            <span v-if="awaitsTheory" class="muted" role="status">Working out the theory…</span>
            <template v-else-if="design.extraCosts.length">
              <span v-if="extraCount !== undefined" class="muted">They add {{ counted(extraCount, 'point') }}.</span>
              <button type="button" class="link-button" @click="emit('change', { extraCosts: [] })">Remove them</button>
            </template>
          </p>
        </div>
      </template></GameFields
    >
  </SectionCard>
</template>

<style scoped>
.extra {
  margin-top: 6px;
  font-size: 14px;
}
</style>
