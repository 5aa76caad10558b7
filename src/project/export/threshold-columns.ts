import {
  hasBenefitToCost,
  predictedRatio,
  RATIO_OUTCOMES,
  ratioOf,
  type Ratio,
} from '../../engine/analysis/benefit-to-cost';
import { predictionAt, theoryAt } from '../../engine/analysis/predictions';
import { definitionOf, DEFINITIONS, type ThresholdRow } from '../../engine/analysis/thresholds';
import { isSearch, parametersOf } from '../../engine/experiment/design';
import { keysAlong } from '../../engine/experiment/key';
import { costsOf } from '../../engine/experiment/plan';
import type { Design } from '../../engine/experiment/schema';
import { rangeOf } from '../../engine/questions/threshold/range';
import { RANGE_COLUMNS } from '../../engine/questions/threshold/report';
import { SURVIVAL_COLUMNS } from '../../engine/questions/threshold/survival-columns';
import { hasTheory } from '../../engine/theory/scope';
import type { Theory } from '../../engine/theory/theory';
import type { Experiment } from '../project';
import { MODEL_COLUMNS, provenanceColumns, type CsvColumn } from './columns';

type Column = CsvColumn<ThresholdRow>;

const isCalibrated = (design: Design): boolean => definitionOf(design) === 'calibrated';

function theoryColumn(name: string, field: keyof Theory, about: string): Column {
  return {
    name: `theory_${name}`,
    about: `Theory: ${about}`,
    applies: (design) => hasTheory(design, field),
    value: (row, { experiment, networks }) => theoryAt(experiment.design, row, networks)[field],
  };
}

function ratioColumn(ending: string, field: keyof Ratio, about: string): Column {
  return {
    name: `benefit_to_cost${ending}`,
    about,
    applies: hasBenefitToCost,
    value: (row, { experiment }) => (hasBenefitToCost(experiment.design) ? ratioOf(row)[field] : undefined),
  };
}

/** The version behind a row. Results of different versions are never pooled, so its first result speaks for all. */
function engineOf({ design, results }: Experiment, { key, values }: ThresholdRow): number | undefined {
  const keys = isSearch(design) ? [key] : keysAlong(key, costsOf(design, values));
  return keys.map((one) => results[one]).find(Boolean)?.engine;
}

export const THRESHOLD_COLUMNS: Column[] = [
  ...MODEL_COLUMNS.map((column) =>
    column.name === 'cost'
      ? { ...column, applies: (design: Design) => isSearch(design) && parametersOf(design).includes('cost') }
      : column,
  ),
  {
    name: 'definition',
    about: `Which threshold this is. For cost, read the parameter that was searched, if it was another.${Object.entries(
      DEFINITIONS,
    )
      .map(([name, { meaning }]) => `\n    ${name}: ${meaning}`)
      .join('')}`,
    value: ({ definition }) => definition,
  },
  {
    name: 'interval',
    about:
      'What low and high are: bracket (c_min and c_max, two costs of the grid; or two values around a deterministic step), confidence (a 95% interval) or exact.',
    value: ({ interval }) => interval,
  },
  {
    name: 'outcome',
    about:
      'found; open (a bracket without one side or both); below or above (cooperators lose, or win, at every cost from 0 to 1); flat (cost has no measurable effect); unresolved (the search ended, for the reason in flags, before it had a cost on each side); pending. In a search of another parameter or range, below and above speak of the first strategy at the values tried.',
    value: ({ outcome }) => outcome,
  },
  {
    name: 'estimate',
    about:
      'The threshold: a cost, or a value of the parameter in searched, if there is that column. For a bracket, merely its middle.',
    value: ({ estimate }) => estimate,
  },
  { name: 'low', about: 'The lower end. Empty if that side is open.', value: ({ low }) => low },
  { name: 'high', about: 'The upper end. Empty if that side is open.', value: ({ high }) => high },
  ...RANGE_COLUMNS.map(({ name, about, value }): Column => ({
    name,
    about,
    applies: ({ question }) => rangeOf(question) !== undefined,
    value: (row) => value(row.searched, row),
  })),
  ...SURVIVAL_COLUMNS.map((column): Column => ({
    ...column,
    value: (row, { experiment }) => column.value(experiment.design, row),
  })),
  {
    name: 'band',
    about: 'The abundance of the reference band.',
    applies: isCalibrated,
    value: ({ band }) => band?.mean,
  },
  { name: 'band_error', about: 'Its standard error.', applies: isCalibrated, value: ({ band }) => band?.standardError },
  {
    name: 'missing_points',
    about: 'Points behind this row that have not run. Above 0, the row may change.',
    value: ({ missing }) => missing,
  },
  theoryColumn('conjecture', 'conjecture', 'the paper’s conjecture at this N.'),
  theoryColumn('conjecture_limit', 'infiniteSize', 'the conjecture as N grows without bound.'),
  theoryColumn('finite_size', 'finiteSize', 'the crossing for weak selection and rare mutation.'),
  theoryColumn('coalescence', 'coalescence', 'the crossing for weak selection and rare mutation on a network.'),
  {
    name: 'theory_weak_selection',
    about: 'Theory: the threshold for weak selection at this N and mu, of the same definition as the row.',
    applies: hasTheory,
    value: (row, { experiment, networks }) => predictionAt('weakSelection', experiment.design, row, networks),
  },
  ...provenanceColumns<ThresholdRow>((row, { experiment }) => {
    const { method, seed } = experiment.design;
    return row.outcome === 'pending'
      ? undefined
      : { ...row, method: method.kind, seed, engine: engineOf(experiment, row) };
  }),
  ratioColumn('', 'estimate', 'The critical benefit-to-cost ratio b/c of the donation game: 1/estimate.'),
  ratioColumn('_low', 'low', 'Its lower end, 1/high. Empty if there is no such limit.'),
  ratioColumn('_high', 'high', 'Its upper end, 1/low. Empty if there is no such limit.'),
  ratioColumn(
    '_outcome',
    'outcome',
    `What is known of b/c.${Object.entries(RATIO_OUTCOMES)
      .map(([name, meaning]) => `\n    ${name}: ${meaning}`)
      .join('')}`,
  ),
  {
    name: 'theory_benefit_to_cost',
    about: 'Theory: 1/theory_weak_selection. inf if no ratio is enough, and negative if spite is favoured below it.',
    applies: hasTheory,
    value(row, { experiment, networks }) {
      const cost = predictionAt('weakSelection', experiment.design, row, networks);
      return cost === undefined ? undefined : predictedRatio(cost);
    },
  },
];
