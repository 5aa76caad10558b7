import { InputError } from '../engine/errors';
import { distinctKeysOf, distinctPointsOf, type Point } from '../engine/experiment/plan';
import { listResults, satisfies, type Result } from '../engine/experiment/result';
import { ENGINE_VERSION } from '../engine/version';
import type { Experiment } from './project';

export { asksTheSame } from '../engine/experiment/compare';

export interface ExperimentSummary {
  /** `failed`: only tasks that were given up are left. `other-engine`: unfinished, and begun by a later engine. */
  status: 'new' | 'partial' | 'finished' | 'failed' | 'other-engine';
  /** Numbers of tasks. */
  total: number;
  done: number;
  failed: number;
}

export function isDone({ design, results }: Pick<Experiment, 'design' | 'results'>, key: string): boolean {
  const result = results[key];
  return result !== undefined && satisfies(design, result);
}

/** The points with no result yet, or with one that is less precise than the design now asks. */
export function missingPoints(experiment: Pick<Experiment, 'design' | 'results'>): Point[] {
  const missing: Point[] = [];
  for (const point of distinctPointsOf(experiment.design)) if (!isDone(experiment, point.key)) missing.push(point);
  return missing;
}

/** The version of the engine behind some of these results, if it is later than this one. */
export function laterEngineAmong(results: Result[]): number | undefined {
  return results.find(({ engine }) => engine > ENGINE_VERSION)?.engine;
}

export function laterEngineOf({ results }: Pick<Experiment, 'results'>): number | undefined {
  return laterEngineAmong(listResults(results));
}

export function checkEngine(experiment: Experiment): void {
  const engine = laterEngineOf(experiment);
  if (engine === undefined) return;
  throw new InputError(
    `“${experiment.name}” holds results of engine version ${engine}, which is later than this one (${ENGINE_VERSION}): update Ringside to add to them, or duplicate the experiment and run the copy.`,
  );
}

export function summarize(experiment: Experiment): ExperimentSummary {
  const counts = { total: 0, done: 0, failed: 0 };
  let started = false;
  for (const key of distinctKeysOf(experiment.design)) {
    counts.total++;
    started ||= key in experiment.results || key in experiment.checkpoints || key in experiment.failures;
    if (isDone(experiment, key)) counts.done++;
    else if (key in experiment.failures) counts.failed++;
  }
  if (counts.done === counts.total) return { status: 'finished', ...counts };
  if (laterEngineOf(experiment) !== undefined) return { status: 'other-engine', ...counts };
  if (counts.done + counts.failed === counts.total) return { status: 'failed', ...counts };
  return { status: started ? 'partial' : 'new', ...counts };
}
