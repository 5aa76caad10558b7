import { InputError } from '../../../engine/errors';
import { Listing } from '../listing';
import { looksNumeric, type Row } from '../rows';

/** Cytoscape's own words for the kinds of interaction. */
const KINDS = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([ _]?with)?)$/i;

export function isSif(rows: Row[], fileName: string): boolean {
  const sample = rows.slice(0, 500).filter(({ cells }) => cells.length > 1);
  if (sample.length === 0 || !sample.some(({ cells }) => cells.length > 2)) return false;
  if (/\.sif$/i.test(fileName)) return !sample.some(({ cells }) => looksNumeric(cells[1]));
  const kinds = sample.filter(({ cells }) => KINDS.test(cells[1]) && cells.length > 2).length;
  const sites = new Set(sample.map(({ cells }) => cells[0]));
  return kinds > 0.7 * sample.length && !sample.some(({ cells }) => sites.has(cells[1]));
}

/** Each row has a site, a kind of interaction and one or more other sites; or a site alone. */
export function listSif(rows: Row[]): Listing {
  const listing = new Listing();
  for (const { line, cells } of rows) {
    if (cells.length === 2 || !cells[0])
      throw new InputError(
        `Line ${line} is damaged or cut short: SIF has a site, a kind of interaction and other sites.`,
      );
    listing.site(cells[0], line);
    for (const other of cells.slice(2)) if (other) listing.add(cells[0], other, line, 'undirected');
  }
  return listing;
}
