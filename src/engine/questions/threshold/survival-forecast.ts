import { mayBeDeterministic, runCycles, Runs } from '../../course/batch';
import { ensembleSize } from '../../ensemble/members';
import { modelOf } from '../../experiment/task';
import { log, pow, square } from '../../math/portable';
import { sizeOf } from '../../model/model';
import type { SurvivalGoal, SurvivalState } from '../../sampling/survival-search';
import { typicalModel } from '../../tasks/cycles';
import type { Job } from '../../tasks/job';
import { inSlices, shrunk, type Sketch } from '../../tasks/sketch';
import type { TaskOf } from '../question';
import { rangeOf, SCANNED, scanOf, valueAt } from './range';
import type { ThresholdQuestion, ThresholdResult } from './schema';

type SurvivalTask = TaskOf<ThresholdQuestion, 'precision'>;

/** Beginning a run costs about this many trials, so the effort limit also ends a search whose runs are very short. */
const LEAST_TRIALS = 3000;
const SCAN_RUNS = 30;
/** For each halving of the interval, while it is wider than the transition. */
const HALVING_RUNS = 7;
/** From there on, runs times the square of the interval's width in log odds. */
const NARROWING_RUNS = 400;
/** A search that has made fewer is usually still halving. */
const STEEP_RUNS = 120;
/** A sketch makes one run at each value of the scan, of at most this many trials. */
const SKETCHED_TRIALS = 1e6;
/** Where these trials buy this many runs, the sketch is the beginning of a real search. */
const BEGUN = { trials: 2e7, runs: 200 };

type Search = (task: SurvivalTask) => Job<ThresholdResult>;

export function chargedTrials(trialsOfRun: number): number {
  return Math.max(LEAST_TRIALS, trialsOfRun);
}

const halvings = (from: number, to: number): number => Math.max(0, log(from / to) / Math.LN2);

/** For the progress of a search. It errs high while the interval is wider than the transition. */
export function expectedRuns({ runs, width: reached, deterministic }: SurvivalState, goal: SurvivalGoal): number {
  const { scan, width } = goal;
  if (deterministic) return scan.length + 1.5 * halvings(scan[1], width);
  if (reached === undefined) return 4 * Math.max(SCAN_RUNS, runs) + HALVING_RUNS * halvings(scan[1], width);
  return Math.max(goal.fewestRuns, runs * pow(reached / width, runs < STEEP_RUNS ? 0.6 : 2));
}

/**
 * Before anything has run: the log odds of survival change by about N/8 over a range, and by no less than 4, unless
 * selection is weak.
 */
function guessedRuns(task: SurvivalTask, size: number): number {
  const { question } = task;
  const { from, to } = rangeOf(question)!;
  const width = question.width / (to - from);
  const steps = halvings(1 / (SCANNED.simulated - 1), width);
  if (mayBeDeterministic(task, question.survival!.start)) return SCANNED.simulated + 1.5 * steps;
  const strength = Math.min(1, 3 * (typicalModel(task).omega || 1));
  const slope = strength * Math.max(4, Math.min(size / 8, question.survival!.steps));
  return Math.max(ensembleSize(task) ?? 0, SCAN_RUNS + HALVING_RUNS * steps + NARROWING_RUNS / square(slope * width));
}

function affordableRuns(task: SurvivalTask, size: number, trialsOfRun: number): number {
  const most = Math.max(2 * SCANNED.simulated, task.method.maxTrials / chargedTrials(trialsOfRun));
  return Math.min(most, guessedRuns(task, size));
}

/** Half of the runs end early, and a small population is taken over within about N steps. */
function trialsOfRun({ question }: SurvivalTask, size: number): number {
  return 0.7 * size * Math.min(question.survival!.steps, 2 * size);
}

export function survivalCycles(task: SurvivalTask): number {
  const model = typicalModel(task);
  const size = sizeOf(model.population);
  const trials = trialsOfRun(task, size);
  return affordableRuns(task, size, trials) * runCycles(task, model, trials);
}

/** A small population needs many runs, and the width that the first of them reach tells how many. */
function* sketchBySearch(task: SurvivalTask, size: number, search: Search): Sketch {
  const { method, question } = task;
  const begun = { ...task, method: { ...method, maxTrials: Math.min(method.maxTrials, BEGUN.trials) } };
  const { outcome, low, high, samples = 1, trials, flags } = yield* inSlices(search(begun));
  if (!flags.includes('effort-limit')) return { times: 1, limited: false };
  const needed = outcome === 'found' ? samples * square((high! - low!) / question.width) : guessedRuns(task, size);
  const affordable = method.maxTrials / chargedTrials(trials / samples);
  return { times: Math.max(1, Math.min(needed, affordable) / samples), limited: affordable < needed };
}

/** It times the trials. How many runs the search will need, it cannot tell. */
function* sketchByScan(task: SurvivalTask, size: number, seedName: string): Sketch {
  const [range, { strategy, steps, start }] = [rangeOf(task.question)!, task.question.survival!];
  const small = start.kind === 'random' ? shrunk(task) : task;
  const own = sizeOf(modelOf(small, { [range.id]: range.to }).population);
  const course = { start, steps: Math.min(steps, Math.ceil(SKETCHED_TRIALS / own)), measured: 1, watched: strategy };
  let sketched = 0;
  for (const [first, at] of scanOf(range, SCANNED.simulated).entries()) {
    const source = { ...small, values: { ...small.values, [range.id]: valueAt(range, at) } };
    sketched += chargedTrials((yield* inSlices(new Runs(source, course, seedName, { first, count: 1 }))).trials);
  }
  const trials = trialsOfRun(task, size);
  const runs = affordableRuns(task, size, trials);
  return { times: (runs * chargedTrials(trials)) / sketched, limited: runs < guessedRuns(task, size) };
}

export function sketchSurvival(task: SurvivalTask, seedName: string, search: Search): Sketch {
  const size = sizeOf(typicalModel(task).population);
  return BEGUN.runs * chargedTrials(trialsOfRun(task, size)) <= BEGUN.trials
    ? sketchBySearch(task, size, search)
    : sketchByScan(task, size, seedName);
}
