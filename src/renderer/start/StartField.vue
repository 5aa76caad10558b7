<script setup lang="ts">
import { Paintbrush } from '@lucide/vue';
import { computed } from 'vue';
import { cellsOf } from '../../engine/course/cells';
import { COURSE } from '../../engine/course/settings';
import { startingShares, type Start, type StartOf } from '../../engine/course/start';
import { startProblem } from '../../engine/course/start-problems';
import { valueProblem } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { strategyNames, type Game } from '../../engine/games';
import type { Population } from '../../engine/model/model';
import AppButton from '../components/AppButton.vue';
import ChoiceField from '../components/ChoiceField.vue';
import NumberField from '../components/NumberField.vue';
import OptionalNumber from '../components/OptionalNumber.vue';
import SelectField from '../components/SelectField.vue';
import { strategyOptions } from '../game/strategy-options';
import { firstPopulation, populationKey } from '../structure/population';
import { canBePainted, initialStart, startOptions } from './choices';
import { startAfter } from './following';
import StartPreview from './StartPreview.vue';

/** How the runs of a design begin. */
const props = defineProps<{ design: Design; networks: Networks }>();
const start = defineModel<Start>({ required: true });
defineEmits<{ paint: [] }>();

const PLACES = [
  { value: 'centre', label: 'The centre' },
  { value: 'random', label: 'A random site' },
] as const;

/** It stays the same object through other edits, so that its picture is laid out once. */
let shownKey: string | undefined;
const population = computed<Population | undefined>((last) => {
  const next = firstPopulation(props.design, props.networks);
  const before = shownKey;
  shownKey = next && populationKey(props.design.structure, next);
  return shownKey === before ? last : next;
});
const names = computed(() => strategyNames(props.design.game));
const strategies = computed(() => strategyOptions(props.design.game));
const problem = computed(() => startProblem(start.value, props.design, props.networks));
const hasPlaces = computed(() => population.value && cellsOf(population.value) !== undefined);

/** What had been entered comes back on a return to its kind. */
const left = new Map<Start['kind'], [Start, Game]>();
function choose(kind: Start['kind']): void {
  const { game } = props.design;
  left.set(start.value.kind, [start.value, game]);
  const earlier = left.get(kind);
  start.value = earlier ? startAfter(...earlier, game) : initialStart(kind, population.value, names.value.length);
}

const equalShares = computed(() =>
  startingShares({ kind: 'random' }, names.value.length).map((share) => Number(share.toFixed(4))),
);
const sharesOf = ({ shares }: StartOf<'random'>): number[] =>
  names.value.map((_, at) => (shares ?? equalShares.value)[at] ?? 0);

/** Of two shares, one settles the other. */
function setShare(random: StartOf<'random'>, strategy: number, share: number): void {
  const others = names.value.length === 2 ? names.value.map(() => Number((1 - share).toFixed(12))) : sharesOf(random);
  const shares = others.with(strategy, share);
  start.value = shares.join() === equalShares.value.join() ? { kind: 'random' } : { kind: 'random', shares };
}

/** Choosing the other's strategy swaps the two. */
function setRole(among: StartOf<'mutant' | 'block'>, role: 'strategy' | 'resident', chosen: number): void {
  const other = role === 'strategy' ? 'resident' : 'strategy';
  start.value = { ...among, [role]: chosen, [other]: among[other] === chosen ? among[role] : among[other] };
}

const placeIn = (strategy: number): string => (strategy < names.value.length ? String(strategy) : '');
</script>

<template>
  <div class="start-field">
    <div class="stack">
      <ChoiceField
        :model-value="start.kind"
        label="Each run starts from"
        :options="startOptions(design, population, start)"
        @update:model-value="choose"
      />
      <div v-if="start.kind === 'random'" class="field-grid">
        <NumberField
          v-for="(share, strategy) in sharesOf(start)"
          :key="names[strategy]"
          :model-value="share"
          :parameter="{ ...COURSE.share, label: `Share of ${names[strategy]}`, symbol: '' }"
          @update:model-value="setShare(start, strategy, $event)"
        />
      </div>
      <div v-else-if="start.kind === 'mutant' || start.kind === 'block'" class="field-grid">
        <SelectField
          :model-value="placeIn(start.strategy)"
          :label="start.kind === 'mutant' ? 'Mutant' : 'Block of'"
          :options="strategies"
          @update:model-value="setRole(start, 'strategy', +$event)"
        />
        <SelectField
          :model-value="placeIn(start.resident)"
          label="Among"
          :options="strategies"
          @update:model-value="setRole(start, 'resident', +$event)"
        />
        <NumberField
          v-if="start.kind === 'block'"
          :model-value="start.width"
          :parameter="COURSE.width"
          @update:model-value="start = { ...start, width: $event }"
        />
        <SelectField
          v-else-if="hasPlaces || start.place === 'centre'"
          :model-value="start.place"
          label="Placed at"
          :options="PLACES"
          @update:model-value="start = { ...start, place: $event }"
        />
      </div>
      <div v-else-if="start.kind === 'stripes'" class="field-grid">
        <OptionalNumber
          :model-value="start.width"
          label="Width of a stripe"
          placeholder="one for each"
          :problem-with="(width) => valueProblem(COURSE.width, width)"
          @update:model-value="start = { kind: 'stripes', ...($event && { width: $event }) }"
        />
      </div>
      <div v-else-if="population && canBePainted(design, population)">
        <AppButton :icon="Paintbrush" @click="$emit('paint')">Paint in Live view</AppButton>
      </div>
      <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    </div>
    <StartPreview v-if="population && !problem" :start :population :game="design.game" />
  </div>
</template>

<style scoped>
.start-field {
  display: flex;
  align-items: start;
  gap: 18px;
}

.stack {
  flex: 1;
  gap: 12px;
}

.field-grid {
  grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
}

.problem {
  color: var(--danger);
  font-size: 13.5px;
  line-height: 1.35;
}
</style>
