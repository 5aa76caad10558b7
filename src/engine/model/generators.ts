import { InputError } from '../errors';
import { seededRandom } from '../math/random';
import { componentsOf, type Edges } from './edges';
import type { GeneratedNetwork, NetworkFamily } from './model';

export const MAX_EDGES = 5_000_000;

export const FAMILY_NAMES: Record<NetworkFamily, string> = {
  'random-regular': 'random regular network',
  'small-world': 'small-world network',
  'scale-free': 'scale-free network',
  star: 'star',
  complete: 'complete network',
};

type Recipe = Omit<GeneratedNetwork, 'kind'>;
type Draw = (count: number) => number;

function edgeCount({ family, size, degree }: Omit<Recipe, 'seed' | 'rewiring'>): number {
  if (family === 'star') return size - 1;
  return (size * (family === 'complete' ? size - 1 : degree)) / 2;
}

/** Why no such network can be made, if none can. It builds nothing, so it is cheap. */
export function generatorProblem(recipe: Omit<Recipe, 'seed' | 'rewiring'>): string | undefined {
  const { family, size, degree } = recipe;
  const name = FAMILY_NAMES[family];
  if (family !== 'star' && family !== 'complete') {
    if (degree >= size) return `A site cannot have ${degree} neighbours in a population of ${size}.`;
    if (family === 'random-regular' && (size * degree) % 2 === 1) {
      return `No network of ${size} sites gives each ${degree} neighbours: one of the two numbers must be even.`;
    }
    if (family !== 'random-regular' && degree % 2 === 1) {
      return `A ${name} needs an even mean degree. Try ${degree - 1} or ${degree + 1}.`;
    }
  }
  if (edgeCount(recipe) <= MAX_EDGES) return undefined;
  const advice =
    family === 'complete' ? 'A ring with both exponents 0 is the same population' : 'Lower N or the degree';
  return `This ${name} would have more than ${MAX_EDGES.toLocaleString('en')} edges. ${advice}.`;
}

/** Unweighted edges that can be looked up and moved. */
class EdgeSet {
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
function ringLattice(size: number, degree: number): EdgeSet {
  const edges = new EdgeSet(size);
  for (let distance = 1; 2 * distance <= degree; distance++) {
    for (let site = 0; site < size; site++) edges.join(site, (site + distance) % size);
  }
  if (degree % 2 === 1) for (let site = 0; 2 * site < size; site++) edges.join(site, site + size / 2);
  return edges;
}

const SWAPS_PER_EDGE = 10;

/** Swapping the ends of two edges keeps every degree, and repeating it tends to the uniform regular network. */
function randomRegular({ size, degree }: Recipe, pick: Draw): EdgeSet {
  const edges = ringLattice(size, degree);
  // The only connected network of degree 2 is the cycle.
  if (degree === 2) return edges;
  const { from, to } = edges;
  for (let swap = 0; swap < SWAPS_PER_EDGE * from.length; swap++) {
    const first = pick(from.length);
    const second = pick(from.length);
    const [a, b] = [from[first], to[first]];
    const [c, d] = pick(2) ? [from[second], to[second]] : [to[second], from[second]];
    if (!edges.canJoin(a, c) || !edges.canJoin(b, d)) continue;
    edges.join(a, c, first);
    edges.join(b, d, second);
  }
  return edges;
}

/** Watts and Strogatz: one end of each edge of a ring lattice moves with the given chance. */
function smallWorld({ size, degree, rewiring }: Recipe, pick: Draw, random: () => number): EdgeSet {
  const edges = ringLattice(size, degree);
  edges.from.forEach((site, edge) => {
    if (random() >= rewiring || edges.degree(site) === size - 1) return;
    let other = pick(size);
    while (!edges.canJoin(site, other)) other = pick(size);
    edges.join(site, other, edge);
  });
  return edges;
}

type Pairs = Omit<Edges, 'size' | 'weight'>;

function complete(size: number): Pairs {
  const pairs: Pairs = { from: [], to: [] };
  for (let site = 1; site < size; site++) {
    for (let other = 0; other < site; other++) {
      pairs.from.push(other);
      pairs.to.push(site);
    }
  }
  return pairs;
}

/** Barabási and Albert, grown from a clique of k + 1 sites so that the mean degree is exactly k. */
function scaleFree({ size, degree }: Recipe, pick: Draw): Pairs {
  const { from, to } = complete(degree + 1);
  for (let site = degree + 1; site < size; site++) {
    const chosen = new Set<number>();
    // A random end of a random edge is a site drawn in proportion to its degree.
    while (2 * chosen.size < degree) chosen.add((pick(2) ? from : to)[pick(from.length)]);
    for (const other of chosen) {
      from.push(other);
      to.push(site);
    }
  }
  return { from, to };
}

function star({ size }: Recipe): Pairs {
  return { from: new Array<number>(size - 1).fill(0), to: Array.from({ length: size - 1 }, (_, leaf) => leaf + 1) };
}

const GENERATORS: Record<NetworkFamily, (recipe: Recipe, pick: Draw, random: () => number) => Pairs> = {
  'random-regular': randomRegular,
  'small-world': smallWorld,
  'scale-free': scaleFree,
  star,
  complete: ({ size }) => complete(size),
};

/** A connected network that depends on its recipe alone. One that comes out in pieces is drawn again. */
export function generateEdges(recipe: Recipe): Edges {
  const problem = generatorProblem(recipe);
  if (problem) throw new InputError(problem);
  const { family, size, seed } = recipe;
  const random = seededRandom(`${family} network ${seed}`);
  const pick: Draw = (count) => Math.floor(random() * count);
  const attempts = Math.min(200, Math.ceil(MAX_EDGES / edgeCount(recipe)) + 2);
  for (let attempt = 0; attempt < attempts; attempt++) {
    const { from, to } = GENERATORS[family](recipe, pick, random);
    const edges = { size, from, to, weight: new Array<number>(from.length).fill(1) };
    if (componentsOf(edges).sizes.length === 1) return edges;
  }
  throw new InputError(
    `This ${FAMILY_NAMES[family]} fell into separate pieces in each of ${attempts} draws. Raise the mean degree.`,
  );
}
