import { isWritten, strategyNames } from '../../games';
import { weakAbundanceAt } from '../../theory/at-point';
import type { QuestionCommand, ResultColumn, ResultTable } from '../question';
import { measuredText, printedWithError, subscripted } from '../wording';
import { sharesOf, type AbundanceQuestion, type AbundanceResult } from './schema';

export const columns: ResultColumn<AbundanceQuestion, AbundanceResult>[] = [
  {
    name: 'abundance',
    about: 'The long-run share of cooperators, x_C; in a written game, of its first strategy.',
    value: (result) => result?.mean,
  },
  {
    name: 'standard_error',
    about: 'Its standard error; 0 for an exact result.',
    value: (result) => result?.standardError,
  },
  {
    name: 'samples',
    about: 'Independent runs (method paper) or batches (method precision).',
    value: (result) => result?.samples,
  },
  { name: 'estimator', about: 'plain, control-variates or exact.', value: (result) => result?.estimator },
  {
    name: 'theory_abundance',
    about: 'Theory: x_C to first order in omega. Empty where there is no formula or it leaves the range 0 to 1.',
    applies: ({ game }) => !isWritten(game),
    value: (_result, { design, point, networks }) => weakAbundanceAt(design, point, networks),
  },
];

export function strategyColumns(name: string): ResultColumn<AbundanceQuestion, AbundanceResult>[] {
  const column = (prefix: string, field: 'shares' | 'shareErrors', about: string): (typeof columns)[number] => ({
    name: `${prefix}_${name}`,
    about,
    value: (result, { design }) => result && sharesOf(result)[field][strategyNames(design.game).indexOf(name)],
  });
  return [
    column('share', 'shares', `The long-run share of strategy ${name}.`),
    column('error', 'shareErrors', 'Its standard error; 0 for an exact result.'),
  ];
}

function shareOf(result: AbundanceResult, strategy: number): [share: number, error: number] {
  const { shares, shareErrors } = sharesOf(result);
  return [shares[strategy], shareErrors[strategy]];
}

export const table: ResultTable<AbundanceQuestion, AbundanceResult> = {
  title: 'Abundance',
  caption: (exact, { game }) =>
    `abundance of ${isWritten(game) ? 'each strategy' : 'cooperators'}${exact ? '' : ' ± one standard error'}.`,
  columns: (_exact, { game }) =>
    (isWritten(game) ? strategyNames(game) : ['C']).map((name, strategy) => ({
      title: subscripted('x', name),
      text: (result) => measuredText(result, ...shareOf(result, strategy)),
    })),
};

export const command: QuestionCommand<AbundanceQuestion, AbundanceResult> = {
  summary: 'the long-run share of cooperators, or of each strategy',
  question: () => ({ kind: 'abundance', reference: 'half' }),
  fields: sharesOf,
  lines: (result, _question, game) =>
    (isWritten(game) ? strategyNames(game) : ['cooperators']).map(
      (name, strategy) => `Abundance of ${name}: ${printedWithError(result, ...shareOf(result, strategy))}`,
    ),
};
