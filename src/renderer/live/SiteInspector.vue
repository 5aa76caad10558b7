<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { ContestSummary } from '../../engine/live/population';
import { isWritten } from '../../engine/games';
import { ruleOf } from '../../engine/rules';
import { listText } from '../../engine/wording/list';
import { inkOn } from '../../figures/palette';
import IconButton from '../components/IconButton.vue';
import type { Kind } from './kinds';
import { siteName, type Watched } from './settings';

const props = defineProps<{ contest: ContestSummary; watched: Watched; kinds: Kind[] }>();
defineEmits<{ close: [] }>();

const nameOf = (site: number): string => siteName(props.watched.population, site);
const signed = (payoff: number): string => payoff.toFixed(3).replace('-', '−');
const percent = (chance: number): string =>
  chance > 0 && chance < 0.00005 ? '< 0.01%' : `${(100 * chance).toFixed(2)}%`;
const occasion = computed(() => ruleOf(props.watched.source.rule).occasion);

/** "R 25.00% and P 75.00%". */
const byKind = (parts: number[]): string =>
  listText(
    props.kinds.flatMap(({ name }, strategy) => (parts[strategy] > 0 ? `${name} ${percent(parts[strategy])}` : [])),
  );
const styleOf = ({ colour }: Kind): Record<string, string> => ({
  '--kind': colour,
  '--on-kind': inkOn(colour),
});
</script>

<template>
  <div class="inspector" role="group" aria-label="Selected site">
    <div class="summary">
      <div class="row title">
        <h2 class="truncate">Site {{ nameOf(contest.player.site) }}</h2>
        <IconButton label="Deselect the site" :icon="X" @click="$emit('close')" />
      </div>
      <template v-if="isWritten(watched.source.game)">
        <p>
          It plays {{ kinds[contest.player.strategy].name }}, with payoff
          <strong>{{ signed(contest.player.payoff) }}</strong>. By weight, its partners are
          {{ byKind(contest.player.shares) }}.
        </p>
        <p>
          {{ occasion }}, the chances before mutation are <strong>{{ byKind(contest.chances) }}</strong>.
        </p>
      </template>
      <template v-else>
        <p>
          A {{ contest.player.cooperates ? 'cooperator' : 'defector' }} with payoff
          <strong>{{ signed(contest.player.payoff) }}</strong>. By weight, {{ percent(contest.player.share) }} of its
          partners cooperate.
        </p>
        <p>
          {{ occasion }}, a cooperator takes the site with chance
          <strong>{{ percent(contest.cooperatorChance) }}</strong>, before mutation.
        </p>
      </template>
    </div>
    <div class="list" tabindex="0" role="group" aria-label="Competitors">
      <table class="plain-table" :class="{ long: kinds.some(({ name }) => name.length > 1) }">
        <thead>
          <tr>
            <th scope="col">Competitor</th>
            <th scope="col" class="number">Payoff</th>
            <th scope="col" class="number">Chance</th>
            <td class="bar" />
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="({ site, strategy, payoff, chance }, rank) in contest.competitors"
            :key="rank"
            :style="styleOf(kinds[strategy])"
          >
            <td class="truncate">
              <abbr :title="kinds[strategy].label">{{ kinds[strategy].name }}</abbr>
              {{ nameOf(site) }} <span v-if="site === contest.player.site" class="muted">(itself)</span>
            </td>
            <td class="number">{{ signed(payoff) }}</td>
            <td class="number">{{ percent(chance) }}</td>
            <td class="bar"><span :style="{ width: `${(100 * chance) / contest.competitors[0].chance}%` }" /></td>
          </tr>
          <tr v-if="contest.others.count > 0" class="muted">
            <td colspan="2">{{ contest.others.count.toLocaleString('en') }} others</td>
            <td class="number">{{ percent(contest.others.chance) }}</td>
            <td />
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.inspector {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
  font-size: 14px;
}

.title {
  flex-wrap: nowrap;
  justify-content: space-between;
}

.summary p {
  display: inline;
  margin-right: 0.3em;
  font-variant-numeric: tabular-nums;
}

.list {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}

table {
  table-layout: fixed;
  font-size: 13.5px;
}

thead {
  position: sticky;
  top: 0;
  background: var(--surface);
}

.plain-table :is(th, td) {
  padding: 2px 10px 2px 0;
}

.plain-table .number {
  width: 68px;
  text-align: right;
}

abbr {
  display: inline-block;
  min-width: 17px;
  max-width: 52px;
  overflow: hidden;
  margin-right: 3px;
  padding: 0 4px;
  border-radius: 9px;
  background: var(--kind);
  color: var(--on-kind);
  font-size: 11px;
  font-weight: 700;
  line-height: 17px;
  text-align: center;
  text-decoration: none;
  text-overflow: ellipsis;
  vertical-align: middle;
}

.bar {
  width: 26%;
}

.long .bar {
  width: 12%;
}

.bar span {
  display: block;
  height: 8px;
  border-radius: 2px;
  background: var(--kind);
}
</style>
