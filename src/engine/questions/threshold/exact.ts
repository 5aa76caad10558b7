import { blockAdvantage, blockRingFor } from '../../exact/block-chain';
import { beyondRange, type Work } from '../../exact/chain';
import { fullChainFixation, stateSpaceOf, stationaryShares, type StateSpace } from '../../exact/full-chain';
import { exactJob } from '../../exact/job';
import { findRoot } from '../../exact/root';
import { bandPoint } from '../../experiment/band';
import { modelOf, type Task } from '../../experiment/task';
import { log } from '../../math/portable';
import type { Model } from '../../model/model';
import { typicalModel } from '../../tasks/cycles';
import { exactProvenance } from '../../tasks/provenance';
import type { Solver } from '../question';
import { exactSearchCycles } from './forecast';
import type { ThresholdQuestion, ThresholdResult } from './schema';
import { SOUGHT } from './sought';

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
  const ring = blockRingFor(typicalModel(task));
  if (ring) return (model) => blockAdvantage(ring, model);
  const space = stateSpaceOf(typicalModel(task));
  return function* (model) {
    const { cooperator, defector } = yield* fullChainFixation(space, model, false);
    return logRatio(cooperator.probability, defector.probability);
  };
}

function* solve(task: Task, { definition }: ThresholdQuestion, tried: Tried): Work<ThresholdResult> {
  let band = { cooperators: 0.5, defectors: 0.5 };
  if (definition === 'calibrated') {
    const model = modelOf(task, bandPoint(task.values).values);
    band = yield* stationaryShares(stateSpaceOf(model), model);
  }
  const space = definition !== 'fixation' && stateSpaceOf(typicalModel(task));
  const advantage = space ? (model: Model) => logOdds(space, model) : fixationAdvantage(task);
  const { outcome, estimate } = yield* findRoot(function* (cost) {
    const value =
      tried.get(cost) ?? (yield* advantage(modelOf(task, { cost }))) - logRatio(band.cooperators, band.defectors);
    tried.set(cost, value);
    return value;
  });
  const sought = definition === 'calibrated' && { band: { mean: band.cooperators, standardError: 0 } };
  return { kind: 'threshold', outcome, estimate, low: estimate, high: estimate, ...sought, ...exactProvenance(task) };
}

export const exact: Solver<ThresholdQuestion, ThresholdResult, 'exact'> = {
  start(task, _seedName, checkpoint) {
    const tried: Tried = new Map(checkpoint ? (JSON.parse(checkpoint) as [number, number][]) : []);
    return exactJob(solve(task, task.question, tried), {
      save: () => JSON.stringify([...tried]),
      progress: () => Math.min(0.95, tried.size / 12),
    });
  },
  cycles: (task) => exactSearchCycles(typicalModel(task)),
  methodsText: ({ question }) =>
    `We solved the Markov chain exactly, without sampling, for ${SOUGHT[question.definition]}.`,
};
