import type { ParameterId } from '../experiment/parameters';
import type { Edges } from '../model/edges';
import type { GeneratedNetwork } from '../model/model';

export interface Offered {
  label: string;
  description: string;
}

interface Sized extends Offered {
  /** The parameter that sets its size. */
  extent: ParameterId;
  sites(extent: number): number;
  /** Whether its edges can be fixed. */
  hasEdges?: true;
}

/** Rows of sites, where each role's weights are a kernel of the distance. */
export interface KernelLattice extends Sized {
  /** It has as many columns as its extent. */
  rows(extent: number): number;
  /** Completes "Players occupied …". */
  place(edges?: 'fixed'): string;
  /** What the methods text calls the distance. */
  distance: string;
}

/** What a generator makes a network from. Parameters that it does not list are 0. */
export type Recipe = Omit<GeneratedNetwork, 'kind'>;

export type Pairs = Pick<Edges, 'from' | 'to'>;

export interface Draws {
  /** Uniform in [0, 1). */
  random(): number;
  /** A whole number below `count`. */
  pick(count: number): number;
}

/** Each site's own place, in any unit. Only edges as short as `spacing`, the distance between neighbours, are drawn. */
export interface Drawn {
  placeOf(site: number): [x: number, y: number];
  spacing: number;
  caption?: string;
}

/** One of three ways to lay out any network, or a lattice's own. */
export type Layout = 'circle' | 'radial' | 'forces' | Drawn;

/** Any structure that is a list of equal edges, shared by both roles: a random network, or a lattice of fixed neighbours. */
export interface Generator extends Sized {
  /** For messages: "This … fell into separate pieces". */
  noun: string;
  /** Beside its extent. */
  parameters: ('degree' | 'rewiring')[];
  /** Whether it depends on a seed. */
  isRandom: boolean;
  /** Completes "Players occupied …". */
  place(seed: number, edges?: 'fixed'): string;
  /** Roughly, without building it. */
  meanDegree(recipe: Pick<Recipe, 'size' | 'degree'>): number;
  /** Why no such network exists, if none does. */
  problem?(recipe: Pick<Recipe, 'size' | 'degree'>): string | undefined;
  /** What to do when it would have too many edges, if not to lower N or the degree. */
  whenTooLarge?: string;
  /** Each edge once. Seeded results depend on their order. */
  edges(recipe: Recipe, draws: Draws): Pairs;
  /** For one that adds edges to join its pieces: how many it has before that. */
  edgesBeforeJoining?(recipe: Recipe): number;
  layout(recipe: Recipe): Layout;
}
