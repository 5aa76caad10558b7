import { bandPoint } from '../../experiment/band';
import { modelOf, type Task } from '../../experiment/task';
import type { Model } from '../../model/model';
import { ruleOf } from '../../rules';
import { ThresholdSearch, type ThresholdProblem } from '../../sampling/threshold';
import { typicalModel } from '../../tasks/cycles';
import { mapJob } from '../../tasks/job';
import { provenance } from '../../tasks/provenance';
import { formulaHolds } from '../../theory/scope';
import { theoryOf } from '../../theory/theory';
import { countText, valueText } from '../../wording/rounding';
import { chainsText } from '../abundance/solvers';
import type { Solver, TaskOf } from '../question';
import { CONTROLS, DRIFT } from '../wording';
import { searchCycles, sketchSearch } from './forecast';
import { inValues, rangeOf, SCANNED, scanOf } from './range';
import { sketchRange } from './range-forecast';
import { modelAlong } from './range-model';
import { searchedIn } from './range-words';
import type { ThresholdQuestion, ThresholdResult } from './schema';
import { scanSentences, searchesThat, SOUGHT } from './sought';

/** Rounded, so that the last digits of a formula cannot steer a seeded search. Only a lattice's formula is quick. */
function firstGuess(task: Task): number {
  const guess =
    (formulaHolds('finiteSize', task, task.rule) && theoryOf(modelOf(task, { cost: 0 })).weakSelection) || 0.2;
  return Math.min(0.95, Math.max(0.04, Math.round(200 * guess) / 200));
}

type SampledTask = TaskOf<ThresholdQuestion, 'precision'>;

function problemOf(task: SampledTask): ThresholdProblem {
  const { question } = task;
  const [{ maxTrials }, range] = [task.method, rangeOf(question)];
  if (!range) {
    const modelAt = (cost: number | 'band'): Model =>
      modelOf(task, cost === 'band' ? bandPoint(task.values).values : { cost });
    return { question, modelAt, guess: firstGuess(task), maxTrials };
  }
  return {
    question,
    modelAt: (position) => modelAlong(task, question.definition, range, Number(position)),
    guess: 0.5,
    range: {
      scan: scanOf(range, SCANNED.simulated),
      width: widthOf(question),
      isStepped: ruleOf(task.rule).jumps === true && range.id !== 'mu',
    },
    maxTrials,
  };
}

/** As a part of the range. */
function widthOf({ width, from = 0, to = 1 }: ThresholdQuestion): number {
  return width / (to - from);
}

export const precision: Solver<ThresholdQuestion, ThresholdResult, 'precision'> = {
  start(task, seedName, checkpoint) {
    const range = rangeOf(task.question);
    return mapJob(new ThresholdSearch(problemOf(task), seedName, checkpoint), (found) => ({
      kind: 'threshold',
      outcome: found.outcome,
      ...(range ? inValues(range, found) : { estimate: found.estimate, low: found.low, high: found.high }),
      ...(found.band && { band: found.band }),
      controlled: found.controlled,
      ...provenance(task, found),
    }));
  },
  cycles: (task) =>
    searchCycles(
      typicalModel(task),
      widthOf(task.question),
      task.method.maxTrials,
      rangeOf(task.question) !== undefined,
    ),
  sketch: (task, seedName) =>
    rangeOf(task.question)
      ? sketchRange(task, problemOf(task), seedName)
      : sketchSearch(task, seedName, firstGuess(task)),
  methodsText(design, results) {
    const [{ definition, width }, range] = [design.question, searchedIn(design)];
    const neutral = `At ω = 0 ${range?.symbol ?? 'the cost'} has no effect`;
    const searched = results.filter(({ trials }) => trials > 0);
    if (searched.length === 0) return `${neutral}, so there is no threshold, and nothing was simulated.`;
    const isFixation = definition === 'fixation';
    // Version 1 did not record it, and had no controls for fixation.
    const isControlled = searched.some(({ controlled = !isFixation }) => controlled);
    const controls = isControlled ? ` and, where that reduced the variance, ${isFixation ? DRIFT : CONTROLS}` : '';
    const count = (...outcomes: ThresholdResult['outcome'][]): number =>
      searched.filter(({ outcome }) => outcomes.includes(outcome)).length;
    const ended = (searches: number, how: string): string[] => searchesThat(searches, searched.length, how);
    const skipped = results.length - searched.length;
    return [
      `We ${count('found') === searched.length ? 'located' : 'sought'} ${range?.meaning ?? SOUGHT[definition]}, by a stochastic root search that aimed at a 95% interval at most ${valueText(width)} wide.`,
      ...(definition === 'calibrated' && count('found') ? ['The interval includes the error of that reference.'] : []),
      `Each ${range ? 'value' : 'cost'} tried was measured with ${isFixation ? 'independent invasions' : `${chainsText(design.game)}, using batch means`}${controls}.`,
      ...(range
        ? scanSentences(range, SCANNED.simulated, searched)
        : ended(count('below', 'above', 'flat'), 'found no threshold between 0 and 1')),
      ...ended(count('unresolved'), 'ended without enclosing a threshold'),
      ...(skipped ? [`${neutral}, so nothing was simulated for ${countText(skipped)} of the points.`] : []),
    ].join(' ');
  },
};
