import { InputError } from '../../engine/errors';
import { quote } from '../input/number';
import { Listing } from './listing';
import { examples, type Report } from './report';
import { looksNumeric, noteSkipped, type Row } from './rows';
import { askModes, listTwoModeTable } from './two-mode';
import { areNames, isMostly, isValue, isZero, weightText } from './cells';

export interface Matrix {
  titles: Row[];
  body: Row[];
  columnNames?: string[];
  hasRowNames: boolean;
  /** Rows without a column of their name, and columns without a row. */
  extras?: string[];
}

export const MAX_TITLES = 10;

/** The square that ends at the last row, if the rows above it are its column names and titles. */
function squareOf(rows: Row[], size: number, hasRowNames: boolean): Matrix | undefined {
  if (size < 3 || rows.length < size || rows.length > size + MAX_TITLES) return undefined;
  const body = rows.slice(-size);
  const titles = rows.slice(0, -size);
  const above = titles.at(-1)?.cells ?? [];
  const corner = above.length === size + 1 && hasRowNames && !looksNumeric(above[0]) ? 1 : 0;
  const columnNames = areNames(above.slice(corner), size) ? titles.pop()?.cells.slice(corner) : undefined;
  if (titles.some(({ cells }) => cells.length > 1 && isMostly(cells, isValue))) return undefined;
  if (hasRowNames) {
    const names = body.map(({ cells }) => cells[0]);
    if (!areNames(names, size) || (!columnNames && names.every(looksNumeric))) return undefined;
    // In a table that is too long, a row of values can pass for the names, and the real ones for a title.
    const areValues = columnNames?.every((name) => looksNumeric(name) && !names.includes(name));
    if (areValues && titles.some(({ cells }) => cells.length >= size)) return undefined;
  }
  if (
    !hasRowNames &&
    !isMostly(
      body.map(({ cells }) => cells[0]),
      isValue,
    )
  )
    return undefined;
  const offset = hasRowNames ? 1 : 0;
  if (body.some(({ cells }) => cells.length > size + offset)) return undefined;
  const isText = (column: number): boolean => body.every(({ cells }) => !isValue(cells[column + offset] ?? ''));
  // A column of words belongs to an edge list, and a row of them is the header of a table that is too short.
  if (isText(size - 1) || (body[0].cells.length > 2 && !body[0].cells.slice(1).some(isValue))) return undefined;
  const values = body.slice(-20).flatMap(({ cells }) => cells.slice(offset));
  return isMostly(values, isValue) ? { titles, body, columnNames, hasRowNames } : undefined;
}

/** A matrix known by its names alone, which may have totals or remarks beside it, or its row names in any column. */
function namedSquare(rows: Row[]): Matrix | undefined {
  for (const [index, { cells: header }] of rows.slice(0, MAX_TITLES).entries()) {
    const namesLast =
      rows[index + 1]?.cells.length === header.length + 1 && !isValue(rows[index + 1].cells[header.length]);
    const first = rows[index + 1]?.cells ?? [];
    const titledLast = header.slice(0, -1).includes(first[header.length - 1]) && !isValue(first[header.length - 1]);
    const nameColumn = namesLast
      ? header.length
      : titledLast && isValue(first[0])
        ? header.length - 1
        : Math.max(0, header.indexOf(''));
    if (
      header.length < (namesLast ? 3 : 4) ||
      rows.length > 2 * header.length + index ||
      looksNumeric(header[nameColumn])
    )
      continue;
    const below = rows.slice(index + 1);
    const rowNames = new Set(below.map(({ cells }) => cells[nameColumn]));
    const others = header.map((_, column) => column).filter((column) => column !== nameColumn);
    const columns = others.filter((column) => header[column] && rowNames.has(header[column]));
    const columnNames = columns.map((column) => header[column]);
    const isSite = ({ cells }: Row): boolean => columnNames.includes(cells[nameColumn]);
    const body = below
      .filter(isSite)
      .map(({ line, cells }) => ({ line, cells: [nameColumn, ...columns].map((column) => cells[column] ?? '') }));
    if (!areNames(columnNames, body.length) || body.length < Math.max(3, 0.6 * others.length)) continue;
    if (
      !isMostly(
        body.flatMap(({ cells }) => cells.slice(1)),
        isValue,
      )
    )
      continue;
    const extras = [
      ...below
        .filter((row) => !isSite(row))
        .map(({ line, cells }) => `row ${quote(cells[nameColumn] ?? '')} on line ${line} has no column`),
      ...others
        .filter((column) => !columns.includes(column))
        .map((column) => `column ${quote(header[column])} has no row`),
    ];
    return { titles: rows.slice(0, index), body, columnNames, hasRowNames: true, extras };
  }
  return undefined;
}

/** Three columns of numbers are an edge list, unless they have a matrix's empty diagonal and mirror image or triangle. */
function isPlainlySquare({ body }: Matrix): boolean {
  const at = (row: number, column: number): string => (isZero(body[row].cells[column]) ? '' : body[row].cells[column]);
  const upper = [at(0, 1), at(0, 2), at(1, 2)].join(' ').trim();
  const lower = [at(1, 0), at(2, 0), at(2, 1)].join(' ').trim();
  return !(at(0, 0) || at(1, 1) || at(2, 2)) && (upper === lower || !upper || !lower);
}

