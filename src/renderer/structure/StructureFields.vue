<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { isPaperModel, withDefaultValues, type Role } from '../../engine/experiment/design';
import type { Design, Structure } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Networks } from '../../engine/experiment/task';
import type { Problem } from '../../engine/experiment/validate';
import type { Network } from '../../engine/model/model';
import { generatorOf, type StructureName } from '../../engine/structures';
import { hasKernels, nameOfStructure, structureNamed } from '../../engine/structures/stored';
import { counted } from '../../project/wording';
import AppButton from '../components/AppButton.vue';
import NumberField from '../components/NumberField.vue';
import SelectField from '../components/SelectField.vue';
import ImportDialog from './ImportDialog.vue';
import KernelField from './KernelField.vue';
import { GAMES, STRUCTURES, summaryOf } from './options';
import RuleField from './RuleField.vue';
import StructurePreview from './StructurePreview.vue';
import UnusedNetworks from './UnusedNetworks.vue';

/** A design's structure, game and rules. The numbers that these bring with them are left to the form around it. */
const { networks = {}, problems = [] } = defineProps<{
  networks?: Networks;
  problems?: readonly Problem[];
  disabled?: boolean;
  /** For one population: always unfolded, and with one rule. */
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

const unfolded = ref(false);
watch(
  () => isPaperModel(design.value),
  (isUsual) => (unfolded.value ||= !isUsual),
  { immediate: true },
);
const importing = ref(false);

const structure = computed(() => design.value.structure);
const summary = computed(() =>
  summaryOf(
    structure.value,
    design.value.game,
    design.value.rules.map(({ kind }) => kind),
  ),
);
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

function change(changes: Partial<Design>): void {
  design.value = withDefaultValues({ ...design.value, ...changes });
}

function structureFor(name: StructureName): Structure {
  if (name !== 'network') return structureNamed(name, structure.value);
  const id = stored.value.at(-1)?.value ?? '';
  return { kind: 'network', interaction: id, competition: id };
}

/** One network in both roles stays so when the first is changed. */
function chooseNetwork(role: Role, id: string): void {
  const old = structure.value;
  if (old.kind !== 'network') return;
  const both = role === 'interaction' && old.interaction === old.competition;
  change({ structure: { ...old, ...(both && { competition: id }), [role]: id } });
}

function adopt(imported: { id: string; network: Network }[]): void {
  for (const { id, network } of imported) emit('addNetwork', id, network);
  const [interaction, competition = interaction] = imported.map(({ id }) => id);
  change({ structure: { kind: 'network', interaction, competition } });
}
</script>

<template>
  <div class="stack">
    <div v-if="!single" class="row heading">
      <span>{{ summary }}</span>
      <button type="button" class="link-button" :aria-expanded="unfolded" @click="unfolded = !unfolded">
        {{ unfolded ? 'Hide these choices' : 'Other structures, games and rules…' }}
      </button>
    </div>
    <fieldset v-if="single || unfolded" class="stack" :disabled aria-label="Structure, game and rule">
      <div class="field-grid">
        <SelectField
          label="Structure"
          :options="STRUCTURES"
          :model-value="nameOfStructure(structure)"
          @update:model-value="(choice) => change({ structure: structureFor(choice) })"
        />
        <template v-for="{ role, title, help } in ROLES" :key="role">
          <KernelField
            v-if="hasKernels(structure)"
            :title
            :help
            :error="problemAt('structure', role)"
            :model-value="structure[role]"
            @update:model-value="(shape) => change({ structure: { ...structure, [role]: shape } })"
          />
          <SelectField
            v-else-if="structure.kind === 'network' && stored.length > 0"
            :label="`${title} network`"
            :help
            :options="stored"
            :error="problemAt('structure', role)"
            :model-value="structure[role]"
            @update:model-value="(id) => chooseNetwork(role, id)"
          />
        </template>
        <NumberField
          v-if="structure.kind === 'generated' && generatorOf(structure.family).isRandom"
          :parameter="NETWORK_SEED"
          :model-value="structure.seed"
          @update:model-value="
            (seed) => structure.kind === 'generated' && change({ structure: { ...structure, seed } })
          "
        />
      </div>
      <div v-if="structure.kind === 'network'" class="row">
        <AppButton :primary="stored.length === 0" :disabled @click="importing = true">Import a network…</AppButton>
        <span class="muted">You see how the file was read before anything is kept.</span>
      </div>
      <UnusedNetworks v-if="structure.kind === 'network'" :chosen="structure" />
      <StructurePreview :design :networks />
      <div class="field-grid">
        <SelectField
          label="Game"
          :options="GAMES"
          :model-value="design.game.kind"
          @update:model-value="(kind) => change({ game: { kind } })"
        />
      </div>
      <RuleField
        :single
        :error="problemAt('rules')"
        :model-value="design.rules"
        @update:model-value="(rules) => change({ rules })"
      />
    </fieldset>
    <ImportDialog v-model:show="importing" @import="adopt" />
  </div>
</template>

<style scoped>
.heading {
  justify-content: space-between;
}

.field-grid {
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
}

.row .muted {
  font-size: 14px;
}
</style>
