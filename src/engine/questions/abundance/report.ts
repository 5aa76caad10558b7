import { weakAbundanceAt } from '../../theory/at-point';
import type { QuestionCommand, ResultColumn, ResultTable } from '../question';
import { measuredText, printedWithError } from '../wording';
import type { AbundanceQuestion, AbundanceResult } from './schema';

export const columns: ResultColumn<AbundanceQuestion, AbundanceResult>[] = [
  { name: 'abundance', about: 'The long-run share of cooperators, x_C.', value: (result) => result?.mean },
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
    value: (_result, { design, point, networks }) => weakAbundanceAt(design, point, networks),
  },
];

export const table: ResultTable<AbundanceResult> = {
  title: 'Abundance',
  caption: (exact) => `abundance of cooperators${exact ? '' : ' ± one standard error'}.`,
  columns: () => [{ title: 'x_C', text: (result) => measuredText(result, result.mean, result.standardError) }],
};

export const command: QuestionCommand<AbundanceQuestion, AbundanceResult> = {
  summary: 'the long-run share of cooperators',
  question: () => ({ kind: 'abundance', reference: 'half' }),
  lines: (result) => [`Abundance of cooperators: ${printedWithError(result, result.mean, result.standardError)}`],
};
