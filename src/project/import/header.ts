import { quote } from '../input/number';
import { optionsOf } from './choices';
import { columnOf, namePair, namesTime, SOURCE, TARGET, WEIGHT } from './column-names';
import type { Report } from './report';
import { looksNumeric, noteSkipped, type Row } from './rows';

const PREAMBLE = 12;

export interface Header {
  /** The row at which the edges start. */
  start: number;
  header?: string[];
  inComment?: boolean;
}

function isNamedLater(rows: Row[], index: number, columns: number[] = [0, 1]): boolean {
  const names = columns.map((column) => rows[index].cells[column]).filter(Boolean);
  return rows.some(({ cells }, at) => at > index && columns.some((column) => names.includes(cells[column])));
}

/** The row that names a source and a target column, or −1. "node1, node2" is an edge if those sites come again. */
export function knownHeader(rows: Row[]): number {
  return rows.slice(0, PREAMBLE).findIndex(({ cells }, index) => {
    const ends = [columnOf(cells, SOURCE), columnOf(cells, TARGET)];
    if (ends.includes(-1)) return false;
    return columnOf(cells, /^(source|from)$/) >= 0 || !isNamedLater(rows, index, ends);
  });
}

/** Whether a header rules out a matrix, which one like "V1, V2, V3" does not. */
export function namesBothEnds(rows: Row[]): boolean {
  return rows[knownHeader(rows)]?.cells.some((cell) => /source|from/i.test(cell)) ?? false;
}

/** What most rows look like: how many cells they have, and which of those are numbers. */
export function usualShape(rows: Row[]): boolean[] {
  const sample = rows.slice(0, 500).map(({ cells }) => cells);
  const counts = new Map<number, number>();
  for (const { length } of sample) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width] = [...counts].reduce((best, next) =>
    next[0] > 1 && (best[0] < 2 || next[1] >= best[1]) ? next : best,
  );
  const usual = sample.filter(({ length }) => length === width);
  return usual[0].map((_, column) => 2 * usual.filter((cells) => looksNumeric(cells[column])).length > usual.length);
}

/** A comment with a name for each column. Any three words could pass for that, so two must name the ends. */
export function commentedHeader(commented: Row[], shape: boolean[]): Row | undefined {
  return commented.findLast(({ cells }) => {
    if (cells.length !== shape.length || cells.some(looksNumeric)) return false;
    const isPair = (cell: string, column: number): boolean => column > 0 && namePair(cells[column - 1], cell);
    if (cells.some(isPair) || (columnOf(cells, SOURCE) >= 0 && columnOf(cells, TARGET) >= 0)) return true;
    return cells.slice(2).some((cell, column) => WEIGHT.test(cell) && shape[column + 2]);
  });
}

/** "4 5", or "4 4 5" as in Matrix Market, above five edges among four sites. */
function countsIn(rows: Row[], index: number): string | undefined {
  const { cells } = rows[index];
  const edges = rows.length - index - 1;
  const numbers = cells.map(Number);
  const isShaped = cells.length === 2 || (cells.length === 3 && cells[0] === cells[1]);
  if (!isShaped || !numbers.every(Number.isInteger) || !numbers.includes(edges) || edges < 2) return undefined;
  const named = new Set(rows.slice(index + 1).flatMap((row) => row.cells.slice(0, 2)));
  const highest = [...named].reduce((most, label) => Math.max(most, Number(label) || 0), 0);
  // A site of that number would be a stranger, so the line is hardly an edge.
  const isNoSite = edges > highest + 1;
  const sites = numbers.at(-1) === edges ? numbers[0] : isNoSite ? numbers[1] : NaN;
  const agrees = [named.size, highest + (named.has('0') ? 1 : 0)].includes(sites) || (isNoSite && sites > named.size);
  return agrees ? `${sites} sites and ${edges} edges` : undefined;
}

/** Where the edges start, and the column names if the row before or a comment holds them. */
export function findHeader(rows: Row[], commented: Row[], shape: boolean[], report: Report): Header {
  const known = knownHeader(rows);
  const fits = ({ cells }: Row): boolean =>
    cells.length === shape.length &&
    cells[0] !== '' &&
    shape.every((numeric, at) => !numeric || looksNumeric(cells[at]));
  let start = known + 1;
  const last = Math.min(PREAMBLE, rows.length - 1);
  if (known < 0) while (start < last && !fits(rows[start]) && !isNamedLater(rows, start)) start++;
  const [when, one, other] = rows[start]?.cells ?? [];
  if (known < 0 && other && namesTime(when) && !looksNumeric(one) && !isNamedLater(rows, start, [0, 1, 2])) start++;
  const found = known >= 0 || (start > 0 && rows[start - 1].cells.length === shape.length);
  const comment = found ? undefined : commentedHeader(commented, shape);
  const fromComment = (at: number): Header => {
    if (comment) report.note(`Took the comment on line ${comment.line} for the column names.`);
    return { start: at, header: comment?.cells, inComment: comment !== undefined };
  };

  const first = rows[start];
  // Over two columns, a title of two words passes for a header.
  const counts = known < 0 && (!found || shape.length === 2) && first && countsIn(rows, start);
  if (counts) {
    const message = `Line ${first.line}, ${quote(first.cells.join(' '))}, could be a line of counts: the rest of the file fits ${counts}. Is it a header?`;
    const options = [{ value: 'yes', label: 'Counts, to be skipped' }, ...optionsOf('header', 'no')];
    const isCounts = report.decide('header', message, { options }) === 'yes';
    noteSkipped(rows.slice(0, start), 'a title', report);
    return fromComment(isCounts ? start + 1 : start);
  }

  let answer = report.choices.header ?? (found ? 'yes' : 'no');
  if (!found && !comment && start < last && !first.cells.some(looksNumeric) && !isNamedLater(rows, start)) {
    const message = `Line ${first.line}, ${quote(first.cells.join(' '))}, names two sites that appear nowhere else. Is it an edge?`;
    answer = report.ask('header', message) ?? 'yes';
  } else report.setting('header', answer);
  if (found !== (answer === 'yes')) start += found ? -1 : 1;
  const header = answer === 'yes' ? rows[start - 1].cells : undefined;
  noteSkipped(rows.slice(0, header ? start - 1 : start), 'a title', report);
  if (header && known < 0) noteSkipped([rows[start - 1]], 'column names', report);
  return header ? { start, header } : fromComment(start);
}
