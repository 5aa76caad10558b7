import { InputError } from '../../../engine/errors';
import { isMostly } from '../cells';
import type { Choices } from '../choices';
import { Listing } from '../listing';
import { looksNumeric, type Row, type Table } from '../rows';

/** networkx puts a time stamp above an adjacency list, and above no other table. */
export function isFromNetworkx({ comments }: Table): boolean {
  return /^#\s*GMT\s+\w{3}\s+\w{3}\s/m.test(comments);
}

/** Whether the file says so, by its ending or by a colon after each first site, and has one row for a site. */
export function saysAdjacency({ rows }: Table, fileName: string): boolean {
  const says =
    /\.adjlist$/i.test(fileName) || rows.every(({ cells }) => /^[^:]+:(\s|$)/.test(cells[0]) || cells[1] === ':');
  return says && new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
}

/**
 * Whether the rows could each be a site and its neighbours, and are more likely that than edges with weights.
 * An answer about weights or unreadable rows shows that the user takes short rows for edges.
 */
export function resemblesAdjacency(rows: Row[], { weights, missingWeights, unreadable }: Choices): boolean {
  const long = rows.filter(({ cells }) => cells.length > 2);
  if (long.length === 0 || rows.length < 3) return false;
  const heads = new Set<string>();
  for (const { cells } of rows) {
    if (heads.has(cells[0]) || new Set(cells).size < cells.length) return false;
    heads.add(cells[0]);
  }
  const extras = long.flatMap(({ cells }) => cells.slice(2));
  const isClosed = rows.every(({ cells }) => cells.every((cell) => heads.has(cell)));
  const widths = new Set(rows.map(({ cells }) => cells.length));
  const numbered = isMostly([...heads], looksNumeric);
  if (widths.size === 1) {
    const isTelling = !numbered || !widths.has(3) || (rows.length >= 5 && new Set(extras).size >= 0.8 * rows.length);
    return isClosed && isTelling && weights === undefined;
  }
  if (!extras.every((cell) => (numbered ? /^\d+$/.test(cell) : !looksNumeric(cell)))) return false;
  const isShort = rows.filter(({ cells }) => cells.length > 3).length < 2;
  if (isShort && (weights ?? missingWeights ?? unreadable) !== undefined) return false;
  const named = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  if (long.length > 1 && isMostly(extras, (cell) => named.has(cell))) return true;
  // Where each edge is listed once, the last site has none left.
  if (isClosed && rows.at(-1)?.cells.length === 1) return true;
  const pairs = rows.filter(({ cells }) => cells.length === 2).length;
  return widths.size >= 3 && 2 * pairs < rows.length && (widths.size > 3 || !isShort);
}

/** Each row has a site, and then its neighbours. */
export function listAdjacency(rows: Row[]): Listing {
  const listing = new Listing();
  const colons = rows.every(({ cells }) => cells[0].includes(':') || cells[1] === ':');
  for (const { line, cells } of rows) {
    const [, head = cells[0], next = ''] = (colons && /^(.*?)\s*:(?:\s+(.*))?$/.exec(cells[0])) || [];
    if (!head) throw new InputError(`Line ${line} does not start with a site.`);
    listing.site(head, line);
    for (const other of [next, ...cells.slice(1)])
      if (other && other !== ':') listing.add(head, other, line, 'unstated');
  }
  return listing;
}
