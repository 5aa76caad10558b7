import { isPaperModel, PAPER_MODEL } from '../../theory/scope';
import type { QuestionKind } from '../question';
import { pool } from './pool';
import { columns, command, strategyColumns, table } from './report';
import { resultSchema, schema, sharesOf, type AbundanceQuestion, type AbundanceResult } from './schema';
import { errorGoal, exact, paper, precision, shortfallOf } from './solvers';

const largestError = (result: AbundanceResult): number => Math.max(...sharesOf(result).shareErrors);

export const abundance: QuestionKind<AbundanceQuestion, AbundanceResult> = {
  label: 'Measure abundance',
  description: 'How common are cooperators at each of the costs you list?',
  schema,
  resultSchema,
  initial: { kind: 'abundance', reference: 'band' },
  definition: ({ reference }) => (reference === 'band' ? 'calibrated' : 'crossing'),
  mutation: () => 'needed',
  problems({ reference }, design) {
    if (reference !== 'band' || isPaperModel(design)) return [];
    const message = `The reference band is defined only for ${PAPER_MODEL}. Read the brackets against ½ instead.`;
    return [{ path: ['question', 'reference'], message }];
  },
  solvers: { precision, paper, exact },
  precision: {
    errorOf: largestError,
    // Each share has a goal of its own, so this is where the largest error stands when all are met.
    goalFor: ({ method }, result) =>
      result.shares && largestError(result) > 0
        ? largestError(result) / shortfallOf(method, result)
        : errorGoal(method, result.mean),
    goals: ({ method }) => [method.standardError, errorGoal(method, 0)],
  },
  bracket: { levelOf: ({ mean, standardError }) => ({ mean, standardError }), neutral: 0.5 },
  ensemble: () => pool,
  columns,
  strategyColumns,
  table,
  command,
};
