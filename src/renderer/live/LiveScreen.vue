<script setup lang="ts">
import { CircleAlert, MousePointerClick } from '@lucide/vue';
import { computed, onActivated, onDeactivated, onScopeDispose, ref, watch } from 'vue';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { isWritten } from '../../engine/games';
import type { Network } from '../../engine/model/model';
import AppButton from '../components/AppButton.vue';
import ChoiceField from '../components/ChoiceField.vue';
import EmptyState from '../components/EmptyState.vue';
import ScreenPage from '../components/ScreenPage.vue';
import SelectField from '../components/SelectField.vue';
import DrawingExport from '../figure/DrawingExport.vue';
import type { Offer } from '../figure/offer';
import { startOf } from '../start/stored';
import { useView } from '../stores/view';
import { usePalette } from '../theme/palette';
import KindCounts from './KindCounts.vue';
import { kindsOf, standstillText } from './kinds';
import ModelPanel from './ModelPanel.vue';
import { liveOffers } from './offers';
import { MOST_TILES } from './pixels';
import PlayControls from './PlayControls.vue';
import PopulationView from './PopulationView.vue';
import { useLiveRun } from './run';
import { useLiveSettings } from './settings';
import SiteInspector from './SiteInspector.vue';
import type { StartName } from './starts';
import StoreDialog from './StoreDialog.vue';
import TimeView from './TimeView.vue';
import { trackedNote, trackedSites } from './tracked';

const props = defineProps<{ design?: Design; networks: Networks }>();
const emit = defineEmits<{ addNetwork: [id: string, network: Network] }>();

const TOOLS = [
  { value: false, label: 'Inspect' },
  { value: true, label: 'Paint' },
];

const settings = useLiveSettings(() => props.networks);
const { player, shown, problem, starts, start, restart, take, retry } = useLiveRun(settings);
const { sites, history, selected, contest, absorbed } = player;
const painting = ref(false);
function choose(name: StartName): void {
  start.value = name;
  painting.value = name === 'blank';
  if (painting.value) player.setPlaying(false);
}

const storing = ref(false);
/** The experiment whose start is being painted. */
const paintedFor = ref<string>();
function offerToStore(): void {
  player.setPlaying(false);
  storing.value = true;
}

const palette = usePalette();
// That of the sites on show, which a game with a mistake in it has not replaced.
const game = computed(() => shown.value?.source.game ?? settings.design.value.game);
const kinds = computed(() => kindsOf(game.value, palette.value.surface));
const isSheet = computed(() => sites.value.length > MOST_TILES && shown.value?.picture.kind !== 'ring');
const brush = ref(0);
watch(
  () => kinds.value.length,
  () => (brush.value = 0),
);
const hint = computed(() => {
  if (!painting.value) return 'Click a site to see its payoff, and each competitor’s chance of taking it.';
  return kinds.value.length > 2
    ? 'Choose a strategy in the list, then click a site or drag across several.'
    : 'Click a site to flip it, or drag across several.';
});

const diagram = computed(() => history.value?.diagram(player.stride));
const status = computed(() => {
  const counts = diagram.value?.columns.at(-1)?.counts ?? [];
  const digits = player.speed.value < 10 || !player.playing.value ? 2 : 0;
  const steps = player.steps.toLocaleString('en', { maximumFractionDigits: digits });
  return { counts, steps };
});

const marks = computed(() =>
  player.changes.value.map(({ to }) => to).filter((step) => step >= (diagram.value?.start ?? 0)),
);

function offers(): Offer[] {
  if (!shown.value || !diagram.value) return [];
  const changes = player.changes.value;
  return liveOffers({ watched: shown.value, sites: sites.value, step: player.steps, diagram: diagram.value, changes });
}

const playsByItself = !matchMedia('(prefers-reduced-motion: reduce)').matches;
player.setPlaying(playsByItself);

const view = useView();
function takeUp(design: Design, purpose: 'play' | 'paint'): void {
  take(design);
  if (!startOf(design)) return;
  painting.value = purpose === 'paint';
  paintedFor.value = painting.value ? view.selected?.id : undefined;
  player.setPlaying(playsByItself && !painting.value);
}
watch(
  () => view.toWatch,
  (asked) => {
    if (asked) takeUp(asked.design, asked.purpose);
    view.toWatch = undefined;
  },
  { immediate: true },
);

onDeactivated(() => player.sleep());
onActivated(() => player.wake());
onScopeDispose(() => player.sleep());
</script>

