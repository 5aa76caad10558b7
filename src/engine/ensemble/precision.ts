// How the precision that is asked of a mean is shared out between the networks.
import type { Method, Question } from '../experiment/schema';
import { SETTINGS } from '../experiment/settings';
import type { Task } from '../experiment/task';
import type { Result } from '../questions';
import type { Asking, Precision } from '../questions/question';
import { wideningFor } from './means';
import { memberOfEnsemble } from './members';

/** What each network is asked for: errors this many times those of the mean, within so many trials. */
export interface Demand {
  looseness: number;
  maxTrials: number;
}

/** Room for the error of the mean to come out larger than expected, as it is itself estimated. */
const MARGIN = 1.35;
/** A rough estimate is slightly biased, and a bias does not average out over networks. */
const LOOSEST = 8;

export function firstDemand(method: Method, networks: number): Demand {
  const looseness = Math.min(LOOSEST, Math.max(1, Math.sqrt(networks) / (MARGIN * wideningFor(networks))));
  return { looseness, maxTrials: method.kind === 'precision' ? trialsEach(method.maxTrials, networks) : 0 };
}

export function trialsEach(trials: number, networks: number): number {
  return Math.max(SETTINGS.maxTrials.min, Math.floor(trials / networks));
}

export function memberTask(
  task: Task,
  precision: Precision<Question, Result>,
  member: number,
  { looseness, maxTrials }: Demand,
): Task {
  const own = memberOfEnsemble(task, member);
  if (task.method.kind !== 'precision') return own;
  const method = { ...task.method, maxTrials };
  for (const goal of ['standardError', 'rareStandardError', 'relativeError'] as const)
    if (method[goal] !== undefined) method[goal] *= looseness;
  const [goal] = precision.goals({ question: task.question, method: task.method });
  return { ...own, method, question: precision.withGoal?.(task.question, looseness * goal) ?? task.question };
}

/** The goals as a result stores them. JSON has no Infinity, so one that was not set is null. */
export function storedGoals(precision: Precision<Question, Result>, asking: Asking<Question>): (number | null)[] {
  return precision.goals(asking).map((goal) => (goal === Infinity ? null : goal));
}
