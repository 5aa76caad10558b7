// Times a whole task of following a lattice, by the processor's clock. Usage: general-probe STUDY, as JSON
import { createDesign } from '../src/engine/experiment/design';
import { pointsOf } from '../src/engine/experiment/plan';
import { taskFor } from '../src/engine/experiment/task';
import { READY_GAMES, type ReadyName } from '../src/engine/games/ready';
import { startTask } from '../src/engine/tasks/start';

export interface Study {
  game: ReadyName;
  values: Record<string, number>;
  selfPlay?: boolean;
  side: number;
  steps: number;
  runs: number;
  seed: number;
}

export interface Probe {
  trials: number;
  seconds: number;
  megabytes: number;
  /** Whether any run lost a strategy. */
  hasLoss: boolean;
}

function follow({ game, values, selfPlay, side, steps, runs, seed }: Study): Probe {
  const nearest = { kind: 'nearest' } as const;
  const design = createDesign({
    structure: { kind: 'torus', interaction: nearest, competition: nearest },
    game: READY_GAMES[game].game,
    rules: [{ kind: 'pairwise' }],
    accounting: 'sum',
    selfPlay,
    selection: 'noise',
    values: Object.fromEntries(Object.entries({ side, mu: 0, ...values }).map(([id, value]) => [id, [value]])),
    question: { kind: 'evolve', start: { kind: 'random' }, steps, measured: Math.ceil(steps / 5) },
    method: { kind: 'runs', runs },
    seed,
  });
  const before = process.cpuUsage();
  const job = startTask(taskFor(design, [...pointsOf(design)][0]));
  for (let slice = 0, peakBytes = 0; ; slice++) {
    const result = job.advance();
    // Sampled, since the system's own peak starts from the parent's.
    if (slice % 8 === 0 || result) peakBytes = Math.max(peakBytes, process.memoryUsage.rss());
    if (!result) continue;
    if (result.kind !== 'evolve') throw new Error('The task answered another question.');
    const { user, system } = process.cpuUsage(before);
    const hasLoss = result.extinct.some((part) => part > 0);
    return { trials: result.trials, seconds: (user + system) / 1e6, megabytes: peakBytes / 1e6, hasLoss };
  }
}

const study = JSON.parse(process.argv[2]) as Study;
// A worker has mostly done a task before, and so has compiled its code.
follow({ ...study, side: 100, steps: 500, runs: 6 });
console.log(JSON.stringify(follow(study)));
