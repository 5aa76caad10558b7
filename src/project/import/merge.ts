import { MAX_EDGES } from '../../engine/model/generators';
import type { Network } from '../../engine/model/model';
import { counted } from '../wording';
import { refuseTooManyEdges, type Listing } from './listing';
import { examples, type Report } from './report';

/** A stable counting sort. */
function sortedBy(edges: Int32Array, keys: Int32Array, size: number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (const edge of edges) starts[keys[edge] + 1]++;
  for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
  const sorted = new Int32Array(edges.length);
  for (const edge of edges) sorted[starts[keys[edge]]++] = edge;
  return sorted;
}

/** Equal but for the last digits, as the two halves of a computed matrix often are. */
function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * a;
}

function combine(edges: number[], weights: Float64Array, how: string | undefined): number {
  if (edges.length < 2) return edges.length === 0 ? 0 : weights[edges[0]];
  if (how === 'max') return edges.reduce((largest, edge) => Math.max(largest, weights[edge]), 0);
  if (how !== 'sum' && how !== 'mean') return weights[edges[0]];
  return edges.reduce((sum, edge) => sum + weights[edge], 0) / (how === 'mean' ? edges.length : 1);
}

/** Each pair of sites with its weight in the two directions (in either order), 0 where the file has none. */
interface Pairs {
  low: number[];
  high: number[];
  up: number[];
  down: number[];
  /** The listed edges by which a pair is named in messages; the second is −1 if it is listed one way only. */
  first: number[];
  second: number[];
}

function gatherPairs(listing: Listing, weights: Float64Array, rank: Int32Array, report: Report): Pairs {
  const low = new Int32Array(weights.length).map((_, edge) =>
    Math.min(rank[listing.from[edge]], rank[listing.to[edge]]),
  );
  const high = low.map((site, edge) => rank[listing.from[edge]] + rank[listing.to[edge]] - site);
  const kept = low.map((_, edge) => edge).filter((edge) => weights[edge] > 0);
  const loops = [...kept.filter((edge) => low[edge] === high[edge])];
  if (loops.length > 0) {
    const list = examples(loops, (edge) => listing.describe(edge));
    report.ask(
      'selfLoops',
      `${counted(loops.length, 'self-loop')}, but no site is its own neighbour in this model: ${list}.`,
      { count: loops.length },
    );
  }
  const order = sortedBy(sortedBy(kept, high, rank.length), low, rank.length);
  const pairs: Pairs = { low: [], high: [], up: [], down: [], first: [], second: [] };
  const addPair = (first: number, up: number, down: number, second: number): void => {
    pairs.low.push(low[first]);
    pairs.high.push(high[first]);
    pairs.up.push(up);
    pairs.down.push(down);
    pairs.first.push(first);
    pairs.second.push(second);
  };
  const [repeats, conflicts]: [number, number][][] = [[], []];
  for (let start = 0, end = 0; start < order.length; start = end) {
    const first = order[start];
    const next = order[start + 1];
    // Most pairs are listed once, and a million of them should not cost two lists each.
    if (low[first] !== high[first] && (next === undefined || low[next] !== low[first] || high[next] !== high[first])) {
      addPair(first, weights[first], 0, -1);
      end++;
      continue;
    }
    const [up, down]: number[][] = [[], []];
    for (; end < order.length && low[order[end]] === low[first] && high[order[end]] === high[first]; end++) {
      const edge = order[end];
      (listing.directions[edge] === 'undirected' || rank[listing.from[edge]] === low[edge] ? up : down).push(edge);
    }
    if (low[first] === high[first]) continue;
    for (const way of listing.countsContacts ? [] : [up, down]) {
      for (const edge of way.slice(1))
        (agree(weights[way[0]], weights[edge]) ? repeats : conflicts).push([way[0], edge]);
    }
    const duplicates = listing.countsContacts ? 'sum' : report.choices.duplicates;
    addPair(
      first,
      combine(up, weights, duplicates),
      combine(down, weights, duplicates),
      (first === up[0] ? down[0] : up[0]) ?? -1,
    );
  }
  const describe = ([edge, again]: [number, number]): string => describeBoth(listing, weights, edge, again);
  if (conflicts.length > 0) {
    const also = repeats.length > 0 ? `, and ${repeats.length} with the same` : '';
    report.ask(
      'duplicates',
      `${counted(conflicts.length, 'duplicate edge')} with another weight${also}: ${examples(conflicts, describe)}.`,
      { count: conflicts.length + repeats.length },
    );
  } else if (repeats.length > 0) {
    report.ask('duplicates', `${counted(repeats.length, 'repeated edge')}: ${examples(repeats, describe)}.`, {
      usual: 'first',
      count: repeats.length,
    });
  }
  return pairs;
}

function describeBoth(listing: Listing, weights: Float64Array, edge: number, other: number): string {
  const values = weights[edge] === weights[other] ? '' : ` (${weights[edge]} and ${weights[other]})`;
  return `${listing.describe(edge)} and line ${listing.lines[other]}${values}`;
}

/** One undirected edge for each pair of sites that the listing joins, in the order of the sites. */
export function mergeEdges(
  listing: Listing,
  weights: Float64Array,
  rank: Int32Array,
  report: Report,
): Pick<Network, 'from' | 'to' | 'weight'> {
  const { low, high, up, down, first, second } = gatherPairs(listing, weights, rank, report);
  const bothWays = second.reduce((count, edge) => count + (edge < 0 ? 0 : 1), 0);
  // A list that gives some edges in both directions must mean something by giving others in one.
  const isDirected = (pair: number): boolean => {
    if (second[pair] >= 0) return !agree(up[pair], down[pair]);
    const direction = listing.directions[first[pair]];
    return direction === 'directed' || (direction === 'unstated' && bothWays > 0);
  };
  const directed = low.map((_, pair) => pair).filter(isDirected);
  let answer: string | undefined;
  if (directed.length > 0) {
    const describe = (pair: number): string =>
      second[pair] < 0
        ? `${listing.describe(first[pair])} has no reverse`
        : describeBoth(listing, weights, first[pair], second[pair]);
    const mutual = bothWays > 0 ? ` beside ${counted(low.length - directed.length, 'two-way edge')}` : '';
    const message = `${counted(directed.length, 'directed edge')}${mutual}, but the model needs an undirected network`;
    answer = report.ask('directed', `${message}: ${examples(directed, describe)}.`, { count: directed.length });
  } else if (bothWays > 0) report.note('Edges that are given in both directions count once.');

  const edges: Pick<Network, 'from' | 'to' | 'weight'> = { from: [], to: [], weight: [] };
  low.forEach((site, pair) => {
    let weight = Math.max(up[pair], down[pair]);
    if (answer === 'sum') weight = up[pair] + down[pair];
    else if (answer === 'mutual' && isDirected(pair)) weight = Math.min(up[pair], down[pair]);
    if (weight === 0) return;
    edges.from.push(site);
    edges.to.push(high[pair]);
    edges.weight.push(weight);
  });
  if (edges.from.length > MAX_EDGES) refuseTooManyEdges();
  return edges;
}
