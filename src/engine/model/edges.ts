import type { Network } from './model';

/** A network without its names. */
export interface Edges extends Pick<Network, 'from' | 'to' | 'weight'> {
  size: number;
}

export function edgesOf({ labels, from, to, weight }: Network): Edges {
  return { size: labels.length, from, to, weight };
}

export interface Components {
  /** For each site, an index into `sizes`. */
  of: Int32Array;
  sizes: number[];
}

/** The connected pieces, numbered in the order of their first sites (union-find with path halving). */
export function componentsOf({ size, from, to }: Omit<Edges, 'weight'>): Components {
  const parent = new Int32Array(size).map((_, site) => site);
  const root = (start: number): number => {
    let site = start;
    while (parent[site] !== site) site = parent[site] = parent[parent[site]];
    return site;
  };
  for (let edge = 0; edge < from.length; edge++) {
    const a = root(from[edge]);
    const b = root(to[edge]);
    parent[Math.max(a, b)] = Math.min(a, b);
  }
  const of = new Int32Array(size);
  const sizes: number[] = [];
  for (let site = 0; site < size; site++) {
    const first = root(site);
    of[site] = first === site ? sizes.push(0) - 1 : of[first];
    sizes[of[site]]++;
  }
  return { of, sizes };
}
