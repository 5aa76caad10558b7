import { bandPoint } from '../../experiment/band';
import { modelOf, type Task } from '../../experiment/task';
import type { Model } from '../../model/model';
import { ThresholdSearch } from '../../sampling/threshold';
import { typicalModel } from '../../tasks/cycles';
import { mapJob } from '../../tasks/job';
import { provenance } from '../../tasks/provenance';
import { formulaHolds } from '../../theory/scope';
import { theoryOf } from '../../theory/theory';
import { countText, valueText } from '../../wording/rounding';
import type { Solver } from '../question';
import { CONTROLS, DRIFT, LONG_RUNS } from '../wording';
import { searchCycles, sketchSearch } from './forecast';
import type { ThresholdQuestion, ThresholdResult } from './schema';
import { SOUGHT } from './sought';

const NEUTRAL = 'At ω = 0 the cost has no effect';

/** Rounded, so that the last digits of a formula cannot steer a seeded search. Only a lattice's formula is quick. */
function firstGuess(task: Task): number {
  const guess =
    (formulaHolds('finiteSize', task, task.rule) && theoryOf(modelOf(task, { cost: 0 })).weakSelection) || 0.2;
  return Math.min(0.95, Math.max(0.04, Math.round(200 * guess) / 200));
}

export const precision: Solver<ThresholdQuestion, ThresholdResult, 'precision'> = {
  start(task, seedName, checkpoint) {
    const { question } = task;
    const { maxTrials } = task.method;
    const modelAt = (cost: number | 'band'): Model =>
      modelOf(task, cost === 'band' ? bandPoint(task.values).values : { cost });
    const search = new ThresholdSearch({ question, modelAt, guess: firstGuess(task), maxTrials }, seedName, checkpoint);
    return mapJob(search, (found) => ({
      kind: 'threshold',
      outcome: found.outcome,
      estimate: found.estimate,
      low: found.low,
      high: found.high,
      ...(found.band && { band: found.band }),
      controlled: found.controlled,
      ...provenance(task, found),
    }));
  },
  cycles: (task) => searchCycles(typicalModel(task), task.question.width, task.method.maxTrials),
  sketch: (task, seedName) => sketchSearch(task, seedName, firstGuess(task)),
  methodsText({ question: { definition, width } }, results) {
    const searched = results.filter(({ trials }) => trials > 0);
    if (searched.length === 0) return `${NEUTRAL}, so there is no threshold, and nothing was simulated.`;
    const isFixation = definition === 'fixation';
    // Version 1 did not record it, and had no controls for fixation.
    const isControlled = searched.some(({ controlled = !isFixation }) => controlled);
    const controls = isControlled ? ` and, where that reduced the variance, ${isFixation ? DRIFT : CONTROLS}` : '';
    const count = (...outcomes: ThresholdResult['outcome'][]): number =>
      searched.filter(({ outcome }) => outcomes.includes(outcome)).length;
    const ended = (searches: number, how: string): string[] =>
      searches === 0
        ? []
        : [
            `${searched.length === 1 ? 'The search' : `${countText(searches)} of ${countText(searched.length)} searches`} ${how}.`,
          ];
    const skipped = results.length - searched.length;
    return [
      `We ${count('found') === searched.length ? 'located' : 'sought'} ${SOUGHT[definition]}, by a stochastic root search that aimed at a 95% interval at most ${valueText(width)} wide.`,
      ...(definition === 'calibrated' && count('found') ? ['The interval includes the error of that reference.'] : []),
      `Each cost tried was measured with ${isFixation ? 'independent invasions' : `${LONG_RUNS}, using batch means`}${controls}.`,
      ...ended(count('below', 'above', 'flat'), 'found no threshold between 0 and 1'),
      ...ended(count('unresolved'), 'ended without enclosing a threshold'),
      ...(skipped ? [`${NEUTRAL}, so nothing was simulated for ${countText(skipped)} of the points.`] : []),
    ].join(' ');
  },
};
