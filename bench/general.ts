// Following a lattice, beside lattice.c. Both are timed by the processor's clock, and take turns.
import { execFileSync } from 'node:child_process';
import { compiled } from './baseline';
import type { Probe, Study } from './general-probe';
import { probeOf } from './probes';

const [SIDE, LARGE_SIDE, TURNS] = [100, 1000, 4];
const LARGE_STEPS = 200;
/** lattice.c has no start-up to spread over more. */
const BASELINE_RUNS = 2;
const [MOST_SLOWING, MOST_MEGABYTES] = [2, 200];

type Game = Pick<Study, 'game' | 'values' | 'selfPlay'>;
interface Case extends Game {
  name: string;
  steps: number;
  /** In a turn: enough for about a second. */
  runs: number;
  /** The game of lattice.c. */
  words: string;
  target: number;
}

const dilemma = (b: number): Game & { words: string } => ({
  game: 'weak-dilemma',
  values: { 'game.b': b, noise: 0.1 },
  selfPlay: true,
  words: `matrix 1 0 ${b} 0 1`,
});
const GOODS = 'goods 4.5';
const WITH_TWO: Case[] = [
  { name: 'weak dilemma, b = 1.5', ...dilemma(1.5), steps: 2000, runs: 6, target: 2 },
  {
    name: 'public goods, r = 4.5',
    game: 'public-goods',
    values: { 'game.r': 4.5, noise: 0.5 },
    words: GOODS,
    steps: 2000,
    runs: 6,
    target: 2,
  },
  { name: 'weak dilemma, b = 1.845', ...dilemma(1.845), steps: 5000, runs: 20, target: 5 },
];

const three = (name: string, game: Game['game'], values: Game['values'], words: string): Case => ({
  name,
  game,
  values,
  words,
  steps: 2000,
  runs: 2,
  target: 1,
});
const WITH_THREE = [
  three('rock-paper-scissors', 'rock-paper-scissors', { noise: 0.1 }, dilemma(1.5).words),
  three(
    'the dilemma with loners',
    'dilemma-with-loners',
    { 'game.b': 1.5, 'game.s': 0.3, noise: 0.1 },
    dilemma(1.5).words,
  ),
  three('public goods with loners', 'public-goods-with-loners', { 'game.r': 3.5, noise: 0.5 }, GOODS),
  three('the same, μ = 0.001', 'public-goods-with-loners', { 'game.r': 3.5, noise: 0.5, mu: 0.001 }, GOODS),
];

const verdict = (isMet: boolean, target: number): string => `(${isMet ? 'meets' : 'MISSES'} ${target})`;
const costOf = ({ seconds, trials }: Probe): number => seconds / trials;

function baselineCost({ values, steps, words }: Case, seed: number): number {
  const given = `${SIDE} ${values.noise} ${steps} 1 ${BASELINE_RUNS} ${seed} ${words}`.split(' ');
  return 1 / Number(execFileSync(compiled('lattice'), given, { encoding: 'utf8' }).split(' ')[4]);
}

export async function run(): Promise<void> {
  const probe = await probeOf<Probe>('general-probe');
  const follow = (study: Study): Probe => probe(JSON.stringify(study));

  console.log(`| L = ${SIDE} | trials/s | lattice.c | ratio |\n| --- | --- | --- | --- |`);
  for (const row of [...WITH_TWO, ...WITH_THREE]) {
    let [ours, theirs] = [0, 0];
    for (let seed = 1; seed <= TURNS; seed++) {
      theirs += baselineCost(row, seed) / TURNS;
      const found = follow({ ...row, side: SIDE, seed });
      if (found.hasLoss && WITH_THREE.includes(row))
        throw new Error('A strategy died out, so the trials were too easy.');
      ours += costOf(found) / TURNS;
    }
    const rates = [ours, theirs].map((cost) => (1 / cost).toExponential(1));
    const ratio = theirs / ours;
    console.log(
      `| ${row.name} | ${rates.join(' | ')} | ${ratio.toFixed(2)} ${verdict(ratio >= row.target, row.target)} |`,
    );
  }

  console.log(
    `\n| L = ${LARGE_SIDE}, the first ${LARGE_STEPS} steps | cost of a trial, × L = ${SIDE} | peak memory, MB |`,
  );
  console.log('| --- | --- | --- |');
  for (const row of WITH_TWO) {
    const study = { ...row, steps: LARGE_STEPS, seed: 1 };
    const small = follow({ ...study, side: SIDE, runs: 40 });
    const large = follow({ ...study, side: LARGE_SIDE, runs: 2 });
    const slowing = costOf(large) / costOf(small);
    const memory = `${large.megabytes.toFixed(0)} ${verdict(large.megabytes <= MOST_MEGABYTES, MOST_MEGABYTES)}`;
    console.log(
      `| ${row.name} | ${slowing.toFixed(2)} ${verdict(slowing <= MOST_SLOWING, MOST_SLOWING)} | ${memory} |`,
    );
  }
}
