import { InputError } from '../../engine/errors';
import { quote } from '../input/number';
import { counted } from '../wording';
import { Listing, type Direction } from './listing';
import { examples, type Report } from './report';
import { looksNumeric, noteSkipped, type Row } from './rows';

const END = '(node|vertex|site|name|id|actor|v)';
const SOURCE = new RegExp(`^(${END}?(source|from|src|sender|origin|ego)${END}?|${END}[1a])$`);
const TARGET = new RegExp(`^(${END}?(target|to|dst|tgt|receiver|destination|alter)${END}?|${END}[2b])$`);
const PREAMBLE = 12;
/** What R, pandas and spreadsheets write for a value that they lack. */
const PLACEHOLDER = /^(NaN|n\/a|#N\/A|#[A-Z/0]+[!?])$/;

function columnOf(names: string[], pattern: RegExp): number {
  return names.findIndex((name) => pattern.test(name.toLowerCase().replace(/[\s_.-]/g, '')));
}

function isNamedLater(rows: Row[], index: number, columns: number[] = [0, 1]): boolean {
  const names = columns.map((column) => rows[index].cells[column]).filter(Boolean);
  return rows.some(({ cells }, at) => at > index && columns.some((column) => names.includes(cells[column])));
}

/** The row that names a source and a target column, or −1. "node1, node2" is an edge if those sites come again. */
function knownHeader(rows: Row[]): number {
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
function usualShape(rows: Row[]): boolean[] {
  const sample = rows.slice(0, 500).map(({ cells }) => cells);
  const counts = new Map<number, number>();
  for (const { length } of sample) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width] = [...counts].reduce((best, next) =>
    next[0] > 1 && (best[0] < 2 || next[1] >= best[1]) ? next : best,
  );
  const usual = sample.filter(({ length }) => length === width);
  return usual[0].map((_, column) => 2 * usual.filter((cells) => looksNumeric(cells[column])).length > usual.length);
}

/** Where the edges start, and the column names if the row before holds them. */
function findStart(rows: Row[], shape: boolean[], report: Report): { start: number; header?: string[] } {
  const known = knownHeader(rows);
  const fits = ({ cells }: Row): boolean =>
    cells.length === shape.length &&
    cells[0] !== '' &&
    shape.every((numeric, at) => !numeric || looksNumeric(cells[at]));
  let start = known + 1;
  const last = Math.min(PREAMBLE, rows.length - 1);
  if (known < 0) while (start < last && !fits(rows[start]) && !isNamedLater(rows, start)) start++;
  const found = known >= 0 || (start > 0 && rows[start - 1].cells.length === shape.length);
  let answer = report.choices.header ?? (found ? 'yes' : 'no');
  const first = rows[start];
  if (!found && start < last && !first.cells.some(looksNumeric) && !isNamedLater(rows, start)) {
    const message = `Line ${first.line}, ${quote(first.cells.join(' '))}, names two sites that appear nowhere else. Is it an edge?`;
    answer = report.ask('header', message) ?? 'yes';
  } else report.setting('header', answer);
  if (found !== (answer === 'yes')) start += found ? -1 : 1;
  const header = answer === 'yes' ? rows[start - 1].cells : undefined;
  noteSkipped(rows.slice(0, header ? start - 1 : start), 'a title', report);
  if (header && known < 0) noteSkipped([rows[start - 1]], 'column names', report);
  return { start, header };
}

/** The columns named source and target, or else the first two that are neither a row's number nor its weight. */
function endColumns(names: string[], body: Row[]): number[] {
  const named = [columnOf(names, SOURCE), columnOf(names, TARGET)];
  if (!named.includes(-1)) return named;
  if (names.length < 3) return [0, 1];
  const countsRows = body.every(({ cells }, row) => Number(cells[0]) - row === Number(body[0].cells[0]));
  const isIndex = names[0] === '' || (countsRows && /^(id|index|edge|row|no\.?)$/i.test(names[0]));
  const ends = names.flatMap((name, column) =>
    (column === 0 && isIndex) || /^(weight|type)$/i.test(name) ? [] : column,
  );
  if (ends[1] === ends[0] + 1) return ends;
  throw new InputError(
    `The columns ${examples(names, quote, ', ')} do not name the two ends of an edge. Call those Source and Target.`,
  );
}

/** SNAP and KONECT say so in a comment. */
function statedDirection(comments: string): Direction {
  return /^\W*(directed|asym)\b/im.test(comments) ? 'directed' : 'unstated';
}

export function listEdges(rows: Row[], comments: string, report: Report): Listing {
  const shape = usualShape(rows);
  const { start, header } = findStart(rows, shape, report);
  const body = rows.slice(start);
  // R's write.table numbers the rows, and gives that column no name.
  const numbered = header?.length === shape.length - 1 && body.every(({ cells }, row) => cells[0] === `${row + 1}`);
  const names = numbered ? ['', ...header] : (header ?? []);
  const [source, target] = endColumns(names, body);
  const type = columnOf(names, /^type$/);
  const hasThird = !header && body.some(({ cells }) => cells.length === 3 && looksNumeric(cells[2]));
  const width = names.length > 2 ? names.length : Math.max(shape.length, hasThird ? 3 : 2);

  const listing = new Listing();
  for (let column = names[0] === '' ? 1 : 0; column < width; column++) {
    if (column === source || column === target) continue;
    listing.columns.push({ name: names[column] ?? '', position: column + 1, cells: [] });
  }
  const stated = statedDirection(comments);
  // Among names, NA may be Namibia.
  const namesSite = (cells: string[], column: number): boolean =>
    !!cells[column] && !PLACEHOLDER.test(cells[column]) && !(shape[column] && /^(NA|inf|null)$/i.test(cells[column]));
  const unreadable: Row[] = [];
  const repeated: Row[] = [];
  for (const row of body) {
    const { cells, line } = row;
    if (!namesSite(cells, source) || !namesSite(cells, target) || cells.length > width) unreadable.push(row);
    else if (cells[source] === names[source] && cells[target] === names[target]) repeated.push(row);
    else {
      const kind = type < 0 ? undefined : cells[type]?.toLowerCase();
      const edge = listing.add(
        cells[source],
        cells[target],
        line,
        kind === 'directed' || kind === 'undirected' ? kind : stated,
      );
      for (const column of listing.columns) column.cells[edge] = cells[(column.position ?? 0) - 1];
    }
  }
  noteSkipped(repeated, 'column names', report);
  if (unreadable.length > 0) {
    const describe = ({ line, cells }: Row): string =>
      `line ${line}, ${quote(cells.join(' '))}, has ${cells.length > width ? `${cells.length} cells, not ${width}` : 'no pair of sites'}`;
    report.ask(
      'unreadable',
      `${counted(unreadable.length, 'row')} cannot be read as an edge: ${examples(unreadable, describe)}.`,
    );
  }
  return listing;
}
