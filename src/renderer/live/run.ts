import { computed, ref, shallowRef, watch, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import type { Start } from '../../engine/course/start';
import { startProblem } from '../../engine/course/start-problems';
import { canonical } from '../../engine/experiment/compare';
import type { Design } from '../../engine/experiment/schema';
import { strategyNames, type Game } from '../../engine/games';
import { gridOf } from '../../engine/model/model';
import { latticePicture } from '../../figures/picture';
import type { Picture } from '../../figures/sites';
import { startAfter } from '../start/following';
import { startOf } from '../start/stored';
import { useBackground } from '../structure/background';
import { populationKey } from '../structure/population';
import { Player } from './player';
import type { LiveSettings, Watched } from './settings';
import { startingSites, startsOf, type LiveStart, type StartName } from './starts';
import { designFollowing } from './storing';
import { trackedSites } from './tracked';

export interface LiveRun {
  player: Player;
  /** The model that the player's sites belong to. */
  shown: ShallowRef<(Watched & { picture: Picture }) | undefined>;
  problem: ComputedRef<string | undefined>;
  starts: ComputedRef<LiveStart[]>;
  start: Ref<StartName>;
  restart: () => void;
  /** Takes an experiment's model and, if it has one, begins again from its start. */
  take: (experiment: Design) => void;
  retry: () => void;
}

/** One kind takes over in about N² steps on a ring, but in about N elsewhere. */
const USUAL_SPEEDS = { ring: 300, grid: 30, network: 10 };
/** A synchronous step redraws the whole pattern, which the eye must have time to take in. */
const SYNCHRONOUS_SPEED = 3;

/** Differs when the picture does. Kernels, like payoffs, change under a run without moving a site. */
function layoutKey({ source, population }: Watched): string {
  const grid = gridOf(population);
  return grid ? `${grid.rows}×${grid.columns}` : populationKey(source.structure, population);
}

/** The past of one set of strategies cannot be shown under the names of another. */
function kindsKey({ source }: Watched): string {
  return strategyNames(source.game).join();
}

/** Keeps a player on the chosen model: a change of parameters carries the sites on, and a new layout or other strategies restart. */
export function useLiveRun({ watched, adopt }: LiveSettings): LiveRun {
  const player = new Player();
  const shown: LiveRun['shown'] = shallowRef();
  const chosen = ref<StartName>('random');
  const given = shallowRef<{ start: Start; game: Game }>();
  const layout = useBackground('pictureOf');
  let restarts = 0;
  let lastKind: Picture['kind'] | undefined;
  let awaited: string | undefined;
  /** The next model to be shown comes with a start. */
  let isFresh = false;

  const starts = computed((): LiveStart[] => {
    if (!shown.value) return [];
    const { source, population } = shown.value;
    const usual = startsOf(source.game, population);
    const own = given.value && startAfter(given.value.start, given.value.game, source.game);
    if (!own || startProblem(own, designFollowing(source, own), source.networks)) return usual;
    const isUsual = usual.some((other) => canonical(other.start) === canonical(own));
    return isUsual ? usual : [{ value: 'given', label: 'The experiment’s start', start: own }, ...usual];
  });

  /** A choice that the population no longer offers gives way to a random start. */
  const present = computed(() => {
    const own = chosen.value === 'given' && canonical(given.value?.start);
    const isChosen = ({ value, start }: LiveStart): boolean => value === chosen.value || canonical(start) === own;
    return starts.value.find(isChosen) ?? starts.value.find(({ value }) => value === 'random');
  });

  function begin(sites?: Uint8Array): void {
    if (!shown.value || !present.value) return;
    const { length } = strategyNames(shown.value.source.game);
    const first = sites ?? startingSites(present.value, shown.value, length, `live start ${++restarts}`);
    player.restart(first, length, trackedSites(shown.value.population));
  }

  const start = computed({
    get: () => present.value?.value ?? 'random',
    set(name) {
      chosen.value = name;
      begin();
    },
  });

  /** What was painted comes back. Only a restart at step 0 wipes it. */
  function restart(): void {
    const isPainted = start.value === 'blank' || present.value?.start?.kind === 'pattern';
    begin(isPainted && player.steps > 0 ? player.firstSites.value.slice() : undefined);
  }

  function show(model: Watched, picture: Picture): void {
    const isNew = picture !== shown.value?.picture || kindsKey(model) !== kindsKey(shown.value);
    if (isFresh || picture.kind !== lastKind) {
      lastKind = picture.kind;
      player.speed.value = model.source.timing === 'synchronous' ? SYNCHRONOUS_SPEED : USUAL_SPEEDS[lastKind];
    }
    shown.value = { ...model, picture };
    player.setModel(model.source);
    if (isNew || isFresh) begin();
    isFresh = false;
  }

  function take(experiment: Design): void {
    const own = startOf(experiment);
    adopt(experiment);
    if (!own) return;
    given.value = { start: own, game: experiment.game };
    chosen.value = 'given';
    isFresh = true;
    follow();
  }

  function follow(): void {
    const model = watched.value;
    const key = typeof model === 'string' ? undefined : layoutKey(model);
    if (key !== undefined && key === awaited && layout.busy.value) return;
    layout.clear();
    player.setModel(undefined);
    if (typeof model === 'string') return;
    const { population } = model;
    if (shown.value && key === layoutKey(shown.value)) return show(model, shown.value.picture);
    const grid = gridOf(population);
    if (grid) return show(model, latticePicture(grid.rows, grid.columns));
    shown.value = undefined;
    awaited = key;
    layout.start(population);
  }

  // The project sends its networks again with unrelated edits, and those are no change to the model.
  const identity = (model: Watched | string): string =>
    typeof model === 'string'
      ? model
      : JSON.stringify({ ...model.source, networks: Object.keys(model.source.networks) });
  watch(() => identity(watched.value), follow, { immediate: true });
  watch(layout.output, (picture) => picture && typeof watched.value !== 'string' && show(watched.value, picture));

  const problem = computed(() =>
    typeof watched.value === 'string' ? watched.value : (layout.failure.value ?? player.failure.value),
  );
  return {
    player,
    shown,
    problem,
    starts,
    start,
    restart,
    take,
    retry: () => player.refresh(),
  };
}
