import { isWritten, strategyNames } from '../../games';
import type { QuestionKind } from '../question';
import { differenceOf, pool } from './pool';
import { columns, command, table } from './report';
import { pairOf, resultSchema, schema, type FixationQuestion, type FixationResult } from './schema';
import { exact, precision, shortfallOf } from './solvers';

const largerError = ({ cooperator, defector }: FixationResult): number =>
  Math.max(cooperator.standardError, defector.standardError);

export const fixation: QuestionKind<FixationQuestion, FixationResult> = {
  label: 'Fixation probabilities',
  description: 'How often does one mutant take over, without mutation?',
  schema,
  resultSchema,
  initial: { kind: 'fixation' },
  mutation: () => 'none',
  definition: () => 'fixation',
  subject(question) {
    const pair = pairOf(question).join(' among ');
    return pair === '0 among 1' ? 'fixation' : `fixation of ${pair}`;
  },
  problems(question, { game }) {
    const [mutant, resident] = pairOf(question);
    if (!isWritten(game) && mutant === 1 && resident === 0) {
      const message = 'In this game the mutant is the cooperator. The defector’s chance is always given beside it.';
      return [{ path: ['question', 'mutant'], message }];
    }
    if (mutant !== resident && Math.max(mutant, resident) < strategyNames(game).length) return [];
    const message = 'The mutant and the resident must be two different strategies of the game.';
    return [{ path: ['question', 'resident'], message }];
  },
  solvers: { precision, exact },
  precision: {
    errorOf: largerError,
    // The two probabilities have goals of their own, so this is where the larger error stands when both are met.
    goalFor: ({ method }, result) => largerError(result) / shortfallOf(method, result),
    goals: ({ method }) => [method.standardError, method.relativeError ?? Infinity],
  },
  bracket: {
    levelOf(result) {
      const { value, error } = differenceOf(result);
      return { mean: value, standardError: error };
    },
    neutral: 0,
  },
  ensemble: () => pool,
  columns,
  table,
  command,
};
