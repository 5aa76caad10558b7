// The time courses, correlations and snapshots of followed populations, as tables of one value a row.
import { cellsOf } from '../../engine/course/cells';
import { correlationIn, seriesIn, snapshotsIn, type Detail } from '../../engine/course/detail';
import { strategyNames } from '../../engine/games';
import type { Population } from '../../engine/model/model';
import { generatorOf } from '../../engine/structures';
import type { Experiment } from '../project';
import type { Cell, Source } from './columns';
import { followedPoints, picturedPopulation, selectSnapshots, type Followed } from './followed';

export const RUN_TABLE_IDS = ['series', 'correlation', 'snapshots'] as const satisfies (keyof Detail)[];
export type RunTableId = (typeof RUN_TABLE_IDS)[number];

interface RunTable {
  title: string;
  /** What it has rows for. */
  about: string;
  /** Those that follow the point's own. Their names are a public interface. */
  columns: { name: string; about: string }[];
  /** The rows of each point. Those of a large table are made only as they are written. */
  parts(source: Source): Iterable<{ point: Followed; rows: Cell[][] }>;
}

const STEP = { name: 'step', about: 'Steps since the start, which is step 0. One step is N trials.' };

/** Where a stored site lies in the whole population: its number, its name, and its x and y. */
function locator(population: Population, width: number | undefined): (index: number) => Cell[] {
  if (population.kind === 'network') return (site) => [site, population.interaction.labels[site], null, null];
  if (population.kind === 'generated') {
    const layout = generatorOf(population.generator).layout(population);
    if (typeof layout !== 'object') return (site) => [site, null, null, null];
    return (site) => [site, null, ...layout.placeOf(site).map((place) => Number(place.toFixed(4)))];
  }
  const [side, rows] = cellsOf(population)?.extents ?? [];
  const stored = width ?? side;
  const first = (side >> 1) - (stored >> 1);
  return (index) => {
    const [x, y] = [first + (index % stored), rows ? first + Math.floor(index / stored) : null];
    return [(y ?? 0) * side + x, null, x, y];
  };
}

export const RUN_TABLES: Record<RunTableId, RunTable> = {
  series: {
    title: 'Time courses',
    about: 'one row for each stored step and strategy of each point. A large sweep stores only some points',
    columns: [
      STEP,
      { name: 'strategy', about: 'The name of the strategy.' },
      { name: 'share', about: 'Its share after that step: the mean of the runs, or the exact value. Seven digits.' },
      {
        name: 'standard_error',
        about:
          'From the scatter of the runs; 0 if it is exact or deterministic. The errors of nearby steps are not independent.',
      },
      { name: 'runs', about: 'Independent runs; 1 if it is deterministic, and 0 if it is exact.' },
    ],
    *parts({ experiment }) {
      const names = strategyNames(experiment.design.game);
      for (const point of followedPoints(experiment, 'series')) {
        const { steps = [], shares = [], errors = [] } = seriesIn(point.result) ?? {};
        const rows = steps.flatMap((step, at) =>
          names.map((name, own) => [step, name, shares[own][at], errors[own][at], point.result.samples]),
        );
        yield { point, rows };
      }
    },
  },
  correlation: {
    title: 'Correlation',
    about: 'one row for each stored distance of each point, after the last step. A large sweep stores only some points',
    columns: [
      { name: 'distance', about: 'The distance r along an axis, in sites.' },
      {
        name: 'correlation',
        about:
          'C(r) = (P(r) - S)/(1 - S), where P(r) is the fraction of pairs r apart that hold the same strategy, and S the sum of the squared shares. The mean of the runs, to seven digits.',
      },
      { name: 'standard_error', about: 'From the scatter of those runs; 0 if it is deterministic.' },
      { name: 'runs', about: 'The runs that ended with several strategies. The others have no correlation.' },
    ],
    *parts({ experiment }) {
      for (const point of followedPoints(experiment, 'correlation')) {
        const { distances = [], values = [], errors = [], runs } = correlationIn(point.result) ?? {};
        yield { point, rows: distances.map((distance, at) => [distance, values[at], errors[at], runs]) };
      }
    },
  },
  snapshots: {
    title: 'Snapshots',
    about:
      'one row for each site of the first run, for only the points and steps chosen for the figure’s snapshots. Of a large ring or square lattice only the centre is stored',
    columns: [
      STEP,
      { name: 'site', about: 'The number of the site, from 0. In an ensemble, of the first network.' },
      { name: 'site_name', about: 'Its name in an imported network.' },
      {
        name: 'site_x',
        about: 'Its place along a ring, or from the left of a lattice as the figure draws it, in cells.',
      },
      { name: 'site_y', about: 'Its place from the top of a lattice.' },
      { name: 'strategy', about: 'The name of the strategy that it holds.' },
    ],
    *parts(source) {
      const names = strategyNames(source.experiment.design.game);
      const { shown, steps } = selectSnapshots(source.experiment);
      for (const point of shown) {
        const locate = locator(picturedPopulation(source, point), point.result.snapshots?.width);
        for (const { step, sites } of snapshotsIn(point.result).filter((one) => steps.includes(one.step)))
          yield { point, rows: Array.from(sites, (strategy, index) => [step, ...locate(index), names[strategy]]) };
      }
    },
  },
};

export function isRunTable(id: string): id is RunTableId {
  return Object.hasOwn(RUN_TABLES, id);
}

/** The experiments that have rows for a table. */
export function holding(id: RunTableId, experiments: Experiment[]): Experiment[] {
  return experiments.filter((experiment) => followedPoints(experiment, id).length > 0);
}

export function runTablesOf(experiments: Experiment[]): RunTableId[] {
  return RUN_TABLE_IDS.filter((id) => holding(id, experiments).length > 0);
}
