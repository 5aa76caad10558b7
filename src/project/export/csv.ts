import Papa from 'papaparse';
import { thresholdRows } from '../../engine/analysis/thresholds';
import type { Networks } from '../../engine/experiment/task';
import type { Experiment } from '../project';
import type { Cell, CsvColumn } from './columns';
import { POINT_COLUMNS } from './point-columns';
import { pointRows } from './points';
import { THRESHOLD_COLUMNS } from './threshold-columns';

/** `semicolon` goes with a decimal comma. */
export type CsvDialect = 'comma' | 'semicolon';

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

function columnsFor<Row>(all: CsvColumn<Row>[], experiments: Experiment[]): CsvColumn<Row>[] {
  return all.filter(({ applies }) => !applies || experiments.some(({ design }) => applies(design)));
}

function csvOf<Row>(all: CsvColumn<Row>[], rowsOf: (experiment: Experiment) => Row[]) {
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
    const text = Papa.unparse([columns.map(({ name }) => name), ...rows], {
      delimiter: dialect === 'comma' ? ',' : ';',
      // A spreadsheet set to another separator would split there, and might find a formula.
      quotes: (cell: string) => /[;\t]|,\s*[=+\-@]/.test(cell),
    });
    // Excel needs the mark to read UTF-8, and older R trips on it, so plain ASCII goes without.
    return `${/\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK : ''}${text}\r\n`;
  };
}

/** One row for each point of one experiment or several, at full precision. */
export const pointsCsv = csvOf(POINT_COLUMNS, pointRows);

/** One row for each bracket or threshold search. */
export const thresholdsCsv = csvOf(THRESHOLD_COLUMNS, ({ design, results }) => thresholdRows(design, results));

/** What each column of the two files means. */
export function columnsText(experiments: Experiment[], { dialect = 'comma' }: CsvOptions = {}): string {
  const list = <Row>(all: CsvColumn<Row>[]): string =>
    columnsFor(all, experiments)
      .map(({ name, about }) => `  ${name}: ${about}`)
      .join('\n');
  const reading =
    dialect === 'comma'
      ? 'Fields are separated by commas. R: read.csv("points.csv"). pandas: read_csv("points.csv").'
      : 'Fields are separated by semicolons, with decimal commas. R: read.csv2("points.csv"). pandas: read_csv("points.csv", sep=";", decimal=",").';
  return [
    `${reading}\nThe files are UTF-8. "inf" is infinity, and an empty field has no value.\nText that starts with =, +, - or @ has an apostrophe put before it, so that a spreadsheet leaves it as text.`,
    `points.csv: one row for each point\n${list(POINT_COLUMNS)}`,
    `thresholds.csv: one row for each threshold search or sweep over cost\n${list(THRESHOLD_COLUMNS)}\n`,
  ].join('\n\n');
}
