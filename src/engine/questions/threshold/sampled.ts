import { bandPoint } from '../../experiment/band';
import { modelOf, type Task } from '../../experiment/task';
import type { Model } from '../../model/model';
import { ThresholdSearch } from '../../sampling/threshold';
import { typicalModel } from '../../tasks/cycles';
import { mapJob } from '../../tasks/job';
import { provenance } from '../../tasks/provenance';
import { formulaHolds } from '../../theory/scope';
import { theoryOf } from '../../theory/theory';
import { valueText } from '../../wording/rounding';
import type { Solver } from '../question';
import { CONTROLS, LONG_RUNS } from '../wording';
import { searchCycles } from './forecast';
import type { ThresholdQuestion, ThresholdResult } from './schema';
import { SOUGHT } from './sought';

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
      ...provenance(task, found),
    }));
  },
  cycles: (task) => searchCycles(typicalModel(task), task.question.width, task.method.maxTrials),
  methodsText({ question: { definition, width } }) {
    return [
      `We located ${SOUGHT[definition]}, by a stochastic root search that aimed at a 95% interval at most ${valueText(width)} wide.`,
      ...(definition === 'calibrated' ? ['The interval includes the error of that reference.'] : []),
      definition === 'fixation'
        ? 'Each cost tried was measured with independent invasions.'
        : `Each cost tried was measured with ${LONG_RUNS}, using batch means and, where they reduced the variance, ${CONTROLS}.`,
    ].join(' ');
  },
};
