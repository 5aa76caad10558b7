<script setup lang="ts">
import { computed, ref } from 'vue';
import { withDefaultValues } from '../../engine/experiment/design';
import type { Design } from '../../engine/experiment/schema';
import FoldLink from '../components/FoldLink.vue';
import SelectField from '../components/SelectField.vue';
import { GAMES } from './options';
import RuleField from './RuleField.vue';

/** A design's game and update rules. `single` is for one population: always unfolded, and with one rule. */
defineProps<{ ruleError?: string; single?: boolean }>();
const design = defineModel<Design>({ required: true });

const isUsual = computed(() => design.value.rules.map(({ kind }) => kind).join() === 'death-birth');
const unfolded = ref(!isUsual.value);

function change(changes: Partial<Design>): void {
  design.value = withDefaultValues({ ...design.value, ...changes });
}
</script>

<template>
  <div class="field-grid">
    <SelectField
      label="Game"
      :options="GAMES"
      :model-value="design.game.kind"
      @update:model-value="(kind) => kind !== 'pairs' && kind !== 'groups' && change({ game: { kind } })"
    />
    <slot />
  </div>
  <slot name="below" />
  <FoldLink
    v-if="!single && isUsual && !unfolded"
    summary="Death-birth updating"
    label="Other update rules…"
    @unfold="unfolded = true"
  />
  <RuleField
    v-else
    :single
    :error="ruleError"
    :model-value="design.rules"
    @update:model-value="(chosen) => change({ rules: chosen })"
  />
</template>
