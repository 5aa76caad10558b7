import { ringTask, solve, toError, toWidth } from '../test/engine/cases';
import { runBaseline, type RingPoint, type Timing } from './baseline';
import { timed } from './timed';

const point = (exponent: number, cost: number, omega: number): RingPoint => ({
  n: 128,
  alpha: exponent,
  beta: exponent,
  cost,
  omega,
  mu: 0.001,
});

/** `error` and `samples` give each side a few seconds a turn, and an estimate of its variance good to about 10%. */
const CASES = [
  { point: point(2, 0.2, 0.02), error: 1e-5, samples: 40, efficiency: 20_000, rate: 5 },
  { point: point(Infinity, 0.5, 0.02), error: 5e-5, samples: 80, efficiency: 50_000, rate: 3 },
  { point: point(Infinity, 0.5, 1), error: 2e-3, samples: 80, efficiency: 200, rate: 3 },
  { point: point(2, 0.19, 1), error: 5e-3, samples: 40, efficiency: 25, rate: 1.5 },
  { point: point(Infinity, 0.5, 5), error: 7e-4, samples: 200, efficiency: 30, rate: 3 },
  { point: point(2, 0.17, 5), error: 8e-3, samples: 100, efficiency: 10, rate: 1.5 },
];
/** The two sides take turns, so that a slow spell of the machine falls on both. */
const TURNS = 4;

function summary(timings: Timing[]): { rate: number; efficiency: number } {
  const total = (value: (timing: Timing) => number): number => timings.reduce((sum, timing) => sum + value(timing), 0);
  const trials = total((timing) => timing.trials);
  const seconds = total((timing) => timing.seconds);
  // The variance of the mean of all turns, each weighted by its length.
  const variance = total((timing) => ((timing.trials / trials) * timing.standardError) ** 2);
  return { rate: trials / seconds, efficiency: 1 / (variance * seconds) };
}

export function against(value: number, target: number): string {
  const shown = Number(value.toPrecision(3)).toLocaleString('en');
  return `${shown} (${value >= target ? 'meets' : 'MISSES'} ${target.toLocaleString('en')})`;
}

export async function run(): Promise<void> {
  console.log('| N = 128, μ = 0.001 | baseline trials/s | efficiency, × baseline | trials/s, × baseline |');
  console.log('| --- | --- | --- | --- |');
  for (const { point, error, samples, efficiency, rate } of CASES) {
    const turns: Timing[][] = [];
    for (let seed = 1; seed <= TURNS; seed++) {
      const direct = runBaseline(point, samples, seed);
      const [result, seconds] = await timed(() => solve(ringTask(point, { ...toError(error), seed })));
      turns.push([direct, { ...result, seconds }]);
    }
    const [baseline, engine] = [0, 1].map((side) => summary(turns.map((turn) => turn[side])));
    const name = `α = β = ${point.alpha === Infinity ? '∞' : point.alpha}, c = ${point.cost}, ω = ${point.omega}`;
    const ratios = [
      against(engine.efficiency / baseline.efficiency, efficiency),
      against(engine.rate / baseline.rate, rate),
    ];
    console.log(`| ${name} | ${baseline.rate.toExponential(1)} | ${ratios.join(' | ')} |`);
  }

  console.log('\n| threshold search, N = 128, α = β = 2 | width | seconds |\n| --- | --- | --- |');
  for (const [omega, width] of [
    [0.02, 0.002],
    [1, 0.002],
    [5, 0.005],
  ]) {
    for (const definition of ['crossing', 'calibrated']) {
      const [, seconds] = await timed(() => solve(ringTask({ omega }, toWidth(width, definition))));
      console.log(`| ${definition}, ω = ${omega} | ${width} | ${seconds.toFixed(1)} |`);
    }
  }
}
