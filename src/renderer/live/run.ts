import { computed, ref, shallowRef, watch, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import { strategyNames } from '../../engine/games';
import { gridOf } from '../../engine/model/model';
import { useBackground } from '../structure/background';
import { latticePicture } from '../../figures/picture';
import type { Picture } from '../../figures/sites';
import { populationKey } from '../structure/population';
import { Player } from './player';
import type { Watched } from './settings';
import { startingSites, startsOf, type Start } from './starts';
import { trackedSites } from './tracked';

export interface LiveRun {
  player: Player;
  /** The model that the player's sites belong to. */
  shown: ShallowRef<(Watched & { picture: Picture }) | undefined>;
  problem: ComputedRef<string | undefined>;
  start: Ref<Start>;
  restart: () => void;
  retry: () => void;
}

/** One kind takes over in about N² steps on a ring, but in about N elsewhere. */
const USUAL_SPEEDS = { ring: 300, grid: 30, network: 10 };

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
export function useLiveRun(watched: ComputedRef<Watched | string>): LiveRun {
  const player = new Player();
  const shown: LiveRun['shown'] = shallowRef();
  const start = ref<Start>('random');
  const layout = useBackground('pictureOf');
  let restarts = 0;
  let lastKind: Picture['kind'] | undefined;
  let awaited: string | undefined;

  function restart(): void {
    if (!shown.value) return;
    const tracked = trackedSites(shown.value);
    const { picture, source } = shown.value;
    if (!startsOf(source.game).some(({ value }) => value === start.value)) start.value = 'random';
    const { length } = strategyNames(source.game);
    player.restart(startingSites(start.value, picture, length, tracked, `live start ${++restarts}`), length, tracked);
  }

  function show(model: Watched, picture: Picture): void {
    const isNew = picture !== shown.value?.picture || kindsKey(model) !== kindsKey(shown.value);
    if (picture.kind !== lastKind) player.speed.value = USUAL_SPEEDS[(lastKind = picture.kind)];
    shown.value = { ...model, picture };
    player.setModel(model.source);
    if (isNew) restart();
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
  watch(start, restart);

  const problem = computed(() =>
    typeof watched.value === 'string' ? watched.value : (layout.failure.value ?? player.failure.value),
  );
  return {
    player,
    shown,
    problem,
    start,
    restart,
    retry: () => player.refresh(),
  };
}
