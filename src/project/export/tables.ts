import { sweptParameters } from '../../engine/analysis/axes';
import { hasBenefitToCost, ratioEstimateText, ratioOf, ratioText } from '../../engine/analysis/benefit-to-cost';
import { PREDICTION_IDS, predictionAt, predictionLabel } from '../../engine/analysis/predictions';
import {
  definitionOf,
  definitionWords,
  hasThresholds,
  thresholdRows,
  type ThresholdRow,
} from '../../engine/analysis/thresholds';
import { intervalText as outcomeText } from '../../engine/analysis/verdicts';
import { ensembleSize } from '../../engine/ensemble/members';
import { isExact, originIn, originName } from '../../engine/ensemble/origin';
import { couplesExponents, isSearch, parametersOf } from '../../engine/experiment/design';
import { parameterIn } from '../../engine/experiment/labels';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Curve } from '../../engine/experiment/plan';
import { FLAGS, type Flag, type Result } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { poolOf, questionOf } from '../../engine/questions';
import type { ResultTable } from '../../engine/questions/question';
import type { Experiment } from '../project';
import { pointRows, resultAs, warningOf, type PointRow } from './points';
import { countText, exactText, intervalText, roundedTo, valueText } from '../../engine/wording/rounding';
import { criticalSymbol, searchedIn } from '../../engine/questions/threshold/range-words';
import { FINITE } from '../../engine/questions/threshold/survival-words';

export interface TableColumn<Row> {
  /** `x_C` has a subscript. */
  title: string;
  align: 'left' | 'right';
  /** Rounded to its error. */
  text(row: Row): string;
  /** More about a cell, such as what to do about a warning. */
  hint?(row: Row): string | undefined;
}

/** A table for people to read, on screen or in LaTeX. Cells are made on demand, since there may be very many. */
export interface Table<Row = unknown> {
  id: 'points' | 'thresholds';
  title: string;
  /** What its numbers and errors are. */
  caption: string;
  rows: Row[];
  columns: TableColumn<Row>[];
}

const NONE = '–';

function numbers<Row>(title: string, text: (row: Row) => string | undefined): TableColumn<Row> {
  return { title, align: 'right', text: (row) => text(row) ?? NONE };
}

/** The columns that tell rows apart. */
function placeColumns(design: Design, without?: ParameterId): TableColumn<Curve>[] {
  const swept = sweptParameters(design);
  const always = couplesExponents(design) ? ['alpha', 'beta', 'cost'] : ['cost'];
  const all = parametersOf(design).filter((id) => id !== without);
  const telling = all.filter((id) => swept.includes(id) || always.includes(id));
  const rule: TableColumn<Curve>[] =
    design.rules.length > 1 ? [{ title: 'Rule', align: 'left', text: (row) => row.rule }] : [];
  const ids = telling.length + rule.length > 0 ? telling : all;
  return [
    ...rule,
    ...ids.map((id) =>
      numbers<Curve>(parameterIn(design, id).symbol, ({ values }) =>
        values[id] === undefined ? undefined : valueText(values[id]),
      ),
    ),
  ];
}

function advice(flags: Flag[] = []): string | undefined {
  return flags.map((flag) => FLAGS[flag]).join(' ') || undefined;
}

function pointNote({ role, result, failure }: PointRow): string {
  const state = result ? warningOf(result.flags) : failure === undefined ? 'not run' : 'failed';
  return [role === 'band' ? 'reference band' : '', state].filter(Boolean).join(', ');
}

function tableKindOf({ question }: Design): ResultTable<Design['question'], Result> {
  const { table } = questionOf(question);
  if (!table) throw new Error(`The question "${question.kind}" has no table of points.`);
  return table;
}

function pointsTable(experiment: Experiment): Table<PointRow> {
  const { design } = experiment;
  const exact = isExact(design);
  const { title, caption, columns } = tableKindOf(design);
  const measured = columns(exact, design).map(({ title, text }) =>
    numbers<PointRow>(title, (row) => {
      const result = resultAs(design.question.kind, row);
      return result && text(result);
    }),
  );
  return {
    id: 'points',
    title,
    caption: `${originName(design)} ${caption(exact, design)}`,
    rows: pointRows(experiment),
    columns: [
      ...placeColumns(design),
      ...measured,
      ...(design.method.kind === 'exact'
        ? []
        : [numbers<PointRow>('Trials', ({ result }) => result && countText(result.trials))]),
      {
        title: 'Note',
        align: 'left',
        text: pointNote,
        hint: ({ result, failure }) => advice(result?.flags) ?? failure,
      },
    ],
  };
}

