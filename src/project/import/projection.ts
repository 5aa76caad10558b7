import { InputError } from '../../engine/errors';
import { MAX_EDGES } from '../../engine/model/generators';
import type { Network } from '../../engine/model/model';
import { sortLabels } from './labels';
import { refuseTooManyEdges } from './listing';
import { restrict } from './restrict';

/** Pairs of edges that meet at a site of the other kind. This many take a few seconds. */
const MOST_PATHS = 5e8;

/** Joins sites i and j of one kind with weight Σ_k w_ik·w_jk: without weights, the number of neighbours they share. */
export function projectNetwork(network: Network, kept: Set<number>): Network {
  const { labels, from, to, weight } = network;
  const edgesAt: number[][] = labels.map(() => []);
  from.forEach((site, edge) => {
    edgesAt[site].push(edge);
    edgesAt[to[edge]].push(edge);
  });
  const degrees = edgesAt.filter((_, site) => !kept.has(site)).map(({ length }) => length);
  if (degrees.some((degree) => degree * (degree - 1) > 2 * MAX_EDGES)) refuseTooManyEdges();
  if (degrees.reduce((sum, degree) => sum + degree * degree, 0) > MOST_PATHS)
    throw new InputError('The data is too dense to project here. Keep it as a bipartite network.');

  const projected: Network = { ...network, from: [], to: [], weight: [] };
  const sums = new Float64Array(labels.length);
  for (const site of kept) {
    const reached: number[] = [];
    for (const out of edgesAt[site]) {
      const between = from[out] + to[out] - site;
      for (const back of edgesAt[between]) {
        const other = from[back] + to[back] - between;
        if (other <= site) continue;
        if (sums[other] === 0) reached.push(other);
        sums[other] += weight[out] * weight[back];
      }
    }
    for (const other of reached) {
      if (!(sums[other] > 0 && sums[other] < Infinity))
        throw new InputError('The weights are too large or too small to multiply in a projection. Rescale them.');
      projected.from.push(site);
      projected.to.push(other);
      projected.weight.push(sums[other]);
      sums[other] = 0;
    }
    if (projected.from.length > MAX_EDGES) refuseTooManyEdges();
  }
  return restrict(projected, sortLabels([...kept].map((site) => labels[site])));
}
