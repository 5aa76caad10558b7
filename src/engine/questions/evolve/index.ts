import { COURSE } from '../../course/settings';
import { startProblem } from '../../course/start-problems';
import { ensembleSize } from '../../ensemble/members';
import { wholeText } from '../../wording/rounding';
import type { QuestionKind } from '../question';
import { exact } from './exact';
import { columns, command, strategyColumns, table } from './report';
import { sampled } from './sampled';
import { resultSchema, schema, type EvolveQuestion, type EvolveResult } from './schema';

export const evolve: QuestionKind<EvolveQuestion, EvolveResult> = {
  label: 'Follow the population',
  description: 'From a given start, who is left, when, and in what pattern?',
  schema,
  resultSchema,
  initial: {
    kind: 'evolve',
    start: { kind: 'random' },
    steps: COURSE.steps.initial,
    measured: COURSE.measured.initial,
  },
  mutation: () => 'optional',
  subject: ({ start, steps, measured, snapshots }) =>
    JSON.stringify([Object.entries(start).sort(), steps, measured, snapshots]),
  problems({ start, steps, measured, snapshots = [] }, design, networks) {
    const beyond = `the steps in a run (${wholeText(steps)})`;
    const late = snapshots.find((step) => step > steps);
    const messages = {
      start: startProblem(start, design, networks),
      measured: measured > steps && `Measured steps (${wholeText(measured)}) cannot be more than ${beyond}.`,
      snapshots: late !== undefined && `A snapshot at step ${wholeText(late)} lies beyond ${beyond}.`,
    };
    const problems = Object.entries(messages).flatMap(([key, message]) =>
      message ? [{ path: ['question', key], message }] : [],
    );
    if (design.method.kind !== 'exact' || !ensembleSize(design)) return problems;
    const message = 'In an ensemble each run draws its own network, so it is simulated. Choose another method.';
    return [...problems, { path: ['method', 'kind'], message }];
  },
  solvers: { runs: sampled, precision: sampled, exact },
  precision: {
    errorOf: ({ shareErrors }) => Math.max(...shareErrors),
    goalFor: ({ method }) => method.standardError,
    goals: ({ method }) => [method.standardError],
  },
  ensemble: () => 'own',
  columns,
  strategyColumns,
  namesAllStrategies: true,
  table,
  command,
};
