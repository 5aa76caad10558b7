// A sketch of a range search: a few short looks outline the curve, and the search itself is then rehearsed on that outline.
import { exp, square } from '../../math/portable';
import { strategyCount } from '../../model/strategies';
import { isNeutral } from '../../rules';
import { FixationAttempts } from '../../sampling/fixation';
import { RangeSearch } from '../../sampling/range-search';
import { readingOf } from '../../sampling/root-search';
import { againstNeutral, fixationShare, type ThresholdProblem } from '../../sampling/threshold';
import { inSlices, type Sketch } from '../../tasks/sketch';
import { lookAt, outlookFrom, trialsFor, type Look } from '../abundance/forecast';
import type { TaskOf } from '../question';
import { rangeOf, valueAt } from './range';
import type { ThresholdQuestion } from './schema';

/** `value` is in log odds. */
type Placed = Look & { at: number; value: number };

/** Log odds beyond this are as good as certain, and would only bend the outline. */
const MOST_ODDS = 5;

function* lookAlong(
  task: TaskOf<ThresholdQuestion, 'precision'>,
  { modelAt, maxTrials }: ThresholdProblem,
  at: number,
  seedName: string,
): Generator<undefined, Placed> {
  const [range, model] = [rangeOf(task.question)!, modelAt(at)];
  let look: Look;
  if (task.question.definition === 'fixation') {
    const first = yield* inSlices(new FixationAttempts(model, seedName, { shortfall: () => 0, maxTrials }));
    const [{ mean, standardError }, spent] = [fixationShare(first.cooperator, first.defector), first.trials];
    look = { mean, leastTrials: spent, varianceByTrial: square(standardError) * spent, spent, cutShort: false };
  } else look = yield* lookAt(task, { [range.id]: valueAt(range, at) }, seedName, maxTrials);
  const share = againstNeutral({ ...look, standardError: Math.sqrt(look.varianceByTrial) }, strategyCount(model));
  const value = Math.min(MOST_ODDS, Math.max(-MOST_ODDS, readingOf(at, share).value));
  return { ...look, varianceByTrial: square(share.standardError), at, value };
}

/** The trials that the search would take if the curve were straight between the looks, and measured without noise. */
function rehearsedTrials(looks: Placed[], { range, maxTrials }: ThresholdProblem): number {
  const search = new RangeSearch(range!.scan, range!.width, range!.isStepped).run();
  let total = 0;
  for (let step = search.next(); !step.done && total <= maxTrials;) {
    const position = Number(step.value.cost);
    const after = looks.findIndex(({ at }, index) => index > 0 && at >= position);
    const [left, right] = looks.slice(after - 1);
    const part = (position - left.at) / (right.at - left.at);
    const look = part < 0.5 ? left : right;
    const trials = trialsFor(look, step.value.error / 4);
    total += trials;
    const mean = 1 / (1 + exp(-left.value - part * (right.value - left.value)));
    const standardError = Math.sqrt(look.varianceByTrial / trials);
    step = search.next({ mean, standardError, trials, flags: [], limited: false });
  }
  return total;
}

function* sketch(task: TaskOf<ThresholdQuestion, 'precision'>, problem: ThresholdProblem, seedName: string): Sketch {
  const looks: Placed[] = [];
  for (const at of problem.range!.scan.filter((_, index) => index % 2 === 0))
    looks.push(yield* lookAlong(task, problem, at, `${seedName} ${at}`));
  const after = looks.findIndex(({ value }) => value * looks[0].value < 0);
  if (after > 0) {
    // Most of the work is done at the crossing, where the noise is at its greatest.
    const [left, right] = looks.slice(after - 1);
    const at = left.at + ((right.at - left.at) * left.value) / (left.value - right.value);
    looks.splice(after, 0, yield* lookAlong(task, problem, at, `${seedName} ${at}`));
  }
  return outlookFrom(looks, rehearsedTrials(looks, problem), problem.maxTrials);
}

export const sketchRange = (...[task, problem, seedName]: Parameters<typeof sketch>): Sketch | undefined =>
  isNeutral(problem.modelAt(problem.guess)) ? undefined : sketch(task, problem, seedName);
