import Papa from 'papaparse';
import { thresholdRows } from '../../engine/analysis/thresholds';
import type { Curve } from '../../engine/experiment/plan';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import type { Experiment } from '../project';
import type { Cell, CsvColumn } from './columns';
import { withGameParameters } from './game-columns';
import { pointColumns } from './point-columns';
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

type Columns<Row> = (designs: Design[]) => CsvColumn<Row>[];

const thresholdColumns = (): typeof THRESHOLD_COLUMNS => THRESHOLD_COLUMNS;

function columnsFor<Row extends Curve>(all: Columns<Row>, experiments: Experiment[]): CsvColumn<Row>[] {
  const designs = experiments.map(({ design }) => design);
  // Of both files and any design, so that a parameter's column has one name wherever it stands.
  const taken = new Set([...pointColumns([]), ...THRESHOLD_COLUMNS].map(({ name }) => name));
  const columns = all(designs).filter(({ applies }) => !applies || designs.some((design) => applies(design)));
  return withGameParameters(columns, designs, taken);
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
export const pointsCsv = csvOf(pointColumns, pointRows);

/** One row for each bracket or threshold search. */
export const thresholdsCsv = csvOf(thresholdColumns, ({ design, results }) => thresholdRows(design, results));

/** What each column of the two files means. */
export function columnsText(experiments: Experiment[], { dialect = 'comma' }: CsvOptions = {}): string {
  const list = <Row extends Curve>(all: Columns<Row>): string =>
    columnsFor(all, experiments)
      .map(({ name, about }) => `  ${name}: ${about}`)
      .join('\n');
  const reading =
    dialect === 'comma'
      ? 'Fields are separated by commas. R: read.csv("points.csv"). pandas: read_csv("points.csv").'
      : 'Fields are separated by semicolons, with decimal commas. R: read.csv2("points.csv"). pandas: read_csv("points.csv", sep=";", decimal=",").';
  return [
    `${reading}\nThe files are UTF-8. "inf" is infinity, and an empty field has no value.\nText that starts with =, +, - or @ has an apostrophe put before it, so that a spreadsheet leaves it as text.`,
    `points.csv: one row for each point\n${list(pointColumns)}`,
    `thresholds.csv: one row for each threshold search or sweep over cost\n${list(thresholdColumns)}\n`,
  ].join('\n\n');
}
