import { note, logged, openLog } from '../../course/log';
import { seriesSteps } from '../../course/thinning';
import { noTotals } from '../../course/totals';
import type { Work } from '../../exact/chain';
import { ExactCourse, exactCourseCycles } from '../../exact/course';
import { exactJob } from '../../exact/job';
import { modelOf } from '../../experiment/task';
import { sizeOf } from '../../model/model';
import { provenance } from '../../tasks/provenance';
import type { Solver, TaskOf } from '../question';
import { methodsText } from './methods-text';
import { driftFlags, readTotals } from './reading';
import type { EvolveQuestion, EvolveResult } from './schema';

function* solve(task: TaskOf<EvolveQuestion, 'exact'>, reached: { step: number }): Work<EvolveResult> {
  const { question } = task;
  const model = modelOf(task);
  const course = yield* ExactCourse.of(model, question.start);
  const [log, kept] = [openLog(course.counts(), () => true), seriesSteps(question.steps)];
  note(log, course.counts(), 0, question, kept);
  while (log.step < question.steps) {
    const hasChanged = yield* course.step();
    reached.step = hasChanged ? log.step + 1 : question.steps;
    note(log, course.counts(), reached.step, question, kept);
  }
  const totals = { ...noTotals(), ...logged(log, question, sizeOf(model.population)), extinct: course.extinct() };
  const errors = totals.extinct.map(() => 0);
  return {
    ...readTotals(totals, errors, question, model.population),
    samples: 0,
    ...provenance(task, { trials: 0, flags: driftFlags(totals), limited: false }),
  };
}

export const exact: Solver<EvolveQuestion, EvolveResult, 'exact'> = {
  start(task) {
    const reached = { step: 0 };
    return exactJob(solve(task, reached), { progress: () => reached.step / task.question.steps });
  },
  cycles: (task) => exactCourseCycles(modelOf(task), task.question.steps),
  methodsText,
};
