import { weakAbundanceAt } from '../../engine/analysis/predictions';
import { isConverged, originOf, type FixationSide } from '../../engine/experiment/result';
import type { Design, Question } from '../../engine/experiment/schema';
import { MODEL_COLUMNS, provenanceColumns, type CsvColumn } from './columns';
import { resultAs, type PointRow } from './points';

type Column = CsvColumn<PointRow>;

function only(kind: Question['kind'], columns: [name: string, about: string, value: Column['value']][]): Column[] {
  return columns.map(([name, about, value]) => ({
    name,
    about,
    value,
    applies: ({ question }: Design) => question.kind === kind,
  }));
}

function fixationColumns(side: 'cooperator' | 'defector'): Column[] {
  const field = (name: keyof FixationSide) => (row: PointRow) => resultAs('fixation', row)?.[side][name];
  return only('fixation', [
    [`${side}_fixation`, `The chance that one ${side} at a random site takes over.`, field('probability')],
    [`${side}_error`, 'Its standard error.', field('standardError')],
    [`${side}_low`, 'The lower end of its 95% interval.', field('low')],
    [`${side}_high`, 'The upper end of its 95% interval.', field('high')],
    [`${side}_attempts`, 'The number of invasions simulated.', field('attempts')],
    [`${side}_time`, 'Mean steps until it has taken over, given that it does.', field('meanTime')],
    [`${side}_time_error`, 'The standard error of that time.', field('meanTimeError')],
  ]);
}

export const POINT_COLUMNS: Column[] = [
  ...MODEL_COLUMNS,
  {
    name: 'role',
    about: 'point, or band for the reference that brackets are read against.',
    value: ({ role }) => role,
  },
  {
    name: 'status',
    about: 'done, pending or failed. Only done rows hold results.',
    value: ({ result, failure }) => (result ? 'done' : failure === undefined ? 'pending' : 'failed'),
  },
  ...only('abundance', [
    ['abundance', 'The long-run share of cooperators, x_C.', (row) => resultAs('abundance', row)?.mean],
    [
      'standard_error',
      'Its standard error; 0 for an exact result.',
      (row) => resultAs('abundance', row)?.standardError,
    ],
    [
      'samples',
      'Independent runs (method paper) or batches (method precision).',
      (row) => resultAs('abundance', row)?.samples,
    ],
    ['estimator', 'plain, control-variates or exact.', (row) => resultAs('abundance', row)?.estimator],
    [
      'theory_abundance',
      'Theory: x_C to first order in omega. Empty where there is no formula or it leaves the range 0 to 1.',
      (row, { experiment, networks }) => weakAbundanceAt(experiment.design, row, networks),
    ],
  ]),
  ...fixationColumns('cooperator'),
  ...fixationColumns('defector'),
  ...only('threshold', [
    [
      'definition',
      'crossing, calibrated or fixation, as in thresholds.csv.',
      (
        _row,
        {
          experiment: {
            design: { question },
          },
        },
      ) => (question.kind === 'threshold' ? question.definition : undefined),
    ],
    ['threshold', 'The threshold cost that a search found.', (row) => resultAs('threshold', row)?.estimate],
    ['threshold_low', 'The lower end of its 95% interval.', (row) => resultAs('threshold', row)?.low],
    ['threshold_high', 'The upper end of its 95% interval.', (row) => resultAs('threshold', row)?.high],
  ]),
  ...provenanceColumns<PointRow>(
    ({ result }) => result && { ...result, origin: originOf(result), converged: isConverged(result) },
  ),
];
