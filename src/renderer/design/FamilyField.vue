<script setup lang="ts">
import type { Family } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Option } from '../components/option';
import OptionGroup from '../components/OptionGroup.vue';

defineProps<{ error?: string }>();
const families = defineModel<Family[]>({ required: true });

const CHOICES: Option<Family['kind']>[] = [
  { value: 'equal', label: 'α = β', description: 'Same reach' },
  { value: 'nearest-competition', label: 'β = ∞', description: 'Local competition' },
  { value: 'nearest-interaction', label: 'α = ∞', description: 'Local interaction' },
  { value: 'ratio', label: 'α = *k*β', description: 'Fixed ratio' },
  { value: 'grid', label: 'α × β', description: 'Free grid' },
];

const isChosen = (kind: Family['kind']): boolean => families.value.some((family) => family.kind === kind);

function toggle(kind: Family['kind']): void {
  const added: Family = kind === 'ratio' ? { kind, ratio: SETTINGS.ratio.initial } : { kind };
  families.value = isChosen(kind)
    ? families.value.filter((family) => family.kind !== kind)
    : [...families.value, added];
}
</script>

<template>
  <OptionGroup
    label="Families of exponents"
    hint="choose one or more"
    look="tiles"
    multiple
    :options="CHOICES"
    :chosen="families.map(({ kind }) => kind)"
    :error
    @pick="toggle"
  />
</template>
