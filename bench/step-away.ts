import { execFileSync } from 'node:child_process';
import { pointsOf } from '../src/engine/experiment/plan';
import { taskFor } from '../src/engine/experiment/task';
import { ringTask, solve, toError } from '../test/engine/cases';
import { compiled, runBaseline } from './baseline';
import { against } from './speed';
import { STEP_AWAY } from './step-away-cases';
import { timed } from './timed';

const SEEDS = [1, 2, 3, 4, 5];

function taskOf(name: keyof typeof STEP_AWAY, seed = 1) {
  const design = STEP_AWAY[name];
  return { ...taskFor(design, [...pointsOf(design)][0]), seed };
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const row = (name: string, measured: string): void => console.log(`| ${name} | ${measured} |`);
const atMost = (value: number, target: number): string =>
  `${Number(value.toPrecision(3))} (${value <= target ? 'meets' : 'MISSES'} ${target})`;

function directRate(omega: number): number {
  const { trials, seconds } = runBaseline({ n: 64, alpha: 2, beta: 2, cost: 0.18, omega, mu: 0.001 }, 100, 1);
  return trials / seconds;
}

async function fixation(): Promise<void> {
  for (const [omega, target] of [
    [0.02, 2000],
    [0.2, 30],
    [1, 2],
  ] as const) {
    const [{ cooperator, trials }, seconds] = await timed(() => solve(taskOf(`fixation, ω = ${omega}`)));
    // Counting would need the same trials for these invasions, and have the binomial variance.
    const counting = ((cooperator.probability * (1 - cooperator.probability)) / cooperator.attempts) * trials;
    const gain = counting / directRate(omega) / (cooperator.standardError ** 2 * seconds);
    row(`fixation at ω = ${omega}: efficiency, × counting at direct.c's rate`, against(gain, target));
  }
  const [, seconds] = await timed(() => solve(taskOf('fixation threshold')));
  const trials = (seconds * directRate(0.02)).toExponential(1);
  row('fixation threshold: seconds', `${atMost(seconds, 2)}, the time of ${trials} trials of direct.c`);
}

async function snowdrift(): Promise<void> {
  // Summed over four neighbours, K = 0.4 is ω = 10.
  const words = '100 0.4 2000 1000 4 1 matrix 0.75 0.5 1 0 0'.split(' ');
  const ratios: number[] = [];
  for (const seed of SEEDS) {
    const [, direct] = await timed(() => execFileSync(compiled('lattice'), words));
    ratios.push((await timed(() => solve(taskOf('snowdrift', seed))))[1] / direct);
  }
  row('snowdrift on 100 × 100: time, × 4 runs of lattice.c', atMost(median(ratios), 2));
}

async function largeRings(): Promise<void> {
  const sizes = [30_000, ...(process.env.MILLION ? [1e6] : [])];
  for (const n of sizes) {
    const [{ trials }, seconds] = await timed(() => solve(ringTask({ n, mu: 0.001 }, toError(0.001))));
    row(`ring of ${n.toLocaleString('en')}: steps × μ`, `${atMost((0.001 * trials) / n, 30)}, ${seconds.toFixed(0)} s`);
  }
}

/** MILLION=1 adds a ring of a million sites, which takes minutes. */
export async function run(): Promise<void> {
  console.log('| question | measured |\n| --- | --- |');
  compiled('lattice');
  await fixation();
  await snowdrift();
  await largeRings();
}
