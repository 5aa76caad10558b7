<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { withDefaultValues } from '../../engine/experiment/design';
import type { ParameterId } from '../../engine/experiment/parameters';
import { departuresOf } from '../../engine/experiment/play';
import type { Design } from '../../engine/experiment/schema';
import type { Problem } from '../../engine/experiment/validate';
import { isWritten } from '../../engine/games';
import AppButton from '../components/AppButton.vue';
import FoldLink from '../components/FoldLink.vue';
import NoticeBox from '../components/NoticeBox.vue';
import SelectField from '../components/SelectField.vue';
import { problemAt } from '../design/edits';
import { choiceOf, GAME_CHOICES, gameSwitch } from '../game/choices';
import GameEditor from '../game/GameEditor.vue';
import PlayFields from '../game/PlayFields.vue';
import RuleField from './RuleField.vue';

/** A design's game, update rules and way of playing. `single` is for one population, which has one rule. */
const { problems = [] } = defineProps<{ problems?: Problem[]; single?: boolean }>();
const design = defineModel<Design>({ required: true });
defineSlots<{ default?(): unknown; below?(): unknown; values?(slot: { id: ParameterId }): unknown }>();

const [tableAskedFor, rulesShown, playShown] = [ref(false), ref(false), ref(false)];
const tableShown = computed(() => tableAskedFor.value || isWritten(design.value.game));
// What departs from the paper is never folded away, and stays in view when it is set back.
watchEffect(() => {
  const { rules, selection } = design.value;
  if (rules.map(({ kind }) => kind).join() !== 'death-birth') rulesShown.value = true;
  if (selection === 'noise' || Object.keys(departuresOf(design.value)).length > 0) playShown.value = true;
});

/** What a game in groups needs of a ring or lattice whose interaction fades with distance. */
const amongNearest = computed((): Design['structure'] | undefined => {
  const { structure } = design.value;
  if (structure.kind === 'network' || structure.kind === 'generated' || structure.interaction.kind === 'nearest')
    return undefined;
  return { ...structure, interaction: { kind: 'nearest' } };
});

const switchGame = gameSwitch();

function change(changes: Partial<Design>): void {
  design.value = withDefaultValues({ ...design.value, ...changes });
}
</script>

<template>
  <div class="field-grid">
    <div :class="{ wide: tableShown }">
      <SelectField
        label="Game"
        :options="GAME_CHOICES"
        :model-value="choiceOf(design.game)"
        @update:model-value="change(switchGame(design, $event))"
      />
      <button v-if="!tableShown" type="button" class="link-button edit" @click="tableAskedFor = true">
        Edit as a table…
      </button>
    </div>
    <slot v-if="!tableShown" />
  </div>
  <NoticeBox v-if="problemAt(problems, 'game')" tone="danger">
    {{ problemAt(problems, 'game') }}
    <template v-if="amongNearest" #actions>
      <AppButton size="small" @click="change({ structure: amongNearest })">Use nearest neighbours</AppButton>
    </template>
  </NoticeBox>
  <GameEditor v-if="tableShown" v-slot="{ id }" :design :problems @change="change">
    <slot :id name="values" />
  </GameEditor>
  <div v-if="tableShown && $slots.default" class="field-grid"><slot /></div>
  <slot name="below" />
  <RuleField
    v-if="single || rulesShown"
    :single
    :error="problemAt(problems, 'rules')"
    :model-value="design.rules"
    @update:model-value="(chosen) => change({ rules: chosen })"
  />
  <FoldLink v-else summary="Death-birth updating" label="Other update rules…" @unfold="rulesShown = true" />
  <PlayFields v-if="playShown" :design :problems @change="change" />
  <FoldLink
    v-else
    summary="Averaged payoffs, one site at a time"
    label="Payoffs, fitness and timing…"
    @unfold="playShown = true"
  />
</template>

<style scoped>
.wide {
  grid-column: span 2;
}

.edit {
  margin-top: 2px;
  font-size: 14px;
}
</style>
