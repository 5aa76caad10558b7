import { blockAdvantage, blockRingFor } from '../../exact/block-chain';
import { beyondRange, type Work } from '../../exact/chain';
import { fullChainFixation, stateSpaceOf, stationaryShares, type StateSpace } from '../../exact/full-chain';
import { exactJob } from '../../exact/job';
import { findFirstRoot } from '../../exact/range-root';
import { findRoot } from '../../exact/root';
import { bandPoint } from '../../experiment/band';
import { modelOf, type Task } from '../../experiment/task';
import { log } from '../../math/portable';
import type { Model } from '../../model/model';
import { structureParameters } from '../../structures/stored';
import { typicalModel } from '../../tasks/cycles';
import { exactProvenance } from '../../tasks/provenance';
import type { Solver } from '../question';
import { exactSearchCycles } from './forecast';
import { inValues, rangeOf, SCANNED, scanOf, type Range } from './range';
import { modelAlong } from './range-model';
import { searchedIn } from './range-words';
import type { Definition, ThresholdQuestion, ThresholdResult } from './schema';
import { scanSentences, SOUGHT } from './sought';

/** The advantage of cooperators at each cost tried so far. It is all that a checkpoint needs. */
type Tried = Map<number, number>;

function logRatio(top: number, bottom: number): number {
  if (top === 0 && bottom === 0) throw beyondRange();
  return log(Math.max(top, Number.MIN_VALUE)) - log(Math.max(bottom, Number.MIN_VALUE));
}

/** Of the first strategy, against those that it has without selection. */
function* logOdds(space: StateSpace, model: Model): Work<number> {
  const { shares, cooperators, defectors } = yield* stationaryShares(space, model);
  return logRatio((shares.length - 1) * cooperators, defectors);
}

function fixationAdvantage(typical: Model): (model: Model) => Work<number> {
  const ring = blockRingFor(typical);
  if (ring) return (model) => blockAdvantage(ring, model);
  const space = stateSpaceOf(typical);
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
  const advantage = space ? (model: Model) => logOdds(space, model) : fixationAdvantage(typicalModel(task));
  const { outcome, estimate } = yield* findRoot(function* (cost) {
    const value =
      tried.get(cost) ?? (yield* advantage(modelOf(task, { cost }))) - logRatio(band.cooperators, band.defectors);
    tried.set(cost, value);
    return value;
  });
  const sought = definition === 'calibrated' && { band: { mean: band.cooperators, standardError: 0 } };
  return { kind: 'threshold', outcome, estimate, low: estimate, high: estimate, ...sought, ...exactProvenance(task) };
}

function* solveRange(task: Task, definition: Definition, range: Range, tried: Tried): Work<ThresholdResult> {
  const advantageLike = (typical: Model): ((model: Model) => Work<number>) => {
    if (definition === 'fixation') return fixationAdvantage(typical);
    const space = stateSpaceOf(typical);
    return (model) => logOdds(space, model);
  };
  const movesWeights = structureParameters(task.structure).includes(range.id);
  const shared = movesWeights ? undefined : advantageLike(modelAlong(task, definition, range, 0));
  const root = yield* findFirstRoot(scanOf(range, SCANNED.exact), function* (position) {
    const model = modelAlong(task, definition, range, position);
    const value = tried.get(position) ?? (yield* (shared ?? advantageLike(model))(model));
    tried.set(position, value);
    return value;
  });
  const places = inValues(range, { ...root, low: root.estimate, high: root.estimate });
  return { kind: 'threshold', outcome: root.outcome, ...places, ...exactProvenance(task) };
}

export const exact: Solver<ThresholdQuestion, ThresholdResult, 'exact'> = {
  start(task, _seedName, checkpoint) {
    const tried: Tried = new Map(checkpoint ? (JSON.parse(checkpoint) as [number, number][]) : []);
    const { question } = task;
    const range = rangeOf(question);
    return exactJob(range ? solveRange(task, question.definition, range, tried) : solve(task, question, tried), {
      save: () => JSON.stringify([...tried]),
      progress: () => Math.min(0.95, tried.size / (range ? 12 + SCANNED.exact : 12)),
    });
  },
  cycles: (task) => exactSearchCycles(typicalModel(task), rangeOf(task.question) !== undefined),
  methodsText(design, results) {
    const searched = searchedIn(design);
    const sought = searched?.meaning ?? SOUGHT[design.question.definition];
    const scan = searched ? scanSentences(searched, SCANNED.exact, results) : [];
    return [`We solved the Markov chain exactly, without sampling, for ${sought}.`, ...scan].join(' ');
  },
};
