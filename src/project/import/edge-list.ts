import { quote } from '../input/number';
import { counted } from '../wording';
import { columnOf } from './column-names';
import { findHeader, usualShape } from './header';
import { Listing, type Direction } from './listing';
import { examples, type Report } from './report';
import { looksNumeric, noteSkipped, type Row } from './rows';
import { chooseEnds } from './site-columns';

export { namesBothEnds } from './header';

/** What R, pandas and spreadsheets write for a value that they lack. */
const PLACEHOLDER = /^(NaN|n\/a|#N\/A|#[A-Z/0]+[!?])$/;

/** SNAP and KONECT say so in a comment. */
function statedDirection(comments: string): Direction | undefined {
  return /^\W*(directed|asym)\b/im.test(comments) ? 'directed' : undefined;
}

interface Known {
  /** Comments that may hold the column names. */
  commented?: Row[];
  /** The format puts the two sites first, and has these names for its columns. */
  names?: string[];
}

export function listEdges(rows: Row[], comments: string, report: Report, known: Known = {}): Listing {
  const shape = usualShape(rows);
  const { start, header, inComment } = known.names
    ? { start: 0, header: known.names }
    : findHeader(rows, known.commented ?? [], shape, report);
  const body = rows.slice(start);
  // R's write.table numbers the rows, and gives that column no name.
  const numbered = header?.length === shape.length - 1 && body.every(({ cells }, row) => cells[0] === `${row + 1}`);
  const names = numbered ? ['', ...header] : (header ?? []);
  const type = columnOf(names, /^type$/);
  const hasThird = (!header || inComment) && body.some(({ cells }) => cells.length === 3 && looksNumeric(cells[2]));
  const width = names.length > 2 ? names.length : Math.max(shape.length, hasThird ? 3 : 2);
  const { source, target, time } = known.names ? { source: 0, target: 1 } : chooseEnds(names, body, width, report);

  const listing = new Listing();
  for (let column = names[0] === '' ? 1 : 0; column < width; column++) {
    if (column === source || column === target) continue;
    const name = names[column] ?? '';
    listing.columns.push({ name, position: column + 1, cells: [], isTime: column === time, namedInComment: inComment });
  }
  const stated = statedDirection(comments) ?? (time === undefined ? 'unstated' : 'undirected');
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
      { count: unreadable.length },
    );
  }
  return listing;
}
