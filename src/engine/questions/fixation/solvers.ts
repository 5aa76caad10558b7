import { blockFixation, blockRingFor } from '../../exact/block-chain';
import type { Work } from '../../exact/chain';
import { fullChainFixation, stateSpaceOf, type Takeover } from '../../exact/full-chain';
import { exactCycles, exactJob } from '../../exact/job';
import type { MethodOf } from '../../experiment/schema';
import { modelOf, type Task } from '../../experiment/task';
import { isWritten, type Game } from '../../games';
import { sizeOf, type Model } from '../../model/model';
import { amongTwo } from '../../model/strategies';
import { FixationAttempts, type FixationGoal } from '../../sampling/fixation';
import { mapJob } from '../../tasks/job';
import { exactProvenance, provenance } from '../../tasks/provenance';
import { countText } from '../../wording/rounding';
import type { Solver } from '../question';
import { DRIFT, rangeText, subscripted } from '../wording';
import { fixationCycles, sketchFixation } from './forecast';
import { invadersOf } from './report';
import { pairOf, type FixationQuestion, type FixationResult, type FixationSide } from './schema';

function subjectOf({ question, game }: { question: FixationQuestion; game: Game }): string {
  const [mutant, resident] = invadersOf(question, game);
  const both = `The fixation probabilities ${subscripted('ρ', mutant)} and ${subscripted('ρ', resident)} of one mutant at a random site`;
  return isWritten(game) ? `${both}, in a population of the other of these two strategies,` : both;
}

function contestedModel(task: Task & { question: FixationQuestion }): Model {
  return amongTwo(modelOf(task), ...pairOf(task.question));
}

/** The standard error reached over the one wanted, for the probability that is further from its goal. */
export function shortfallOf(
  { standardError, relativeError }: MethodOf<'precision'>,
  { cooperator, defector, neutral = 0 }: Pick<FixationResult, 'cooperator' | 'defector' | 'neutral'>,
): number {
  const goal = ({ probability }: FixationSide): number =>
    Math.min(standardError, relativeError ? relativeError * Math.max(neutral, probability) : Infinity);
  return Math.max(...[cooperator, defector].map((side) => side.standardError / goal(side)));
}

const neutralOf = (model: Model): number => 1 / sizeOf(model.population);

function goalOf(method: MethodOf<'precision'>, model: Model): FixationGoal {
  return {
    shortfall: (cooperator, defector) => shortfallOf(method, { cooperator, defector, neutral: neutralOf(model) }),
    maxTrials: method.maxTrials,
  };
}

export const precision: Solver<FixationQuestion, FixationResult, 'precision'> = {
  start(task, seedName, checkpoint) {
    const model = contestedModel(task);
    return mapJob(new FixationAttempts(model, seedName, goalOf(task.method, model), checkpoint), (outcome) => ({
      kind: 'fixation',
      cooperator: outcome.cooperator,
      defector: outcome.defector,
      neutral: neutralOf(model),
      ...provenance(task, outcome),
    }));
  },
  cycles(task) {
    const { standardError, relativeError = Infinity, maxTrials } = task.method;
    const model = contestedModel(task);
    return fixationCycles(model, Math.min(standardError, relativeError * neutralOf(model)), maxTrials, 1);
  },
  sketch(task, seedName) {
    const model = contestedModel(task);
    return sketchFixation(model, seedName, goalOf(task.method, model));
  },
  methodsText(asking, results) {
    const sides = results.flatMap(({ cooperator, defector }) => [cooperator, defector]);
    const attempts = sides.map((side) => side.attempts);
    const byDrift = sides.filter(({ estimator }) => estimator === 'drift').length;
    const counting = 'counted takeovers, with Wilson 95% intervals';
    const some = `For ${countText(byDrift)} of the ${countText(sides.length)} probabilities we used ${DRIFT}; for the others we ${counting}.`;
    return [
      `${subjectOf(asking)} were estimated from ${rangeText(attempts, countText)} independent invasions each.`,
      byDrift === 0 ? `We ${counting}.` : byDrift === sides.length ? `We reduced the variance with ${DRIFT}.` : some,
      ...(sides.some(({ meanTime }) => meanTime !== null)
        ? ['Fixation times are means over the invasions that succeeded.']
        : []),
    ].join(' ');
  },
};

function sideOf({ probability, meanTime }: Takeover): FixationSide {
  const meanTimeError = meanTime === null ? null : 0;
  return { probability, standardError: 0, low: probability, high: probability, attempts: 0, meanTime, meanTimeError };
}

function* solve(task: Task & { question: FixationQuestion }): Work<FixationResult> {
  const model = contestedModel(task);
  const ring = blockRingFor(model);
  const { cooperator, defector } = yield* ring
    ? blockFixation(ring, model)
    : fullChainFixation(stateSpaceOf(model), model, true);
  return { kind: 'fixation', cooperator: sideOf(cooperator), defector: sideOf(defector), ...exactProvenance(task) };
}

export const exact: Solver<FixationQuestion, FixationResult, 'exact'> = {
  start: (task) => exactJob(solve(task)),
  cycles: (task) => exactCycles(contestedModel(task)),
  methodsText: (asking) => `${subjectOf(asking)} were computed exactly from the Markov chain, without sampling.`,
};
