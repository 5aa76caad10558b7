import type { Method, Question } from '../experiment/schema';
import type { Task } from '../experiment/task';
import type { Result } from '../questions';
import type { Solver } from '../questions/question';
import { CYCLES_A_SECOND } from '../tasks/cycles';
import { inTurn } from '../tasks/division';
import { inSlices, type Sketch } from '../tasks/sketch';
import { countText } from '../wording/rounding';
import { EnsembleDivision, type Pooled } from './division';
import { SKEW_ALLOWANCE } from './means';
import { firstDemand, memberTask } from './precision';

function meansText({ kind }: Method, networks: number): string[] {
  const floor = kind === 'exact' ? '' : ', and were never less than the networks’ own sampling errors imply';
  return [
    `This was done on each of the ${countText(networks)} networks, which had the same seeds at every point, and we report the mean.`,
    `Its errors and intervals came from the scatter between the networks, with an allowance for one more as extreme as any seen, were widened by Student’s t for ${countText(networks - 1)} ${networks > 2 ? 'degrees' : 'degree'} of freedom and by a factor of 1 + ${SKEW_ALLOWANCE}/${networks} for skew${floor}.`,
    ...(kind === 'exact' ? [] : ['The goal, errors and sample sizes above refer to all networks together.']),
  ];
}

/** The solver of one network, made into that of their ensemble. */
export function overEnsemble(pooled: Pooled): Solver<Question, Result, Method['kind']> {
  const { solver, precision, pool, networks } = pooled;
  const divide = (task: Task, seedName: string): EnsembleDivision => new EnsembleDivision(task, seedName, pooled);
  const typical = (task: Task): Task => memberTask(task, precision, 0, firstDemand(task.method, networks));
  function* whole(task: Task, seedName: string): Sketch {
    const { flags } = yield* inSlices(solver.start(task, seedName));
    return { times: 1, limited: flags.includes('effort-limit') };
  }
  function* forAll(sketch: Sketch): Sketch {
    const { times, limited } = yield* sketch;
    return { times: networks * times, limited };
  }
  return {
    divide,
    start: (task, seedName, checkpoint) => inTurn(divide(task, seedName), checkpoint),
    cycles: (task) => networks * solver.cycles(typical(task)),
    sketch(task, seedName) {
      const one = typical(task);
      // A network that has no sketch, but takes under a second by formula, is its own.
      const sketch = solver.sketch?.(one, seedName) ?? (solver.cycles(one) < CYCLES_A_SECOND && whole(one, seedName));
      return sketch ? forAll(sketch) : undefined;
    },
    methodsText: (asking, results) =>
      [
        solver.methodsText(asking, results),
        ...meansText(asking.method, networks),
        ...(pool.sentences?.(results) ?? []),
      ].join(' '),
  };
}
