import type { Pairs } from './structure';

/** Unweighted edges that can be looked up and moved. */
export class EdgeSet {
  readonly from: number[] = [];
  readonly to: number[] = [];
  private readonly neighbours: number[][];

  constructor(size: number) {
    this.neighbours = Array.from({ length: size }, () => []);
  }

  degree(site: number): number {
    return this.neighbours[site].length;
  }

  canJoin(a: number, b: number): boolean {
    return a !== b && !this.neighbours[a].includes(b);
  }

  /** Adds an edge, or moves the one with this index. */
  join(a: number, b: number, edge: number = this.from.length): void {
    if (edge < this.from.length) {
      this.forget(this.from[edge], this.to[edge]);
      this.forget(this.to[edge], this.from[edge]);
    }
    this.from[edge] = a;
    this.to[edge] = b;
    this.neighbours[a].push(b);
    this.neighbours[b].push(a);
  }

  private forget(site: number, other: number): void {
    const list = this.neighbours[site];
    list[list.indexOf(other)] = list[list.length - 1];
    list.pop();
  }
}

/** Each site joined to its nearest on a ring, and for an odd degree to the opposite one too. */
export function ringLattice(size: number, degree: number): EdgeSet {
  const edges = new EdgeSet(size);
  for (let distance = 1; 2 * distance <= degree; distance++) {
    for (let site = 0; site < size; site++) edges.join(site, (site + distance) % size);
  }
  if (degree % 2 === 1) for (let site = 0; 2 * site < size; site++) edges.join(site, site + size / 2);
  return edges;
}

export function clique(size: number): Pairs {
  const pairs: Pairs = { from: [], to: [] };
  for (let site = 1; site < size; site++) {
    for (let other = 0; other < site; other++) {
      pairs.from.push(other);
      pairs.to.push(site);
    }
  }
  return pairs;
}
