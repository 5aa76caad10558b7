import type { Network } from '../../engine/model/model';

/** The network on these sites alone, in this order, with its edges in the order of their sites. */
export function restrict(network: Network, labels: string[]): Network {
  const places = new Map(labels.map((label, place) => [label, place]));
  const place = network.labels.map((label) => places.get(label) ?? -1);
  const low = (edge: number): number => Math.min(place[network.from[edge]], place[network.to[edge]]);
  const high = (edge: number): number => Math.max(place[network.from[edge]], place[network.to[edge]]);
  const edges = [...network.from.keys()].filter((edge) => low(edge) >= 0);
  edges.sort((a, b) => low(a) - low(b) || high(a) - high(b));
  const weight = edges.map((edge) => network.weight[edge]);
  return { name: network.name, labels, from: edges.map(low), to: edges.map(high), weight };
}
