<script setup lang="ts">
import { computed, ref } from 'vue';
import { hasFamilies, type Role } from '../../engine/experiment/design';
import type { Design, Structure } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Networks } from '../../engine/experiment/task';
import type { Problem } from '../../engine/experiment/validate';
import type { Network } from '../../engine/model/model';
import {
  edgeKindOf,
  hasKernels,
  isRandom,
  nameOfStructure,
  structureNamed,
  withEdges,
} from '../../engine/structures/stored';
import { counted } from '../../project/wording';
import AppButton from '../components/AppButton.vue';
import ChoiceField from '../components/ChoiceField.vue';
import FoldLink from '../components/FoldLink.vue';
import NumberField from '../components/NumberField.vue';
import SelectField from '../components/SelectField.vue';
import EnsembleField from './EnsembleField.vue';
import ImportDialog from './ImportDialog.vue';
import KernelField from './KernelField.vue';
import { EDGES } from './options';
import { sortOf, SORTS, structuresOf, usualStructure, withStructure, type Sort } from './sorts';
import StructurePreview from './StructurePreview.vue';
import UnusedNetworks from './UnusedNetworks.vue';

/** A design's population. The numbers that it brings with it are left to the slot. */
const {
  networks = {},
  problems = [],
  single,
} = defineProps<{
  networks?: Networks;
  problems?: readonly Problem[];
  /** For one population: always unfolded. */
  single?: boolean;
}>();
const design = defineModel<Design>({ required: true });
const emit = defineEmits<{ addNetwork: [id: string, network: Network] }>();

const ROLES = [
  { role: 'interaction', title: 'Interaction', help: 'Who plays the game with whom, and how much each game counts.' },
  { role: 'competition', title: 'Competition', help: 'Whose offspring can take whose site, and how readily.' },
] as const;
const NETWORK_SEED = {
  ...SETTINGS.seed,
  label: 'Network seed',
  help: 'The same seed builds the same network. Change it for another of the same kind.',
};

const importing = ref(false);
const structure = computed(() => design.value.structure);
const sort = computed(() => sortOf(structure.value));
const edges = computed(() => edgeKindOf(structure.value));
const variants = computed(() => structuresOf(sort.value));
const isPaperRing = computed(() => sort.value === 'ring' && hasFamilies(structure.value));
const unfolded = ref(single || (sort.value === 'ring' && !isPaperRing.value));
const isFolded = computed(() => isPaperRing.value && !unfolded.value);
const stored = computed(() =>
  Object.entries(networks).map(([value, { name, labels, from }]) => {
    return {
      value,
      label: name,
      description: `${counted(labels.length, 'site')}, ${counted(from.length, 'edge')}`,
    };
  }),
);

function problemAt(...path: string[]): string | undefined {
  return problems.find((problem) => path.every((part, index) => problem.path[index] === part))?.message;
}

function change(next: Structure): void {
  design.value = withStructure(design.value, next);
}

/** What was chosen within each sort comes back when the user returns to it. */
const left = new Map<Sort, Structure>();
function chooseSort(next: Sort): void {
  if (sort.value !== 'file' || stored.value.length > 0) left.set(sort.value, structure.value);
  change(left.get(next) ?? usualStructure(next, stored.value.at(-1)?.value ?? ''));
}

/** One network in both roles stays so when the first is changed. */
function chooseNetwork(role: Role, id: string): void {
  const old = structure.value;
  if (old.kind !== 'network') return;
  const both = role === 'interaction' && old.interaction === old.competition;
  change({ ...old, ...(both && { competition: id }), [role]: id });
}

function adopt(imported: { id: string; network: Network }[]): void {
  for (const { id, network } of imported) emit('addNetwork', id, network);
  const [interaction, competition = interaction] = imported.map(({ id }) => id);
  change({ kind: 'network', interaction, competition });
}
</script>

<template>
  <ChoiceField
    :model-value="sort"
    label="Population"
    :hide-label="!single"
    :options="SORTS"
    @update:model-value="chooseSort"
  />
  <FoldLink
    v-if="isFolded"
    summary="Power-law kernels"
    label="Other kernels, and a picture…"
    @unfold="unfolded = true"
  />
  <div v-else-if="sort !== 'file' || stored.length > 0" class="field-grid">
    <SelectField
      v-if="variants.length > 1 && structure.kind !== 'network'"
      label="Structure"
      :options="variants"
      :model-value="nameOfStructure(structure)"
      @update:model-value="(name) => name !== 'network' && change(structureNamed(name, structure))"
    />
    <SelectField
      v-if="edges"
      label="Edges"
      help="With fixed edges, sites near the edge have fewer neighbours."
      :options="EDGES"
      :model-value="edges"
      @update:model-value="(kind) => structure.kind !== 'network' && change(withEdges(structure, kind))"
    />
    <template v-for="{ role, title, help } in ROLES" :key="role">
      <KernelField
        v-if="hasKernels(structure)"
        :class="{ 'starts-row': edges && role === 'interaction' }"
        :title
        :help
        :error="problemAt('structure', role)"
        :model-value="structure[role]"
        @update:model-value="(shape) => change({ ...structure, [role]: shape })"
      />
      <SelectField
        v-else-if="structure.kind === 'network'"
        :label="`${title} network`"
        :help
        :options="stored"
        :error="problemAt('structure', role)"
        :model-value="structure[role]"
        @update:model-value="(id) => chooseNetwork(role, id)"
      />
    </template>
    <NumberField
      v-if="isRandom(structure)"
      :parameter="NETWORK_SEED"
      :model-value="structure.seed"
      @update:model-value="(seed) => structure.kind === 'generated' && change({ ...structure, seed })"
    />
  </div>
  <template v-if="structure.kind === 'network'">
    <div class="row">
      <AppButton :primary="stored.length === 0" @click="importing = true">Import a network…</AppButton>
      <span class="muted">You see how the file was read before anything is kept.</span>
    </div>
    <UnusedNetworks :chosen="structure" />
  </template>
  <slot />
  <EnsembleField
    v-if="!single && isRandom(structure)"
    :model-value="structure"
    :question="design.question"
    @update:model-value="change"
  />
  <StructurePreview v-if="!isFolded" :design :networks />
  <ImportDialog v-model:show="importing" @import="adopt" />
</template>

<style scoped>
.starts-row {
  grid-column-start: 1;
}

.row .muted {
  font-size: 14px;
}
</style>
