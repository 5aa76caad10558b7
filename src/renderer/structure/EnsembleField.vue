<script setup lang="ts">
import { computed } from 'vue';
import { ensembleSize } from '../../engine/ensemble/members';
import type { Question, Structure } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import { poolOf } from '../../engine/questions';
import { withNetworks } from '../../engine/structures/stored';
import CheckField from '../components/CheckField.vue';
import NumberField from '../components/NumberField.vue';

/** For a random generator: one network, or the mean over many. */
const { question } = defineProps<{ question: Question }>();
const structure = defineModel<Structure>({ required: true });

const networks = computed(() => ensembleSize({ structure: structure.value }));
const parameter = computed(() =>
  poolOf({ structure: structure.value, question })
    ? SETTINGS.networks
    : { ...SETTINGS.networks, help: 'Each run draws a network of its own, and there are at least this many runs.' },
);

function set(count: number | undefined): void {
  structure.value = withNetworks(structure.value, count);
}
</script>

<template>
  <CheckField
    :model-value="networks !== undefined"
    @update:model-value="(isOn) => set(isOn ? SETTINGS.networks.initial : undefined)"
    >Average over many networks of this kind</CheckField
  >
  <div v-if="networks !== undefined" class="field-grid">
    <NumberField :parameter :model-value="networks" @update:model-value="set" />
  </div>
</template>
