<script setup lang="ts">
import type { Design } from '../../engine/experiment/schema';
import { RULE_KINDS, type RuleKind } from '../../engine/model/model';
import OptionGroup from '../components/OptionGroup.vue';
import { RULES } from './options';

const props = defineProps<{ single?: boolean; error?: string }>();
const rules = defineModel<Design['rules']>({ required: true });

const has = (rule: RuleKind): boolean => rules.value.some(({ kind }) => kind === rule);

function toggle(rule: RuleKind): void {
  const kinds = props.single ? [rule] : RULE_KINDS.filter((kind) => has(kind) !== (kind === rule));
  rules.value = kinds.map((kind) => ({ kind }));
}
</script>

<template>
  <OptionGroup
    label="Update rule"
    :hint="single ? undefined : 'tick several to compare them'"
    look="list"
    :multiple="!single"
    :options="RULES"
    :chosen="rules.map(({ kind }) => kind)"
    :error
    @pick="toggle"
  />
</template>
