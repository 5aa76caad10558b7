import type { Work } from '../../exact/chain';
import { ExactCourse, exactCourseCycles } from '../../exact/course';
import { exactJob } from '../../exact/job';
import { findFirstRoot } from '../../exact/range-root';
import { modelOf, type Task } from '../../experiment/task';
import type { Model } from '../../model/model';
import { typicalModel } from '../../tasks/cycles';
import { exactProvenance } from '../../tasks/provenance';
import type { Solver } from '../question';
import { inValues, rangeOf, SCANNED, scanOf, valueAt } from './range';
import type { Survival, ThresholdQuestion, ThresholdResult } from './schema';
import { survivalMethodsText } from './survival-methods';

/** The values that a search solves for, its scan included. */
const SOLUTIONS = SCANNED.exact + 10;

function* chanceOfExtinction(model: Model, { strategy, steps, start }: Survival): Work<number> {
  const course = yield* ExactCourse.of(model, start);
  for (let step = 0; step < steps; step++) if (!(yield* course.step())) break;
  return course.extinct()[strategy];
}

function* solve(task: Task, question: ThresholdQuestion, tried: Map<number, number>): Work<ThresholdResult> {
  const range = rangeOf(question)!;
  const root = yield* findFirstRoot(scanOf(range, SCANNED.exact), function* (position) {
    const model = modelOf(task, { [range.id]: valueAt(range, position) });
    const chance = tried.get(position) ?? (yield* chanceOfExtinction(model, question.survival!));
    tried.set(position, chance);
    return 0.5 - chance;
  });
  const places = inValues(range, { ...root, low: root.estimate, high: root.estimate });
  return { kind: 'threshold', outcome: root.outcome, ...places, ...exactProvenance(task) };
}

export const exactSurvival: Solver<ThresholdQuestion, ThresholdResult, 'exact'> = {
  start(task, _seedName, checkpoint) {
    const tried = new Map(checkpoint ? (JSON.parse(checkpoint) as [number, number][]) : []);
    return exactJob(solve(task, task.question, tried), {
      save: () => JSON.stringify([...tried]),
      progress: () => Math.min(0.95, tried.size / SOLUTIONS),
    });
  },
  cycles: (task) => SOLUTIONS * exactCourseCycles(typicalModel(task), task.question.survival!.steps),
  methodsText: survivalMethodsText,
};
