// The general loop beside lattice.c. Both are timed by the processor's clock, and take turns.
import { execFileSync } from 'node:child_process';
import type { Model } from '../src/engine/model/model';
import { Simulation } from '../src/engine/simulators/simulation';
import { compiled } from './baseline';

const [SIDE, STEPS, TURNS] = [100, 2000, 4];
const nearest = { kind: 'nearest', count: 4 } as const;

const onLattice = (payoffs: Model['payoffs'], noise: number): Model => ({
  population: { kind: 'lattice', rows: SIDE, columns: SIDE, interaction: nearest, competition: nearest },
  payoffs,
  rule: 'pairwise',
  omega: 1 / noise,
  mu: 0,
  accounting: 'sum',
});
const pairs = (...matrix: number[][]): Model['payoffs'] => ({ kind: 'pairs', matrix });
const goodsWithLoners: Model['payoffs'] = {
  kind: 'groups',
  strategies: 3,
  payoff: (own, [giving, taking]) =>
    own === 2 || giving + taking < 2 ? 1 : (3.5 * giving) / (giving + taking) - (own === 0 ? 1 : 0),
};

const goods: Model['payoffs'] = {
  kind: 'groups',
  strategies: 2,
  payoff: (own, [giving, taking]) => (4.5 * giving) / (giving + taking) - (own === 0 ? 1 : 0),
};

const DILEMMA = { noise: 0.1, words: 'matrix 1 0 1.5 0 1' };
const GOODS = { noise: 0.5, words: 'goods 4.5' };
const CASES = [
  ['the dilemma with loners', onLattice(pairs([1, 0, 0.3], [1.5, 0, 0.3], [0.3, 0.3, 0.3]), 0.1), DILEMMA],
  ['rock-paper-scissors', onLattice(pairs([0, -1, 1], [1, 0, -1], [-1, 1, 0]), 0.1), DILEMMA],
  ['public goods with loners', onLattice(goodsWithLoners, 0.5), GOODS],
  ['public goods, the same two strategies', onLattice(goods, 0.5), GOODS],
] as const;

function secondsFor(model: Model, seed: number): number {
  const simulation = new Simulation(model, `bench ${seed}`);
  simulation.randomise();
  const before = process.cpuUsage();
  for (let step = 0; step < STEPS; step += 100) simulation.run(100 * SIDE * SIDE);
  const { user, system } = process.cpuUsage(before);
  if (simulation.counts().includes(0)) throw new Error('A strategy died out, so the trials were too easy.');
  simulation.release();
  return (user + system) / 1e6;
}

export async function run(): Promise<void> {
  console.log(`| L = ${SIDE} | trials/s | lattice.c with two | ratio |\n| --- | --- | --- | --- |`);
  const trials = STEPS * SIDE * SIDE;
  for (const [name, model, { noise, words }] of CASES) {
    let [ours, theirs] = [0, 0];
    secondsFor(model, 0);
    for (let seed = 1; seed <= TURNS; seed++) {
      const given = `${SIDE} ${noise} ${STEPS} 1 1 ${seed} ${words}`.split(' ');
      theirs += trials / Number(execFileSync(compiled('lattice'), given, { encoding: 'utf8' }).split(' ')[4]);
      ours += secondsFor(model, seed);
    }
    const rates = [ours, theirs].map((seconds) => ((TURNS * trials) / seconds).toExponential(1));
    const verdict = theirs >= ours ? 'meets' : 'MISSES';
    console.log(`| ${name} | ${rates.join(' | ')} | ${(theirs / ours).toFixed(2)} (${verdict} 1) |`);
  }
}
