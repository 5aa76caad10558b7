import { square } from '../../math/portable';
import type { QuestionKind } from '../question';
import { columns, command, table } from './report';
import { resultSchema, schema, type FixationQuestion, type FixationResult } from './schema';
import { exact, precision } from './solvers';

export const fixation: QuestionKind<FixationQuestion, FixationResult> = {
  label: 'Fixation probabilities',
  description: 'How often does one mutant take over, without mutation?',
  schema,
  resultSchema,
  initial: { kind: 'fixation' },
  definition: () => 'fixation',
  solvers: { precision, exact },
  precision: {
    errorOf: ({ cooperator, defector }) => Math.max(cooperator.standardError, defector.standardError),
    goalFor: ({ method }) => method.standardError,
    goals: ({ method }) => [method.standardError],
  },
  bracket: {
    levelOf: ({ cooperator, defector }) => ({
      mean: cooperator.probability - defector.probability,
      standardError: Math.sqrt(square(cooperator.standardError) + square(defector.standardError)),
    }),
    neutral: 0,
  },
  columns,
  table,
  command,
};
