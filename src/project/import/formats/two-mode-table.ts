import { InputError } from '../../../engine/errors';
import { quote } from '../../input/number';
import { areNames, isMostly, isValue, isZero } from '../cells';
import { namePair, namesTime, WEIGHT } from '../column-names';
import type { Listing } from '../listing';
import { MAX_TITLES } from '../matrix';
import { ChoiceError, examples, type Report } from '../report';
import { looksNumeric, noteSkipped, type Row } from '../rows';
import { likenessOf } from '../site-columns';
import { askModes, listTwoModeTable } from '../two-mode';
import { numbersUpTo } from './numbered';

/** A block of values that need not be square, with whatever names it has. */
export interface Rectangle {
  titles: Row[];
  body: Row[];
  corner?: string;
  columnNames?: string[];
  hasRowNames: boolean;
  width: number;
}

const SAMPLE = 500;

export function findRectangle(rows: Row[]): Rectangle | undefined {
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const top = rows.slice(0, MAX_TITLES).findIndex(({ cells }) => cells.length >= widest - 1 && cells.length > 1);
  if (top < 0 || rows.length - top < 2) return undefined;
  const first = rows[top].cells;
  const below = rows.slice(top + 1);
  const heads = below.map(({ cells }) => cells[0]);
  const isShifted =
    (first.length > 3 || !first.every(isValue)) && below.every(({ cells }) => cells.length === first.length + 1);
  const hasHeader =
    isShifted ||
    !first.slice(1).every(isValue) ||
    (areNames(first.slice(1), widest - 1) &&
      !looksNumeric(first[0]) &&
      !isMostly(first.slice(1), (cell) => cell === '0' || cell === '1'));
  const body = hasHeader ? below : rows.slice(top);
  const hasRowNames =
    !isMostly(heads, isValue) || (hasHeader && (first[0] === '' || isShifted || areNames(heads, heads.length)));
  const offset = hasRowNames ? 1 : 0;
  if (
    !isMostly(
      body.slice(0, SAMPLE).flatMap(({ cells }) => cells.slice(offset)),
      isValue,
    )
  )
    return undefined;
  const columnNames = hasHeader ? first.slice(isShifted ? 0 : offset) : undefined;
  const corner = hasHeader && hasRowNames ? (isShifted ? '' : first[0]) : undefined;
  return { titles: rows.slice(0, top), body, corner, columnNames, hasRowNames, width: widest - offset };
}

/** Whether it would be nonsense to take two of its columns for the ends of edges. */
export function isNoEdgeList({ body, corner, columnNames = [], hasRowNames, width }: Rectangle): boolean {
  if (width < 2 || columnNames.some((name) => WEIGHT.test(name))) return false;
  const names = [corner ?? '', ...columnNames];
  if (names.some((name, at) => at > 0 && at < 3 && namePair(names[at - 1], name)) && width < 4) return false;
  const sample = body.slice(0, SAMPLE);
  const offset = hasRowNames ? 1 : 0;
  const valuesOf = (column: number): string[] => sample.map(({ cells }) => cells[column] ?? '');
  const heads = valuesOf(0);
  if (hasRowNames && !areNames(heads, heads.length)) return false;
  if (!isMostly(valuesOf(offset), isValue) || !isMostly(valuesOf(offset + 1), isValue)) return false;
  const cells = sample.flatMap((row) => Array.from({ length: width }, (_, column) => row.cells[column + offset] ?? ''));
  const isBinary = cells.every((cell) => isZero(cell) || /^(1([.,]0+)?|true|NA)$/i.test(cell));
  const { loops } = likenessOf(sample, [offset, offset + 1]);
  if (!hasRowNames)
    return width > 2 && (isBinary || (width > 3 && loops >= 0.2 && cells.filter(isZero).length >= 0.3 * cells.length));
  // pandas and R number the rows of an edge list, and leave the corner empty too.
  if (corner === '') {
    const areEnds = [1, 2].every((column) => valuesOf(column).every((cell) => /^\d+(\.0+)?$/.test(cell)));
    return isBinary || !areEnds || !heads.every(looksNumeric) || (width > 3 && loops >= 0.2);
  }
  if (corner !== undefined && namesTime(corner) && !isBinary) return false;
  // With a row for each name, an edge list would be separate stars, or one star if the second column never changes.
  const isStar = new Set(valuesOf(1)).size === 1;
  if (isStar && width === 2) return false;
  return isBinary || (likenessOf(sample, [0, 1]).overlap === 0 && !heads.every(looksNumeric));
}

export function listRectangle(rectangle: Rectangle, report: Report): Listing {
  const { titles, hasRowNames, width, columnNames = numbersUpTo(width) } = rectangle;
  const body = hasRowNames
    ? rectangle.body
    : rectangle.body.map(({ line, cells }, row) => ({ line, cells: [`${row + 1}`, ...cells] }));
  const rowNames = body.map(({ cells }) => cells[0]);
  if (!areNames(columnNames, width) || !areNames(rowNames, body.length))
    throw new InputError('Each row and each column of a two-mode table needs a name of its own.');
  const size = `${body.length} rows (${quote(rowNames[0])}…) and ${width} columns (${quote(columnNames[0])}…)`;
  const known = new Set(rowNames);
  const shared = columnNames.filter((name) => known.has(name));
  if (shared.length > 0 && report.choices.layout !== 'two-mode-table') {
    const message = `The table is not a square matrix of the same sites: it has ${size}, which share ${examples(shared, quote, ', ')}.`;
    throw new ChoiceError(`${message} Complete it, or choose the layout of a two-mode table.`, 'layout');
  }
  noteSkipped(titles, 'a title', report);
  const isRemark = (column: number): boolean => {
    const filled = body.map(({ cells }) => cells[column + 1]).filter(Boolean);
    return filled.some((cell) => cell.length > 1) && !filled.some(isValue);
  };
  const strays = [
    ...[...rowNames, ...columnNames].filter((name) => /^(grand )?(totals?|sum)$/i.test(name)),
    ...columnNames.filter((_, column) => isRemark(column)),
  ];
  if (strays.length > 0)
    throw new InputError(`The two-mode table has a row or column ${quote(strays[0])}, which is no site. Remove it.`);
  const reason = `The table${body.length === width ? '' : ' is not square, but'} has ${size}${shared.length > 0 ? '' : ' that share no name'}`;
  return listTwoModeTable(body, columnNames, askModes(reason, ['row', 'column'], report));
}