<template>
  <ScreenPage title="Live view">
    <template #actions
      ><PlayControls :player :disabled="!shown || !!problem" @restart="restart" /><DrawingExport
        v-if="shown && diagram && !problem"
        :offers
    /></template>
    <div class="live" :class="{ sheet: isSheet }">
      <ModelPanel
        class="card model"
        :settings
        :networks
        :experiment="design"
        @add-network="(id, network) => emit('addNetwork', id, network)"
        @take="takeUp($event, 'play')"
      >
        <div v-if="starts.length > 0" class="start">
          <SelectField :model-value="start" label="Start from" :options="starts" @update:model-value="choose" />
          <AppButton size="small" :primary="!!paintedFor" :disabled="!!problem" @click="offerToStore"
            >Store as a start…</AppButton
          >
        </div>
      </ModelPanel>
      <div v-if="problem || !shown || !diagram" class="card whole">
        <EmptyState v-if="problem" title="This population cannot run" :icon="CircleAlert" role="alert">
          {{ problem }}
          <template v-if="player.failure.value" #actions><AppButton @click="retry">Try again</AppButton></template>
        </EmptyState>
        <EmptyState v-else title="Building the population" busy>A large network takes a few seconds.</EmptyState>
      </div>
      <template v-else>
        <section class="card population" aria-label="Population">
          <div class="frame">
            <PopulationView
              :picture="shown.picture"
              :sites
              :selected
              :contest
              :painting
              :kinds
              :brush
              @select="(site) => player.select(site)"
              @paint="(site, code) => player.paint(site, code)"
            />
          </div>
          <div class="beside" :class="{ wide: kinds.length > 2 }">
            <KindCounts
              v-model="brush"
              :kinds
              :counts="status.counts"
              :steps="status.steps"
              :choosing="painting && kinds.length > 2"
            />
            <ChoiceField v-model="painting" label="What a click does" hide-label :options="TOOLS" />
          </div>
        </section>
        <section class="card inspection" :class="{ busy: contest }" aria-label="Inspection">
          <SiteInspector v-if="contest" :contest :watched="shown" :kinds @close="player.select(undefined)" />
          <EmptyState
            v-else
            class="hint"
            :title="painting ? 'Paint the sites' : 'Select a site'"
            :icon="MousePointerClick"
          >
            {{ hint }}
          </EmptyState>
        </section>
        <section class="card time" aria-label="History">
          <div class="row">
            <h2>Space and time</h2>
            <p v-if="absorbed" class="note" role="status">
              {{ standstillText(game, status.counts) }} Restart, paint or raise μ.
            </p>
            <p v-else class="note muted">
              {{ trackedNote(shown.population) }} {{ marks.length > 0 ? 'Dashed lines mark your changes.' : '' }}
            </p>
          </div>
          <div class="frame">
            <TimeView
              :diagram
              :changes="marks"
              :size="sites.length"
              :selected="selected === undefined ? undefined : selected - trackedSites(shown.population).first"
              :kinds
              :traces-all="isWritten(game)"
            />
          </div>
        </section>
      </template>
    </div>
    <StoreDialog
      v-if="shown"
      v-model:show="storing"
      :player
      :source="shown.source"
      :painted-for
      @stored="paintedFor = undefined"
    />
  </ScreenPage>
</template>

<style scoped>
.live {
  display: grid;
  flex: 1;
  grid-template: minmax(250px, 1fr) minmax(250px, 1fr) / 250px minmax(0, 4fr) minmax(0, 3fr);
  gap: 12px;
  min-height: 0;
}

/* The pattern of a large lattice needs the room more than its past does. */
@media (min-width: 1121px) {
  .sheet {
    grid-template-rows: minmax(300px, 5fr) minmax(210px, 3fr);
  }

  .sheet:has(.hint) {
    grid-template-columns: 250px minmax(0, 1fr) 170px;
  }

  .sheet .hint {
    padding: 0;
    font-size: 14px;
  }
}

.start {
  display: grid;
  gap: 6px;
}

.card {
  position: relative;
  display: flex;
  flex-direction: column;
  padding: 10px 14px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.model {
  grid-row: span 2;
}

.whole {
  grid-area: span 2 / span 2;
}

.time {
  grid-column: span 2;
  gap: 4px;
}

.population {
  flex-direction: row;
  gap: 14px;
}

.frame {
  position: relative;
  flex: 1;
}

.beside {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  padding: 2px 0;
}

.beside :deep(.strip) {
  display: grid;
  text-align: center;
}

.wide :deep(.strip) {
  grid-auto-flow: column;
}

.note {
  flex: 1;
  font-size: 13.5px;
}

.hint {
  padding: 0 12px;
}

/* One column beside the model, which scrolls if the window is too low for it. */
@media (max-width: 1120px) {
  .live {
    flex: 1 0 auto;
    grid-template: minmax(230px, 1fr) auto minmax(220px, 1fr) / 236px minmax(0, 1fr);
    gap: 8px;
  }

  .model,
  .whole {
    grid-area: span 3 / span 1;
  }

  /* It scrolls by itself, so that every slider can be used with the population in view. */
  .model {
    position: sticky;
    top: 0;
    max-height: calc(100vh - 110px);
  }

  .time {
    grid-column: auto;
  }

  .inspection {
    padding-block: 6px;
  }

  .inspection.busy {
    height: 220px;
  }

  .hint {
    padding: 0;
    font-size: 13.5px;
  }

  .hint > :deep(:not(p)) {
    display: none;
  }

  .hint > :deep(p) {
    max-width: none;
  }
}
</style>
