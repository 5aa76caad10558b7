import { UndirectedGraph } from 'graphology';
import generateKarateClub from 'graphology-generators/social/karate-club';
import type { Network } from '../../src/engine/model/model';

/**
 * The 78 friendships among the 34 members of a university karate club, as graphology-generators ships them. From
 * W. W. Zachary, Journal of Anthropological Research 33, 452 (1977), whose numbering from 1 is kept.
 */
export function karateClub(): Network {
  const graph = generateKarateClub(UndirectedGraph);
  const pairs = graph.mapEdges((_edge, _attributes, ...[source, target]) =>
    [Number(source), Number(target)].sort((a, b) => a - b),
  );
  pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return {
    name: 'Zachary’s karate club',
    labels: Array.from({ length: graph.order }, (_, site) => `${site + 1}`),
    from: pairs.map(([site]) => site),
    to: pairs.map(([, site]) => site),
    weight: pairs.map(() => 1),
  };
}
