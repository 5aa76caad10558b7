import { startExact } from '../exact/start';
import { bandPoint } from '../experiment/plan';
import { errorGoal, type Flag, type Result } from '../experiment/result';
import type { MethodOf, ThresholdQuestion } from '../experiment/schema';
import { modelOf, type Task } from '../experiment/task';
import type { Model } from '../model/model';
import { FixationAttempts, type FixationGoal } from '../sampling/fixation';
import { LongRuns } from '../sampling/long-runs';
import { PaperProtocol } from '../sampling/paper-protocol';
import { ThresholdSearch } from '../sampling/threshold';
import { populationTheory } from '../theory/theory';
import { ENGINE_VERSION } from '../version';
import { refuseIfEndless } from './effort';
import { mapJob, type Checkpoint, type Job, type Resumption } from './job';

type Provenance = Pick<Result, 'method' | 'engine' | 'seed' | 'trials' | 'flags' | 'limit' | 'continuation'>;

/** A longer continuation (N above a few thousand) would swell the project; such a point is run again from its seed. */
const LONGEST_CONTINUATION = 8000;

function provenance(
  { method, seed }: Task,
  {
    trials,
    flags,
    limited,
    continuation,
  }: { trials: number; flags: Flag[]; limited: boolean; continuation?: Checkpoint },
): Provenance {
  return {
    method: method.kind,
    engine: ENGINE_VERSION,
    seed,
    trials,
    flags,
    ...(limited && method.kind === 'precision' && { limit: method.maxTrials }),
    ...(continuation !== undefined && continuation.length <= LONGEST_CONTINUATION && { continuation }),
  };
}

/** Points differ in their streams, so their errors are independent. */
export function seedNameOf({ seed, question, key }: Task): string {
  return `${seed} ${question.kind === 'threshold' ? question.definition : question.kind} ${key}`;
}

function startPaper(task: Task, method: MethodOf<'paper'>, checkpoint?: Checkpoint): Job {
  return mapJob(new PaperProtocol(modelOf(task), `${seedNameOf(task)} paper`, method, checkpoint), (outcome) => ({
    kind: 'abundance',
    mean: outcome.mean,
    standardError: outcome.standardError,
    samples: method.samples,
    estimator: 'plain',
    ...provenance(task, outcome),
  }));
}

function startAbundance(task: Task, method: MethodOf<'precision'>, checkpoint?: Checkpoint): Job {
  const goal = { error: (mean: number) => errorGoal(method, mean), maxTrials: method.maxTrials };
  return mapJob(new LongRuns(modelOf(task), seedNameOf(task), goal, checkpoint), (outcome) => ({
    kind: 'abundance',
    mean: outcome.mean,
    standardError: outcome.standardError,
    samples: outcome.batches,
    estimator: outcome.controlled ? 'control-variates' : 'plain',
    ...provenance(task, outcome),
  }));
}

function startFixation(task: Task, method: MethodOf<'precision'>, checkpoint?: Checkpoint): Job {
  const goal: FixationGoal = {
    shortfall: (cooperator, defector) =>
      Math.max(cooperator.standardError, defector.standardError) / method.standardError,
    maxTrials: method.maxTrials,
  };
  return mapJob(new FixationAttempts(modelOf(task), seedNameOf(task), goal, checkpoint), (outcome) => ({
    kind: 'fixation',
    cooperator: outcome.cooperator,
    defector: outcome.defector,
    ...provenance(task, outcome),
  }));
}

/** Rounded, so that the last digits of a formula cannot steer a seeded search. */
function firstGuess(task: Task): number {
  const { population, mu } = modelOf(task, { cost: 0 });
  const hasTheory = population.kind === 'lattice' && task.game.kind === 'donation' && task.rule === 'death-birth';
  const guess = (hasTheory && populationTheory(population, mu).weakSelection) || 0.2;
  return Math.min(0.95, Math.max(0.04, Math.round(200 * guess) / 200));
}

function startThreshold(
  task: Task,
  question: ThresholdQuestion,
  { maxTrials }: MethodOf<'precision'>,
  checkpoint?: Checkpoint,
): Job {
  const modelAt = (cost: number | 'band'): Model =>
    modelOf(task, cost === 'band' ? bandPoint(task.values).values : { cost });
  const search = new ThresholdSearch(
    { question, modelAt, guess: firstGuess(task), maxTrials },
    seedNameOf(task),
    checkpoint,
  );
  return mapJob(search, (found) => ({
    kind: 'threshold',
    outcome: found.outcome,
    estimate: found.estimate,
    low: found.low,
    high: found.high,
    ...(found.band && { band: found.band }),
    ...provenance(task, found),
  }));
}

/** Begins or resumes a task of a valid design. Throws InputError for one that cannot be done. */
export function startTask(task: Task, { checkpoint, previous }: Resumption = {}): Job {
  const { method, question } = task;
  if (method.kind === 'exact') return startExact(task, { checkpoint });
  refuseIfEndless(task);
  if (method.kind === 'paper') return startPaper(task, method, checkpoint);
  const from = checkpoint ?? (previous?.engine === ENGINE_VERSION ? previous.continuation : undefined);
  if (question.kind === 'threshold') return startThreshold(task, question, method, from);
  return question.kind === 'fixation' ? startFixation(task, method, from) : startAbundance(task, method, from);
}
