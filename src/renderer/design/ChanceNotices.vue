<script setup lang="ts">
// The default ω and lattice suit long averages, but leave runs from a start to chance.
import { computed } from 'vue';
import { initialValue, listedParameters } from '../../engine/experiment/design';
import type { Design } from '../../engine/experiment/schema';
import { sitesOf } from '../../engine/structures/stored';
import AppButton from '../components/AppButton.vue';
import NoticeBox from '../components/NoticeBox.vue';
import { startOf } from '../start/stored';
import { FEW_SITES } from './edits';

const props = defineProps<{ design: Design }>();
const emit = defineEmits<{ change: [changes: Partial<Design>] }>();

const BETTER = { omega: 1, side: 50 };
type Advised = keyof typeof BETTER;

function isUntouched(id: Advised): boolean {
  const { design } = props;
  const values = design.values[id];
  return (
    values?.length === 1 &&
    values[0] === initialValue(id, design.question) &&
    listedParameters(design).includes(id) &&
    startOf(design) !== undefined &&
    design.method.kind !== 'exact'
  );
}

/** A painted pattern fits one size alone. */
const isSmallLattice = computed(() => {
  const { design } = props;
  const { structure, question } = design;
  if (structure.kind === 'network' || !isUntouched('side') || startOf(design)?.kind === 'pattern') return false;
  return sitesOf(structure, { side: initialValue('side', question) }) <= FEW_SITES;
});

function improve(id: Advised): void {
  emit('change', { values: { ...props.design.values, [id]: [BETTER[id]] } });
}
</script>

<template>
  <NoticeBox v-if="isUntouched('omega')">
    Selection is weak, at <i>ω</i> = {{ design.values.omega?.[0] }}. A small population is then ruled mostly by chance,
    and it takes very many runs to see a trend.
    <template #actions>
      <AppButton size="small" @click="improve('omega')">Set ω to {{ BETTER.omega }}</AppButton>
    </template>
  </NoticeBox>
  <NoticeBox v-if="isSmallLattice">
    The lattice is small, at <i>L</i> = {{ design.values.side?.[0] }}. Strategies that would last side by side on a
    larger one can then die out by chance.
    <template #actions>
      <AppButton size="small" @click="improve('side')">Set L to {{ BETTER.side }}</AppButton>
    </template>
  </NoticeBox>
</template>
