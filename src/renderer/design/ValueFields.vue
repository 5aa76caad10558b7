<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { hasFamilies, listedParameters } from '../../engine/experiment/design';
import { PARAMETERS, type ParameterId } from '../../engine/experiment/parameters';
import { addCostsNearTheory } from '../../engine/experiment/refine';
import type { Design } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Networks } from '../../engine/experiment/task';
import { countPoints, type Problem } from '../../engine/experiment/validate';
import NumberField from '../components/NumberField.vue';
import ValueListField from '../components/ValueListField.vue';
import { useNotices } from '../stores/notices';
import { theoryPending } from '../theory/background';
import { counted } from '../wording';
import { problemAt } from './edits';
import FamilyField from './FamilyField.vue';

const props = defineProps<{ design: Design; problems: Problem[]; networks: Networks }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();
const notices = useNotices();

const listed = computed(() => listedParameters(props.design));
const coupled = computed(() => hasFamilies(props.design.structure));
const exponents = computed(() => listed.value.filter((id) => coupled.value && (id === 'alpha' || id === 'beta')));
const others = computed(() =>
  listed.value.filter((id) => id !== 'cost' && !exponents.value.some((other) => other === id)),
);
const extraCount = computed(() =>
  props.problems.length > 0 ? undefined : countPoints(props.design) - countPoints({ ...props.design, extraCosts: [] }),
);

function fieldFor(id: ParameterId): InstanceType<typeof ValueListField>['$props'] {
  return {
    parameter: PARAMETERS[id],
    modelValue: props.design.values[id] ?? [],
    error: problemAt(props.problems, `values.${id}`),
    'onUpdate:modelValue': (list) => emit('change', { values: { ...props.design.values, [id]: list } }),
  };
}

function setRatio(index: number, ratio: number): void {
  emit('change', { families: props.design.families.with(index, { kind: 'ratio', ratio }) });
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
  <div class="field-grid">
    <ValueListField v-for="id in others" :key="id" v-bind="fieldFor(id)" />
  </div>
  <template v-if="coupled">
    <FamilyField
      :model-value="design.families"
      :error="problemAt(problems, 'families')"
      @update:model-value="emit('change', { families: $event })"
    />
    <div class="lists">
      <ValueListField v-for="id in exponents" :key="id" v-bind="fieldFor(id)" />
      <template v-for="(family, index) in design.families" :key="index">
        <NumberField
          v-if="family.kind === 'ratio'"
          :model-value="family.ratio"
          :parameter="SETTINGS.ratio"
          @update:model-value="setRatio(index, $event)"
        />
      </template>
    </div>
  </template>
  <div v-if="listed.includes('cost')">
    <ValueListField v-bind="fieldFor('cost')" />
    <p class="extra row">
      <button type="button" class="link-button" @click="addCosts">Add fine costs near each predicted threshold</button>
      <span v-if="awaitsTheory" class="muted" role="status">Working out the theory…</span>
      <template v-else-if="design.extraCosts.length">
        <span v-if="extraCount !== undefined" class="muted">They add {{ counted(extraCount, 'point') }}.</span>
        <button type="button" class="link-button" @click="emit('change', { extraCosts: [] })">Remove them</button>
      </template>
    </p>
  </div>
</template>

<style scoped>
.lists {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
  gap: 14px 18px;
}

.extra {
  margin-top: 6px;
  font-size: 14px;
}
</style>
