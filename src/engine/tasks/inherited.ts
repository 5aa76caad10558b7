// Work that engine version 1 left behind: its checkpoints go on, and the error bars that it got wrong are named.
import type { Result } from '../experiment/result';
import { modelOf, type Task } from '../experiment/task';
import { square } from '../math/portable';
import { sizeOf, type Model } from '../model/model';
import { questionOf } from '../questions';
import { shapeOf } from '../simulators/choice';
import { typicalModel } from './cycles';
import { mapJob, type Checkpoint, type Job } from './job';

const MARK = 'engine 1 ';
/** Every wrong error bar in the audit of version 1 was on at most 12 sites. */
const SMALL = 24;
/** Its floor was 1e-12. */
const VANISHED = 1e-11;
/** This catches 28 of the 30 results that were over 4 standard errors off among 2,439 random models. */
const LEAST_ERROR = 0.25;

/** The samplers read such a checkpoint as it is. The mark says that the result will not be that of the seed alone. */
export function inherited(checkpoint: Checkpoint): Checkpoint {
  return MARK + checkpoint;
}

/**
 * Version 1 made no allowance for events that it had not seen. They matter where a population is small, or seldom holds
 * two mutant lineages at once, and where one of them, lasting the N/μ trials in which a population forgets its state,
 * could have moved the mean by several times the error claimed. Controls take out all of that but the part that is due
 * to selection.
 */
function missesRareEvents(model: Model, standardError: number, trials: number): boolean {
  const size = sizeOf(model.population);
  if (model.omega === 0 || model.mu === 0) return false;
  if (standardError <= VANISHED) return true;
  if (size > SMALL && square(size) * model.mu >= 1) return false;
  return (standardError * trials * model.mu) / size < LEAST_ERROR * square(Math.min(1, shapeOf(model).spread));
}

/** Whether a result that rests on rounds of version 1 claims an error that cannot be believed. */
export function isDoubtful(task: Task, result: Result): boolean {
  if (result.method !== 'precision') return false;
  if (result.kind === 'abundance') return missesRareEvents(modelOf(task), result.standardError, result.trials);
  if (result.kind !== 'threshold' || result.outcome !== 'found') return false;
  // The search's measurements are not kept. On so small a population abundance changes with cost at a rate of about ω.
  const model = typicalModel(task);
  return missesRareEvents(model, (model.omega * questionOf(result).precision.errorOf(result)) / 4, result.trials);
}

export function withDoubt(result: Result): Result {
  return { ...result, flags: [...result.flags, 'doubtful-error'] };
}

/** The job that `start` makes from a checkpoint, of whichever version. */
export function resumeFrom(task: Task, checkpoint: Checkpoint | undefined, start: (from?: Checkpoint) => Job): Job {
  if (!checkpoint?.startsWith(MARK)) return start(checkpoint);
  const job = mapJob(start(checkpoint.slice(MARK.length)), (outcome) => {
    const result = { ...outcome, begunWith: 1 };
    delete result.continuation;
    // A search keeps the measurements that it had finished; a single run is probed before it ends.
    return result.kind === 'threshold' && isDoubtful(task, result) ? withDoubt(result) : result;
  });
  return { ...job, checkpoint: () => inherited(job.checkpoint()) };
}
