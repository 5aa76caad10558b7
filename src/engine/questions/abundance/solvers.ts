import type { Work } from '../../exact/chain';
import { stateSpaceOf, stationaryShares } from '../../exact/full-chain';
import { exactCycles, exactJob } from '../../exact/job';
import type { MethodOf } from '../../experiment/schema';
import { modelOf, type Task } from '../../experiment/task';
import { isWritten, type Game } from '../../games';
import { sizeOf } from '../../model/model';
import { LongRuns } from '../../sampling/long-runs';
import { followedShares } from '../../sampling/observer';
import { PaperProtocol } from '../../sampling/paper-protocol';
import { CHAINS_A_START } from '../../sampling/schedule';
import { withShares, type Measurement } from '../../sampling/stopping';
import { loopChoices } from '../../simulators/choice';
import { mapJob } from '../../tasks/job';
import { exactProvenance, provenance } from '../../tasks/provenance';
import { inSlices } from '../../tasks/sketch';
import { countText, valueText } from '../../wording/rounding';
import type { Solver } from '../question';
import { CONTROLS, errorsText, LONG_RUNS, rangeText, weAt } from '../wording';
import { longRunCycles, lookAt, outlookFrom, trialsFor } from './forecast';
import type { AbundanceQuestion, AbundanceResult } from './schema';

const RARE_ABUNDANCE = 0.05;
const SKETCHED_SAMPLES = 6;

/** The standard error that a method asks of a point with this abundance. */
export function errorGoal({ standardError, rareStandardError }: MethodOf<'precision'>, mean: number): number {
  return mean < RARE_ABUNDANCE ? Math.min(standardError, rareStandardError ?? Infinity) : standardError;
}

function sharesIn({ mean, standardError, shares, shareErrors }: Measurement): ReturnType<typeof withShares> {
  return withShares(shares ?? [mean], shareErrors ?? [standardError]);
}

/** The standard error reached over the one wanted, for the share that is furthest from its goal. */
export function shortfallOf(method: MethodOf<'precision'>, result: AbundanceResult): number {
  const { shares = [result.mean], shareErrors = [result.standardError] } = result;
  return Math.max(...shares.map((share, strategy) => shareErrors[strategy] / errorGoal(method, share)));
}

/** Only the classic games are sure to be between cooperators and defectors. */
const subjectOf = (game: Game): string =>
  isWritten(game) ? 'The share of each strategy' : 'The abundance of cooperators x_C';

export function chainsText(game: Game): string {
  if (!isWritten(game)) return LONG_RUNS;
  return `${CHAINS_A_START * game.strategies.length} independent chains, ${CHAINS_A_START} started from each pure strategy, after a burn-in`;
}

function errorsIn(results: AbundanceResult[]): string {
  return errorsText(results.flatMap(({ standardError, shareErrors }) => shareErrors ?? standardError));
}

function samplesText(results: AbundanceResult[]): string {
  const counts = results.map(({ samples }) => samples);
  return rangeText(counts, countText);
}

export const precision: Solver<AbundanceQuestion, AbundanceResult, 'precision'> = {
  start(task, seedName, checkpoint) {
    const { method } = task;
    const goal = { error: (mean: number) => errorGoal(method, mean), maxTrials: method.maxTrials };
    return mapJob(new LongRuns(modelOf(task), seedName, goal, checkpoint), (outcome) => ({
      kind: 'abundance',
      ...sharesIn(outcome),
      ...(outcome.unseenError !== undefined && { unseenError: outcome.unseenError }),
      samples: outcome.batches,
      estimator: outcome.controlled ? 'control-variates' : 'plain',
      ...provenance(task, outcome),
    }));
  },
  cycles: (task) => longRunCycles(modelOf(task), task.method.standardError, task.method.maxTrials, 1),
  *sketch(task, seedName) {
    const { method } = task;
    const look = yield* lookAt(task, {}, seedName, method.maxTrials);
    return outlookFrom([look], trialsFor(look, errorGoal(method, look.mean)), method.maxTrials);
  },
  methodsText({ method, game }, results) {
    const controlled = results.filter(({ estimator }) => estimator === 'control-variates').length;
    const probed = results.filter(({ unseenError }) => unseenError !== undefined).length;
    const sentence = (count: number, did: string): string[] =>
      count ? [`${weAt(count, results.length)} ${did}.`] : [];
    const rareShare = isWritten(game) && game.strategies.length > 2 ? 'a share' : 'the first share';
    const rare =
      method.rareStandardError === undefined
        ? ''
        : ` (${valueText(method.rareStandardError)} where ${isWritten(game) ? `${rareShare} was below` : 'x_C <'} 0.05)`;
    return [
      `${subjectOf(game)} was averaged over ${chainsText(game)}.`,
      `Sampling aimed at a standard error of at most ${valueText(method.standardError)}${rare}, estimated from batch means (${samplesText(results)} batches a point).`,
      ...sentence(controlled, `reduced the variance with ${CONTROLS}, and took errors by jackknife`),
      ...sentence(
        probed,
        'allowed in the error for events too rare to be seen, by perturbing the most extreme states visited',
      ),
      errorsIn(results),
    ].join(' ');
  },
};

export const paper: Solver<AbundanceQuestion, AbundanceResult, 'paper'> = {
  start(task, seedName, checkpoint) {
    const { method } = task;
    return mapJob(new PaperProtocol(modelOf(task), `${seedName} paper`, method, checkpoint), (outcome) => ({
      kind: 'abundance',
      ...sharesIn(outcome),
      samples: method.samples,
      estimator: 'plain',
      ...provenance(task, outcome),
    }));
  },
  cycles(task) {
    const model = modelOf(task);
    return task.method.samples * task.method.steps * sizeOf(model.population) * loopChoices(model)[0].cyclesPerTrial;
  },
  *sketch(task, seedName) {
    const { method } = task;
    const samples = Math.min(method.samples, SKETCHED_SAMPLES);
    yield* inSlices(new PaperProtocol(modelOf(task), seedName, { ...method, samples }));
    return { times: method.samples / samples, limited: false };
  },
  methodsText: ({ method, game }, results) =>
    `${subjectOf(game)} was averaged over the last ${countText(method.measured)} of ${countText(method.steps)} steps in each of ${samplesText(results)} independent runs, started from ${isWritten(game) ? 'strategies drawn uniformly at random' : 'fair coin flips'}. ${errorsIn(results)}`,
};

function* solve(task: Task): Work<AbundanceResult> {
  const model = modelOf(task);
  const { shares } = yield* stationaryShares(stateSpaceOf(model), model);
  const followed = shares.slice(0, followedShares(shares.length));
  return {
    kind: 'abundance',
    ...withShares(
      followed,
      followed.map(() => 0),
    ),
    samples: 0,
    estimator: 'exact',
    ...exactProvenance(task),
  };
}

export const exact: Solver<AbundanceQuestion, AbundanceResult, 'exact'> = {
  start: (task) => exactJob(solve(task)),
  cycles: (task) => exactCycles(modelOf(task)),
  methodsText: ({ game }) =>
    `${subjectOf(game)} was computed from the stationary distribution of the full Markov chain, without sampling.`,
};
