<script setup lang="ts">
import type { Family } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import RichText from '../components/RichText.vue';

defineProps<{ error?: string }>();
const families = defineModel<Family[]>({ required: true });

const CHOICES: { kind: Family['kind']; label: string; meaning: string }[] = [
  { kind: 'equal', label: 'α = β', meaning: 'Same reach' },
  { kind: 'nearest-competition', label: 'β = ∞', meaning: 'Local competition' },
  { kind: 'nearest-interaction', label: 'α = ∞', meaning: 'Local interaction' },
  { kind: 'ratio', label: 'α = *k*β', meaning: 'Fixed ratio' },
  { kind: 'grid', label: 'α × β', meaning: 'Free grid' },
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
  <fieldset>
    <legend>Families of exponents <span class="muted">(choose one or more)</span></legend>
    <div class="choices">
      <label v-for="{ kind, label, meaning } in CHOICES" :key="kind">
        <input type="checkbox" :checked="isChosen(kind)" @change="toggle(kind)" />
        <RichText class="formula" :text="label" />
        <span class="meaning muted">{{ meaning }}</span>
      </label>
    </div>
    <p v-if="error" class="error" role="alert">{{ error }}</p>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: 5px;
  font-size: 14px;
  font-weight: 600;
}

legend span {
  font-weight: 400;
}

.choices {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(118px, 1fr));
  gap: 8px;
}

label {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 0 7px;
  padding: 5px 9px 6px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  cursor: pointer;
}

label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

input {
  margin: 0;
}

.formula {
  font-family: var(--font-serif);
}

.meaning {
  grid-column: span 2;
  font-size: 13px;
  white-space: nowrap;
}

.error {
  margin-top: 4px;
  color: var(--danger);
  font-size: 13.5px;
}
</style>
