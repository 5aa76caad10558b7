import { bandPoint } from '../experiment/plan';
import type { FixationSide, Result } from '../experiment/result';
import type { ThresholdQuestion } from '../experiment/schema';
import { modelOf, populationOf, type Task } from '../experiment/task';
import { log } from '../math/portable';
import type { Model } from '../model/model';
import type { Job, Resumption } from '../tasks/job';
import { ENGINE_VERSION } from '../version';
import { blockAdvantage, blockFixation, blockRingOf } from './block-chain';
import { beyondRange, type Work } from './chain';
import { fullChainFixation, stateSpaceOf, stationaryShares, type StateSpace, type Takeover } from './full-chain';
import { findRoot } from './root';

/** The advantage of cooperators at each cost tried so far. It is all that a checkpoint needs. */
type Tried = Map<number, number>;

function logRatio(top: number, bottom: number): number {
  if (top === 0 && bottom === 0) throw beyondRange();
  return log(Math.max(top, Number.MIN_VALUE)) - log(Math.max(bottom, Number.MIN_VALUE));
}

function* logOdds(space: StateSpace, model: Model): Work<number> {
  const { cooperators, defectors } = yield* stationaryShares(space, model);
  return logRatio(cooperators, defectors);
}

function fixationAdvantage(task: Task): (model: Model) => Work<number> {
  const population = populationOf(task.structure, task.values, task.networks);
  const ring = blockRingOf(population);
  if (ring) return (model) => blockAdvantage(ring, model);
  const space = stateSpaceOf(population);
  return function* (model) {
    const { cooperator, defector } = yield* fullChainFixation(space, model, false);
    return logRatio(cooperator.probability, defector.probability);
  };
}

function provenance({ seed }: Task): Pick<Result, 'method' | 'engine' | 'seed' | 'trials' | 'flags'> {
  return { method: 'exact', engine: ENGINE_VERSION, seed, trials: 0, flags: [] };
}

function* threshold(task: Task, { definition }: ThresholdQuestion, tried: Tried): Work<Result> {
  let band = { cooperators: 0.5, defectors: 0.5 };
  if (definition === 'calibrated') {
    const model = modelOf(task, bandPoint(task.values).values);
    band = yield* stationaryShares(stateSpaceOf(model.population), model);
  }
  const space = definition !== 'fixation' && stateSpaceOf(populationOf(task.structure, task.values, task.networks));
  const advantage = space ? (model: Model) => logOdds(space, model) : fixationAdvantage(task);
  const { outcome, estimate } = yield* findRoot(function* (cost) {
    const value =
      tried.get(cost) ?? (yield* advantage(modelOf(task, { cost }))) - logRatio(band.cooperators, band.defectors);
    tried.set(cost, value);
    return value;
  });
  const sought = definition === 'calibrated' && { band: { mean: band.cooperators, standardError: 0 } };
  return { kind: 'threshold', outcome, estimate, low: estimate, high: estimate, ...sought, ...provenance(task) };
}

function sideOf({ probability, meanTime }: Takeover): FixationSide {
  const meanTimeError = meanTime === null ? null : 0;
  return { probability, standardError: 0, low: probability, high: probability, attempts: 0, meanTime, meanTimeError };
}

function* solve(task: Task, tried: Tried): Work<Result> {
  if (task.question.kind === 'threshold') return yield* threshold(task, task.question, tried);
  const model = modelOf(task);
  if (task.question.kind === 'abundance') {
    const { cooperators: mean } = yield* stationaryShares(stateSpaceOf(model.population), model);
    return { kind: 'abundance', mean, standardError: 0, samples: 0, estimator: 'exact', ...provenance(task) };
  }
  const ring = blockRingOf(model.population);
  const { cooperator, defector } = yield* ring
    ? blockFixation(ring, model)
    : fullChainFixation(stateSpaceOf(model.population), model, true);
  return { kind: 'fixation', cooperator: sideOf(cooperator), defector: sideOf(defector), ...provenance(task) };
}

/** Answers a task's question without sampling. What it cannot answer to eight digits it refuses with an `InputError`. */
export function startExact(task: Task, { checkpoint }: Resumption = {}): Job {
  const tried: Tried = new Map(checkpoint ? (JSON.parse(checkpoint) as [number, number][]) : []);
  const work = solve(task, tried);
  let slices = 0;
  let result: Result | undefined;
  return {
    advance() {
      slices++;
      return (result ??= work.next().value ?? undefined);
    },
    checkpoint: () => JSON.stringify([...tried]),
    // How many rounds an iteration needs is not known in advance, so this only creeps toward 1.
    progress() {
      if (result) return 1;
      return task.question.kind === 'threshold' ? Math.min(0.95, tried.size / 12) : slices / (slices + 40);
    },
  };
}
