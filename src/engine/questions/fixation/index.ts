import { square } from '../../math/portable';
import type { QuestionKind } from '../question';
import { columns, command, table } from './report';
import { resultSchema, schema, type FixationQuestion, type FixationResult } from './schema';
import { exact, precision, shortfallOf } from './solvers';

const largerError = ({ cooperator, defector }: FixationResult): number =>
  Math.max(cooperator.standardError, defector.standardError);

export const fixation: QuestionKind<FixationQuestion, FixationResult> = {
  label: 'Fixation probabilities',
  description: 'How often does one mutant take over, without mutation?',
  schema,
  resultSchema,
  initial: { kind: 'fixation' },
  definition: () => 'fixation',
  solvers: { precision, exact },
  precision: {
    errorOf: largerError,
    // The two probabilities have goals of their own, so this is where the larger error stands when both are met.
    goalFor: ({ method }, result) => largerError(result) / shortfallOf(method, result),
    goals: ({ method }) => [method.standardError, method.relativeError ?? Infinity],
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
