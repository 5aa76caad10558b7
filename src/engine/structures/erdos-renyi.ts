import { componentsOf } from '../model/edges';
import { networkOfN } from './network-traits';
import type { Draws, Generator, Pairs, Recipe } from './structure';

/** M of G(N, M). */
const randomEdges = ({ size, degree }: Pick<Recipe, 'size' | 'degree'>): number => Math.floor((size * degree) / 2);

/**
 * A sparse draw is hardly ever connected, so drawing again would not end, and keeping its largest piece would change N.
 * Each other piece gets one edge, from a random site of its own to a random site of the largest.
 */
function joinPieces(size: number, { from, to }: Pairs, pick: Draws['pick']): void {
  const { of, sizes } = componentsOf({ size, from, to });
  const members = sizes.map((): number[] => []);
  of.forEach((piece, site) => members[piece].push(site));
  const largest = members.reduce((best, piece) => (piece.length > best.length ? piece : best));
  for (const piece of members) {
    if (piece === largest) continue;
    from.push(piece[pick(piece.length)]);
    to.push(largest[pick(largest.length)]);
  }
}

function edges(recipe: Recipe, { pick }: Draws): Pairs {
  const { size } = recipe;
  const pairs: Pairs = { from: [], to: [] };
  const taken = new Set<number>();
  for (const count = randomEdges(recipe); taken.size < count;) {
    const [a, b] = [pick(size), pick(size)];
    const pair = Math.min(a, b) * size + Math.max(a, b);
    if (a === b || taken.has(pair)) continue;
    taken.add(pair);
    pairs.from.push(a);
    pairs.to.push(b);
  }
  joinPieces(size, pairs, pick);
  return pairs;
}

export const erdosRenyi: Generator = {
  label: 'Erdős–Rényi network',
  description: 'Edges at random. Each isolated site or piece gets one more, to the largest piece.',
  noun: 'Erdős–Rényi network',
  ...networkOfN('Erdős–Rényi'),
  place: (seed) => `the N sites of an Erdős–Rényi network of ⌊Nk/2⌋ random edges (generator seed ${seed})`,
  parameters: ['degree'],
  isRandom: true,
  meanDegree: ({ degree }) => degree,
  edges,
  edgesBeforeJoining: randomEdges,
  layout: () => 'forces',
};
