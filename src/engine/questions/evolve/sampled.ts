// Runs from a start, in rounds of batches that can go to several cores.
import { batchesOf, mayBeDeterministic, runCycles, Runs, type Batch, type Course } from '../../course/batch';
import { snapshotSteps } from '../../course/thinning';
import { addTotals, noTotals, type Totals } from '../../course/totals';
import { ensembleSize } from '../../ensemble/members';
import { modelOf } from '../../experiment/task';
import { errorsOf } from '../../math/moments';
import { square } from '../../math/portable';
import { sizeOf } from '../../model/model';
import { inTurn, type Division } from '../../tasks/division';
import { provenance } from '../../tasks/provenance';
import { inSlices, shrunk } from '../../tasks/sketch';
import type { Solver, TaskOf } from '../question';
import { methodsText } from './methods-text';
import { driftFlags, guardedErrors, readTotals, scatterFlags, unseenErrors } from './reading';
import type { EvolveQuestion, EvolveResult } from './schema';

type Sampling = 'runs' | 'precision';
type EvolveTask = TaskOf<EvolveQuestion, Sampling>;

/** An error bar is not believed on fewer runs. */
const FIRST_RUNS = 32;
/** Aiming a little beyond the goal spares a round, and a stop on a scatter that is low by chance. */
const MARGIN = 1.2;
const MOST_GROWTH = 8;
/** A sketch makes two runs of at most this many trials. */
const SKETCHED_TRIALS = 4e6;
const MOST_SKETCHED_SITES = 40_000;

function fewestRuns(task: EvolveTask): number {
  return Math.max(ensembleSize(task) ?? 0, task.method.kind === 'runs' ? task.method.runs : FIRST_RUNS);
}

/** The runs at which every error, with its allowance, would be at the goal. */
function runsFor(totals: Totals, goal: number): number {
  const [{ count }, unseen] = [totals.shares, unseenErrors(totals)];
  const each = errorsOf(totals.shares).map((error, strategy) => {
    const half = (count * square(error / goal)) / 2;
    return half + Math.sqrt(square(half) + square((count * unseen[strategy]) / goal));
  });
  return Math.max(...each);
}

function isPrecise(task: EvolveTask, totals: Totals): boolean {
  const { method } = task;
  if (totals.deterministic) return true;
  if (totals.shares.count < fewestRuns(task)) return false;
  return method.kind === 'runs' || Math.max(...guardedErrors(totals)) <= method.standardError;
}

function wantedRuns(task: EvolveTask, totals: Totals): number {
  const [{ method }, { count }] = [task, totals.shares];
  if (isPrecise(task, totals)) return count;
  if (count < fewestRuns(task) || method.kind === 'runs') return fewestRuns(task);
  return Math.ceil(MARGIN * runsFor(totals, method.standardError));
}

function courseOf(question: EvolveQuestion): Course {
  return { ...question, snapshots: snapshotSteps(question) };
}

function divide(task: EvolveTask): Division<EvolveResult, Totals, Batch, Totals> {
  const { question, method } = task;
  const model = modelOf(task);
  const size = sizeOf(model.population);
  // Not the question's own name: more steps, or other snapshots, then follow the same runs.
  const seedName = `${task.seed} evolve ${task.key}`;
  return {
    initial: noTotals,
    round(totals) {
      const { count } = totals.shares;
      if (count === 0 && mayBeDeterministic(task, question.start)) return [{ first: 0, count: 1 }];
      const trials = count > 0 ? totals.trials / count : question.steps * size;
      const affordable = method.kind === 'precision' ? count + (method.maxTrials - totals.trials) / trials : Infinity;
      const most = Math.max(2, Math.min(Math.ceil(affordable), MOST_GROWTH * Math.max(count, fewestRuns(task))));
      const more = Math.min(wantedRuns(task, totals), most) - count;
      return more > 0 ? batchesOf(count, more, runCycles(task, model, trials)) : [];
    },
    work: (batch, checkpoint) => new Runs(task, courseOf(question), seedName, batch, checkpoint),
    absorb: (totals, _batch, outcome) => addTotals(totals, outcome),
    span(totals, batches) {
      const { first, count } = batches[batches.length - 1];
      const all = Math.max(first + count, wantedRuns(task, totals));
      return [totals.shares.count / all, (first + count) / all];
    },
    answer(totals) {
      const limited = !isPrecise(task, totals);
      const errors = method.kind === 'runs' ? errorsOf(totals.shares) : guardedErrors(totals);
      const doubts = method.kind === 'runs' ? scatterFlags(totals) : limited ? (['effort-limit'] as const) : [];
      return {
        ...readTotals(totals, errors, question, model.population),
        ...provenance(task, { trials: totals.trials, flags: [...doubts, ...driftFlags(totals)], limited }),
      };
    },
  };
}

/** Before anything has run. The scatter of 50/N fits both the paper's ring and a lattice of 100 × 100. */
function expectedRuns(task: EvolveTask, size: number): number {
  const { method, question } = task;
  if (mayBeDeterministic(task, question.start)) return 1;
  if (method.kind === 'runs') return fewestRuns(task);
  const variance = Math.min(0.25, square(50 / size));
  const wanted = Math.max(fewestRuns(task), variance / square(method.standardError));
  return Math.min(wanted, Math.max(2, method.maxTrials / (question.steps * size)));
}

export const sampled = {
  divide,
  start: (task, _seedName, checkpoint) => inTurn(divide(task), checkpoint),
  cycles(task) {
    const model = modelOf(task);
    const size = sizeOf(model.population);
    // Without mutation, drift alone ends a run in about N² steps at the latest, unless selection keeps a mixture.
    const steps = Math.min(task.question.steps, model.mu > 0 ? Infinity : square(size));
    return expectedRuns(task, size) * runCycles(task, model, steps * size);
  },
  *sketch(task, seedName) {
    const size = sizeOf(modelOf(task).population);
    const small = size > MOST_SKETCHED_SITES && task.question.start.kind === 'random' ? shrunk(task) : task;
    const own = sizeOf(modelOf(small).population);
    const steps = Math.min(task.question.steps, Math.ceil(SKETCHED_TRIALS / own));
    const course = { start: task.question.start, steps, measured: 1 };
    const { shares, frozen } = yield* inSlices(new Runs(small, course, seedName, { first: 0, count: 2 }));
    const longer = frozen === shares.count && own === size ? 1 : (task.question.steps * size) / (steps * own);
    return { times: (longer * expectedRuns(task, size)) / shares.count, limited: false };
  },
  methodsText,
} satisfies Solver<EvolveQuestion, EvolveResult, Sampling>;
