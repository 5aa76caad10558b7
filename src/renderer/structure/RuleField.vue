<script setup lang="ts">
import { useId } from 'vue';
import type { Design } from '../../engine/experiment/schema';
import { RULE_KINDS, type RuleKind } from '../../engine/model/model';
import { RULES } from './options';

const props = defineProps<{ single?: boolean; error?: string }>();
const rules = defineModel<Design['rules']>({ required: true });

const id = useId();
const has = (rule: RuleKind): boolean => rules.value.some(({ kind }) => kind === rule);

function toggle(rule: RuleKind): void {
  const kinds = props.single ? [rule] : RULE_KINDS.filter((kind) => has(kind) !== (kind === rule));
  rules.value = kinds.map((kind) => ({ kind }));
}
</script>

<template>
  <fieldset>
    <legend>Update rule <span v-if="!single" class="muted">(tick several to compare them)</span></legend>
    <div class="rules">
      <label v-for="{ value, label, description } in RULES" :key="value">
        <input :type="single ? 'radio' : 'checkbox'" :name="id" :checked="has(value)" @change="toggle(value)" />
        <strong>{{ label }}</strong>
        <span class="muted">{{ description }}</span>
      </label>
    </div>
    <p v-if="error" class="error" role="alert">{{ error }}</p>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: 6px;
  font-size: 14px;
  font-weight: 600;
}

legend span {
  font-weight: 400;
}

.rules {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px 14px;
}

label {
  display: grid;
  grid-template-columns: auto 1fr;
  align-content: start;
  align-items: center;
  column-gap: 8px;
  font-size: 14px;
  cursor: pointer;
}

input {
  margin: 0;
}

label span,
.error {
  grid-column: 2;
  font-size: 13.5px;
  line-height: 1.35;
}

.error {
  margin-top: 6px;
  color: var(--danger);
}
</style>
