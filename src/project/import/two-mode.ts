import { isZero, weightText } from './cells';
import { optionsOf } from './choices';
import { plainName } from './labels';
import { Listing } from './listing';
import type { Report } from './report';
import { looksNumeric, type Row } from './rows';

/** What the two kinds are called, in the singular. */
export type Kinds = [first: string, second: string];
export type Members = [first: string[], second: string[]];

const TABLE_KINDS: Kinds = ['row', 'column'];

/** Asks what to make of two kinds of site. `square` offers that they are one kind after all. */
export function askModes(
  reason: string,
  kinds: Kinds,
  report: Report,
  { square, usual }: { square?: boolean; usual?: string } = {},
): string {
  const plural = kinds.map((kind) => (kind === 'row' || kind === 'column' ? `${kind}s` : `${kind} sites`));
  const options = [
    ...optionsOf('twoMode', 'bipartite'),
    { value: 'first', label: `Project on the ${plural[0]}` },
    { value: 'second', label: `Project on the ${plural[1]}` },
    ...(square ? optionsOf('twoMode', 'same') : []),
  ];
  const message = `${reason}: two-mode data. A projection keeps one kind of site, and joins those that share a neighbour.`;
  return report.decide('twoMode', message, { options, usual });
}

/**
 * Takes a listing whose edges all lead from the first kind to the second, and keeps the kinds apart even where their
 * names are the same. `members` adds the sites that have no edge.
 */
export function separateModes(source: Listing, answer: string, kinds: Kinds, members: Members = [[], []]): Listing {
  const labels = [source.from, source.to].map(
    (ends, end) => new Set([...members[end], ...[...new Set(ends)].map((site) => source.labels[site])]),
  );
  const keyOf = (label: string): string | number => (looksNumeric(label) ? Number(label) : plainName(label));
  const firsts = new Set([...labels[0]].map(keyOf));
  const collide = [...labels[1]].some((label) => firsts.has(keyOf(label)));
  const kept = ['first', 'second'].indexOf(answer);
  const nameOf = (label: string, end: number): string => (collide && end !== kept ? `${kinds[end]} ${label}` : label);

  const listing = new Listing();
  listing.copyEdges(source, (site, end) => nameOf(source.labels[site], end));
  listing.directions.fill('undirected');
  const sites = labels.map((kind, end) => [...kind].map((label) => listing.site(nameOf(label, end), 0)));
  if (kept >= 0) listing.projectOn = new Set(sites[kept]);
  return listing;
}

/** Each row of `body` has its name, and then a value for each column. */
export function listTwoModeTable(body: Row[], columnNames: string[], answer: string): Listing {
  const listing = new Listing();
  const weights = listing.weightColumn();
  for (const { line, cells } of body) {
    for (let column = 1; column < cells.length; column++) {
      if (isZero(cells[column])) continue;
      weights.cells[listing.add(cells[0], columnNames[column - 1], line, 'undirected')] = weightText(cells[column]);
    }
  }
  return separateModes(listing, answer, TABLE_KINDS, [body.map(({ cells }) => cells[0]), columnNames]);
}