function measuredColumns(design: Design): TableColumn<ThresholdRow>[] {
  const { question } = design;
  if (!isSearch({ question })) {
    const side = (row: ThresholdRow, cost: number | null): string | undefined =>
      row.outcome === 'pending' ? undefined : cost === null ? 'open' : valueText(cost);
    return [numbers('c_min', (row) => side(row, row.low)), numbers('c_max', (row) => side(row, row.high))];
  }
  const found = (
    title: string,
    text: (estimate: number, low: number, high: number) => string,
  ): TableColumn<ThresholdRow> =>
    numbers(title, ({ estimate, low, high }) =>
      estimate === null || low === null || high === null ? undefined : text(estimate, low, high),
    );
  const searched = searchedIn(design);
  const title = searched ? criticalSymbol(searched) : 'c_th';
  const side = numbers<ThresholdRow>(
    searched?.watched ? `${searched.winner} survives` : 'Favoured',
    ({ outcome, crossings = [] }) =>
      outcome === 'found' ? (crossings[0]?.direction === 'rising' ? 'above' : 'below') : undefined,
  );
  const sides = searched ? [side] : [];
  if (isExact(design)) return [found(title, (estimate) => exactText(estimate)), ...sides];
  return [
    found(title, (estimate, low, high) => roundedTo(estimate, (high - low) / 2)),
    found('95% interval', (_estimate, low, high) => intervalText(low, high)),
    ...sides,
    ...(searched?.watched
      ? [numbers<ThresholdRow>('Runs', ({ samples }) => (samples ? countText(samples) : undefined))]
      : []),
  ];
}

function ratioColumns(design: Design): TableColumn<ThresholdRow>[] {
  if (!hasBenefitToCost(design)) return [];
  const range = (row: ThresholdRow): string | undefined => ratioText(ratioOf(row));
  if (!isSearch(design) || isExact(design)) return [numbers('b/c', range)];
  return [
    numbers('b/c', (row) => ratioEstimateText(ratioOf(row)) ?? range(row)),
    numbers('95% interval of b/c', (row) => (ratioOf(row).outcome === 'finite' ? range(row) : undefined)),
  ];
}

function thresholdNote(row: ThresholdRow): string {
  if (row.outcome === 'pending') return 'not run';
  const outcome =
    ['found', 'open'].includes(row.outcome) || row.flags.includes('networks-differ') ? '' : outcomeText(row);
  const seen = row.crossings?.length ?? 0;
  return [
    outcome,
    row.deterministic ? `deterministic${row.outcome === 'found' ? ': the interval is certain' : ''}` : '',
    seen > 1 ? `lowest of ${seen} crossings` : '',
    row.missing > 0 ? 'provisional' : '',
    warningOf(row.flags),
  ]
    .filter(Boolean)
    .join(', ');
}

function thresholdsTable({ design, results }: Experiment, networks: Networks): Table<ThresholdRow> {
  const rows = thresholdRows(design, results);
  const definition = definitionOf(design);
  // Whether a formula holds hardly varies within a rule, and asking every row would be slow.
  const samples = design.rules.flatMap(({ kind }) =>
    [rows.find(({ rule }) => rule === kind) ?? [], rows.findLast(({ rule }) => rule === kind) ?? []].flat(),
  );
  const theory = PREDICTION_IDS.filter(
    (id) =>
      id !== 'nearestInteraction' &&
      (id !== 'weakSelection' || definition !== 'fixation') &&
      samples.some((row) => predictionAt(id, design, row, networks) !== undefined),
  ).map((id) =>
    numbers<ThresholdRow>(predictionLabel(id, design), (row) => {
      const value = predictionAt(id, design, row, networks);
      return value === undefined ? undefined : roundedTo(value, isExact(design) ? 1e-5 : 1e-3);
    }),
  );
  const { label, meaning } = definitionWords(design);
  const how = { simulated: 'Simulated', exact: 'Solved exactly', sampled: 'Solved exactly on each network' }[
    originIn(design)
  ];
  const averaged = poolOf(design) ? `, as a mean over ${countText(ensembleSize(design)!)} networks` : '';
  const bracketed = isSearch(design) ? '' : ', and bracketed by two costs of the grid';
  const ratio = hasBenefitToCost(design) ? ' The critical benefit-to-cost ratio b/c is its inverse.' : '';
  return {
    id: 'thresholds',
    title: label,
    caption: `${label}: ${meaning}. ${how}${averaged}${bracketed}.${definition === 'survival' ? ` ${FINITE}` : ''}${ratio}${theory.length > 0 ? ' The named columns are costs from theory.' : ''}`,
    rows,
    columns: [
      ...placeColumns(design, isSearch(design) ? undefined : 'cost'),
      ...measuredColumns(design),
      ...ratioColumns(design),
      ...theory,
      { title: 'Note', align: 'left', text: thresholdNote, hint: ({ flags }) => advice(flags) },
    ],
  };
}

export function tableIdsOf(design: Design): Table['id'][] {
  return [
    ...(questionOf(design.question).table ? ['points' as const] : []),
    ...(hasThresholds(design) ? ['thresholds' as const] : []),
  ];
}

export function tableOf(id: Table['id'], experiment: Experiment, networks: Networks = {}): Table {
  return id === 'points' ? pointsTable(experiment) : thresholdsTable(experiment, networks);
}
