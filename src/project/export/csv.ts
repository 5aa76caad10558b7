import Papa from 'papaparse';
import { thresholdRows } from '../../engine/analysis/thresholds';
import { PARAMETER_IDS } from '../../engine/experiment/parameters';
import type { Curve } from '../../engine/experiment/plan';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import type { Experiment } from '../project';
import { MODEL_COLUMNS, snakeCase, type Cell, type CsvColumn } from './columns';
import { withGameParameters } from './game-columns';
import { pointColumns } from './point-columns';
import { pointRows } from './points';
import { holding, RUN_TABLES, runTablesOf, type RunTableId } from './run-tables';
import { THRESHOLD_COLUMNS } from './threshold-columns';

/** `semicolon` goes with a decimal comma. */
export type CsvDialect = 'comma' | 'semicolon';

/** What can be saved as a file of its own. */
export type CsvId = 'points' | 'thresholds' | RunTableId;

export interface CsvOptions {
  dialect?: CsvDialect;
}

const BYTE_ORDER_MARK = '\uFEFF';

function cellText(cell: Cell, dialect: CsvDialect): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell === 'number') {
    return cell === Infinity ? 'inf' : dialect === 'semicolon' ? String(cell).replace('.', ',') : String(cell);
  }
  // Papa's own guard would also catch a negative number, once it is text with a decimal comma.
  return /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
}

type Columns<Row> = (designs: Design[]) => CsvColumn<Row>[];

const thresholdColumns = (): typeof THRESHOLD_COLUMNS => THRESHOLD_COLUMNS;

function columnsFor<Row extends Curve>(
  all: Columns<Row>,
  experiments: Experiment[],
  more: { name: string }[] = [],
): CsvColumn<Row>[] {
  const designs = experiments.map(({ design }) => design);
  // Of both files and any design, so that a parameter's column has one name wherever it stands.
  const taken = new Set([...pointColumns([]), ...THRESHOLD_COLUMNS, ...more].map(({ name }) => name));
  const columns = all(designs).filter(({ applies }) => !applies || designs.some((design) => applies(design)));
  return withGameParameters(columns, designs, taken);
}

/** Each starts with `before`. */
function linesOf(rows: string[][], dialect: CsvDialect, before: string[] = []): string {
  const delimiter = dialect === 'comma' ? ',' : ';';
  // A spreadsheet set to another separator would split there, and might find a formula.
  const quotes = (cell: string): boolean => /[;\t]|,\s*[=+\-@]/.test(cell);
  const start = before.length > 0 ? Papa.unparse([before], { delimiter, quotes }) + delimiter : '';
  return `${start}${Papa.unparse(rows, { delimiter, quotes, newline: `\r\n${start}` })}\r\n`;
}

function fileText(lines: string[]): string {
  // Excel needs the mark to read UTF-8, and older R trips on it, so plain ASCII goes without.
  return (lines.some((text) => /\P{ASCII}/u.test(text)) ? BYTE_ORDER_MARK : '') + lines.join('');
}

function csvOf<Row extends Curve>(all: Columns<Row>, rowsOf: (experiment: Experiment) => Row[]) {
  return (
    given: Experiment | Experiment[],
    networks: Networks = {},
    { dialect = 'comma' }: CsvOptions = {},
  ): string => {
    const experiments = [given].flat();
    const columns = columnsFor(all, experiments);
    const rows = experiments.flatMap((experiment) => {
      const source = { experiment, networks };
      return rowsOf(experiment).map((row) => columns.map(({ value }) => cellText(value(row, source), dialect)));
    });
    return fileText([linesOf([columns.map(({ name }) => name), ...rows], dialect)]);
  };
}

/** One row for each point of one experiment or several, at full precision. */
export const pointsCsv = csvOf(pointColumns, pointRows);

/** One row for each bracket or threshold search. */
export const thresholdsCsv = csvOf(thresholdColumns, ({ design, results }) => thresholdRows(design, results));

/** Enough to find a point in points.csv. The whole model in every row would make these files several times as large. */
const PLACE_COLUMNS = MODEL_COLUMNS.filter(({ name }) =>
  ['experiment', 'rule', ...PARAMETER_IDS.map(snakeCase)].includes(name),
);

function placeColumns(id: RunTableId, experiments: Experiment[]): CsvColumn<Curve>[] {
  return columnsFor(() => PLACE_COLUMNS, holding(id, experiments), RUN_TABLES[id].columns);
}

/** The time courses, correlations or snapshots of one experiment or several, one value a row. */
export function runsCsv(
  id: RunTableId,
  given: Experiment | Experiment[],
  networks: Networks = {},
  { dialect = 'comma' }: CsvOptions = {},
): string {
  const [table, experiments] = [RUN_TABLES[id], [given].flat()];
  const place = placeColumns(id, experiments);
  const texts = (cells: Cell[]): string[] => cells.map((cell) => cellText(cell, dialect));
  const lines = [linesOf([[...place, ...table.columns].map(({ name }) => name)], dialect)];
  for (const experiment of experiments) {
    const source = { experiment, networks };
    for (const { point, rows } of table.parts(source))
      lines.push(linesOf(rows.map(texts), dialect, texts(place.map(({ value }) => value(point, source)))));
  }
  return fileText(lines);
}

/** What each column of each file means. */
export function columnsText(experiments: Experiment[], { dialect = 'comma' }: CsvOptions = {}): string {
  const list = (columns: { name: string; about: string }[]): string =>
    columns.map(({ name, about }) => `  ${name}: ${about}`).join('\n');
  const runTables = runTablesOf(experiments).map((id) => {
    const { about, columns } = RUN_TABLES[id];
    return `${id}.csv: ${about}. Its first columns name the point, whose model is in points.csv\n${list([...placeColumns(id, experiments), ...columns])}`;
  });
  const reading =
    dialect === 'comma'
      ? 'Fields are separated by commas. R: read.csv("points.csv"). pandas: read_csv("points.csv").'
      : 'Fields are separated by semicolons, with decimal commas. R: read.csv2("points.csv"). pandas: read_csv("points.csv", sep=";", decimal=",").';
  return (
    [
      `${reading}\nThe files are UTF-8. "inf" is infinity, and an empty field has no value.\nText that starts with =, +, - or @ has an apostrophe put before it, so that a spreadsheet leaves it as text.`,
      `points.csv: one row for each point\n${list(columnsFor(pointColumns, experiments))}`,
      `thresholds.csv: one row for each threshold search or sweep over cost\n${list(columnsFor(thresholdColumns, experiments))}`,
      ...runTables,
    ].join('\n\n') + '\n'
  );
}
