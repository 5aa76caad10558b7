import { createDesign } from '../src/engine/experiment/design';
import type { ParameterId } from '../src/engine/experiment/parameters';
import { distinctPointsOf } from '../src/engine/experiment/plan';
import type { Design } from '../src/engine/experiment/schema';
import { taskFor, type Networks } from '../src/engine/experiment/task';
import { partsAtOnce } from '../src/engine/tasks/start';
import { gameNamed } from '../src/engine/games/edits';
import type { ThresholdQuestion } from '../src/engine/questions/threshold/schema';
import { estimateOf } from '../src/project/forecast/estimate';
import { measureSlowness, piloted } from '../src/project/forecast/pilot';
import { PRESETS } from '../src/project/presets';
import { solve } from '../test/engine/cases';
import { STEP_AWAY } from './step-away-cases';
import { timed } from './timed';

function searching(
  vary: ParameterId,
  [from, to, width]: number[],
  changes: Partial<Design>,
  sought: Pick<ThresholdQuestion, 'definition' | 'survival'> = { definition: 'crossing' },
): Design {
  return createDesign({ ...changes, question: { kind: 'threshold', ...sought, vary, from, to, width } });
}

const RANGE_SEARCHES = {
  'critical α': searching('alpha', [0, 6, 0.03], {
    values: { n: [32], beta: [3], cost: [0.2], omega: [0.02], mu: [0.01] },
  }),
  'critical β': searching('beta', [1, 6, 0.02], {
    values: { n: [16], alpha: [3], cost: [0.2], omega: [1], mu: [0.02] },
  }),
  'hawk-dove': searching('game.c', [0.5, 5, 0.005], {
    game: gameNamed('hawk-dove'),
    values: { n: [16], 'game.v': [1], omega: [1], mu: [0.02] },
  }),
  loners: searching('game.b', [0.5, 2, 0.0075], {
    game: gameNamed('dilemma-with-loners'),
    values: { n: [12], 'game.s': [0.3], omega: [2], mu: [0.02] },
  }),
  'public goods': searching(
    'game.r',
    [1, 5, 0.02],
    { game: gameNamed('public-goods'), values: { n: [12], alpha: [Infinity], omega: [1] } },
    { definition: 'fixation' },
  ),
};

function surviving(width: number, changes: Partial<Design>): Design {
  const survival = { strategy: 0, steps: 1000, start: { kind: 'random' } } as const;
  return searching('cost', [0, 1, width], changes, { definition: 'survival', survival });
}

const SURVIVAL_SEARCHES = {
  'survival on the paper’s ring': surviving(0.005, { values: { beta: [2], alpha: [2], omega: [1] } }),
  'survival on a ring of 16': surviving(0.01, { values: { n: [16], beta: [3], alpha: [3], omega: [2] } }),
  'survival at weak selection': surviving(0.05, { values: { n: [64], beta: [2], alpha: [2], omega: [0.1] } }),
};

/** ONLY=szabo times just the experiments whose names match. */
const ONLY = new RegExp(process.env.ONLY ?? '');

function ratio(forecast: number, actual: number): string {
  const times = forecast / actual;
  return `${times.toFixed(2)}${times < 0.5 || times > 2 ? ' MISSES' : ''}`;
}

async function row(name: string, design: Design, networks: Networks, stored?: number): Promise<void> {
  if (!ONLY.test(name)) return;
  const slowness = measureSlowness();
  const [{ seconds: forecast }, pilot] = await timed(() => piloted(slowness, estimateOf(design, networks)));
  const times: number[] = [];
  const tasks = Array.from(distinctPointsOf(design), (point) => taskFor(design, point, networks));
  for (const task of tasks) times.push((await timed(() => solve(task)))[1]);
  const slowest = Math.max(...times.map((time, index) => time / partsAtOnce(tasks[index])));
  const actual = times.reduce((sum, seconds) => sum + seconds);
  const [seconds, longest] = [actual, slowest].map((time) => Number((time / slowness).toPrecision(2)));
  const cells = [
    actual.toFixed(1),
    pilot.toFixed(1),
    ratio(forecast, actual),
    stored ? ratio(stored * slowness, actual) : '',
  ];
  console.log(`| ${name} | ${cells.join(' | ')} | ${stored ? JSON.stringify({ seconds, longest }) : ''} |`);
}

/** Forecasts over the times taken on one core. The last column is what a preset's `times` should be. */
export async function run(): Promise<void> {
  console.log('| experiment | seconds | pilot’s seconds | pilot’s forecast | gallery’s forecast | times |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const [name, design] of Object.entries({ ...STEP_AWAY, ...RANGE_SEARCHES, ...SURVIVAL_SEARCHES }))
    await row(name, design, {});
  for (const { name, design, networks, times } of PRESETS)
    await row(name, design, networks, times?.seconds ?? estimateOf(design, networks).seconds);
}