export function findMatrix(rows: Row[], insist: boolean): Matrix | undefined {
  const widths = rows
    .slice(0, MAX_TITLES + 2)
    .concat(rows.slice(-1))
    .map(({ cells }) => cells.length);
  const named = namedSquare(rows);
  for (const width of new Set(widths.sort((a, b) => b - a))) {
    const matrix = squareOf(rows, width - 1, true) ?? squareOf(rows, width, false);
    if (!matrix || !(insist || width > 3 || isPlainlySquare(matrix))) continue;
    // With a row too many, the names could pass for the first row and column of a larger square.
    return named && !(matrix.hasRowNames && matrix.columnNames) ? named : matrix;
  }
  if (named) return named;
  if (!insist) return undefined;
  throw new InputError(
    `The table is not a square matrix of numbers: it has ${rows.length} rows and up to ${widths[0]} columns.`,
  );
}

const entryOf = ({ body, hasRowNames }: Matrix, row: number, column: number): string => {
  const cell = body[row].cells[column + (hasRowNames ? 1 : 0)];
  return isZero(cell) ? '' : cell;
};

/** The usual look of a matrix: numbers, but none on the diagonal. */
export function isHollow(matrix: Matrix): boolean {
  const offset = matrix.hasRowNames ? 1 : 0;
  return (
    hasEmptyDiagonal(matrix) &&
    matrix.body.some(({ cells }) => cells.slice(offset).some((cell) => cell && isValue(cell)))
  );
}

function hasEmptyDiagonal(matrix: Matrix): boolean {
  return matrix.body.every((_, row) => !looksNumeric(entryOf(matrix, row, row)));
}

/** Whether columns that have no row of their name are plainly the same sites all the same. */
function areTheRows(matrix: Matrix, rowNames: string[], columnNames: string[]): boolean {
  // R turns 12 into X12 and "Ann Lee" into Ann.Lee; it and pandas count what has no name as V1, V2… or 0, 1…
  const bare = (name: string): string => name.toLowerCase().replace(/^x(?=\d)|[^\p{L}\d]/gu, '');
  if (columnNames.every((name, index) => bare(name) === bare(rowNames[index]))) return true;
  const counting = [rowNames, columnNames].filter((names) => {
    const numbers = names.map((name) => Number(/^(?:[VX]|Var|\[,?)?(\d+),?\]?$/.exec(name)?.[1]));
    return numbers[0] <= 1 && numbers.every((number, index) => number === numbers[0] + index);
  }).length;
  const isSymmetric = rowNames.every((_, row) =>
    rowNames.every((_, column) => column >= row || entryOf(matrix, row, column) === entryOf(matrix, column, row)),
  );
  return counting + Number(isSymmetric) + Number(hasEmptyDiagonal(matrix)) >= 2;
}

/** The site that each column stands for. Columns may come in another order than the rows. */
function columnSites(rowNames: string[], columnNames: string[], report: Report): string[] {
  const rows = new Set(rowNames);
  if (columnNames.every((name) => rows.has(name))) return columnNames;
  const stranger = quote(columnNames.find((name) => !rows.has(name)) ?? '');
  if (columnNames.some((name, index) => rows.has(name) && name !== rowNames[index])) {
    throw new InputError(`The matrix has a column ${stranger} but no row of that name.`);
  }
  report.note(`Column ${stranger} has no row of its name, so columns were matched to rows by their order.`);
  return rowNames;
}

/** For a matrix that has entries on one side of its diagonal only. */
export function joinBothWays(listing: Listing, report: Report): void {
  report.note('Only one triangle of the matrix is filled, so each entry joins its two sites both ways.');
  listing.directions.fill('undirected');
}

export function listMatrix(matrix: Matrix, report: Report): Listing {
  const { titles, body, columnNames, hasRowNames, extras = [] } = matrix;
  if (extras.length > 0)
    report.ask('unreadable', `The matrix is not square: ${examples(extras, String)}.`, { count: extras.length });
  noteSkipped(titles, 'a title', report);
  const rowNames = hasRowNames
    ? body.map(({ cells }) => cells[0])
    : (columnNames ?? body.map((_, row) => `${row + 1}`));
  const known = new Set(rowNames);
  if (columnNames?.every((name) => !known.has(name)) && !areTheRows(matrix, rowNames, columnNames)) {
    const reason = `The table is square, but its rows (${quote(rowNames[0])}…) and its columns (${quote(columnNames[0])}…) share no name`;
    const answer = askModes(reason, ['row', 'column'], report, { square: true });
    if (answer !== 'same') {
      report.format = report.format?.replace('Adjacency matrix', 'Two-mode table');
      return listTwoModeTable(body, columnNames, answer);
    }
  }
  const sites = columnNames ? columnSites(rowNames, columnNames, report) : rowNames;
  const listing = new Listing();
  const weights = listing.weightColumn();
  body.forEach(({ line }, row) => listing.site(rowNames[row], line));
  const halves = new Set<boolean>();
  const diagonal = new Set<string>();
  body.forEach(({ line, cells }, row) => {
    sites.forEach((site, column) => {
      const cell = cells[column + (hasRowNames ? 1 : 0)];
      if (isZero(cell)) return;
      if (site === rowNames[row] && !looksNumeric(cell)) return void diagonal.add(cell);
      weights.cells[listing.add(rowNames[row], site, line, 'directed')] = weightText(cell);
      if (site !== rowNames[row]) halves.add(column > row);
    });
  });
  if (diagonal.size > 0) report.note(`Took ${examples([...diagonal], quote, ', ')} on the diagonal for 0.`);
  if (halves.size === 1) joinBothWays(listing, report);
  return listing;
}
