import { isPaperModel, PAPER_MODEL } from '../../theory/scope';
import type { QuestionKind } from '../question';
import { columns, command, strategyColumns, table } from './report';
import { resultSchema, schema, type AbundanceQuestion, type AbundanceResult } from './schema';
import { errorGoal, exact, paper, precision } from './solvers';

export const abundance: QuestionKind<AbundanceQuestion, AbundanceResult> = {
  label: 'Measure abundance',
  description: 'How common are cooperators at each of the costs you list?',
  schema,
  resultSchema,
  initial: { kind: 'abundance', reference: 'band' },
  definition: ({ reference }) => (reference === 'band' ? 'calibrated' : 'crossing'),
  problems({ reference }, design) {
    if (reference !== 'band' || isPaperModel(design)) return [];
    const message = `The reference band is defined only for ${PAPER_MODEL}. Read the brackets against ½ instead.`;
    return [{ path: ['question', 'reference'], message }];
  },
  solvers: { precision, paper, exact },
  precision: {
    errorOf: ({ standardError }) => standardError,
    goalFor: ({ method }, { mean }) => errorGoal(method, mean),
    goals: ({ method }) => [method.standardError, errorGoal(method, 0)],
  },
  bracket: { levelOf: ({ mean, standardError }) => ({ mean, standardError }), neutral: 0.5 },
  columns,
  strategyColumns,
  table,
  command,
};
