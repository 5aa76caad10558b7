import { blockFixation, blockRingFor } from '../../exact/block-chain';
import type { Work } from '../../exact/chain';
import { fullChainFixation, stateSpaceOf, type Takeover } from '../../exact/full-chain';
import { exactCycles, exactJob } from '../../exact/job';
import { modelOf, type Task } from '../../experiment/task';
import { FixationAttempts, type FixationGoal } from '../../sampling/fixation';
import { mapJob } from '../../tasks/job';
import { exactProvenance, provenance } from '../../tasks/provenance';
import { countText } from '../../wording/rounding';
import type { Solver } from '../question';
import { rangeText } from '../wording';
import { fixationCycles } from './forecast';
import type { FixationQuestion, FixationResult, FixationSide } from './schema';

const SUBJECT = 'The fixation probabilities ρ_C and ρ_D of one mutant at a random site';

export const precision: Solver<FixationQuestion, FixationResult, 'precision'> = {
  start(task, seedName, checkpoint) {
    const { method } = task;
    const goal: FixationGoal = {
      shortfall: (cooperator, defector) =>
        Math.max(cooperator.standardError, defector.standardError) / method.standardError,
      maxTrials: method.maxTrials,
    };
    return mapJob(new FixationAttempts(modelOf(task), seedName, goal, checkpoint), (outcome) => ({
      kind: 'fixation',
      cooperator: outcome.cooperator,
      defector: outcome.defector,
      ...provenance(task, outcome),
    }));
  },
  cycles: (task) => fixationCycles(modelOf(task), task.method.standardError, task.method.maxTrials, 1),
  methodsText(_asking, results) {
    const attempts = results.flatMap(({ cooperator, defector }) => [cooperator.attempts, defector.attempts]);
    return `${SUBJECT} were estimated from ${rangeText(attempts, countText)} independent invasions each, with Wilson 95% intervals. Fixation times are means over the invasions that succeeded.`;
  },
};

function sideOf({ probability, meanTime }: Takeover): FixationSide {
  const meanTimeError = meanTime === null ? null : 0;
  return { probability, standardError: 0, low: probability, high: probability, attempts: 0, meanTime, meanTimeError };
}

function* solve(task: Task): Work<FixationResult> {
  const model = modelOf(task);
  const ring = blockRingFor(model);
  const { cooperator, defector } = yield* ring
    ? blockFixation(ring, model)
    : fullChainFixation(stateSpaceOf(model.population), model, true);
  return { kind: 'fixation', cooperator: sideOf(cooperator), defector: sideOf(defector), ...exactProvenance(task) };
}

export const exact: Solver<FixationQuestion, FixationResult, 'exact'> = {
  start: (task) => exactJob(solve(task)),
  cycles: (task) => exactCycles(modelOf(task)),
  methodsText: () => `${SUBJECT} were computed exactly from the Markov chain, without sampling.`,
};
