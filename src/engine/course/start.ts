// How a run begins. Strategies are given by their place in the game.
import { z } from 'zod';
import { numberFor } from '../experiment/number-schema';
import { MAX_SITES } from '../experiment/parameters';
import { sum } from '../math/statistics';
import { MAX_STRATEGIES, sizeOf, type Population } from '../model/model';
import { packedLength, packSites, unpackSites } from '../model/packing';
import { codeOf, strategyOf } from '../model/strategies';
import { cellsOf, centreOf, isCentral, type Cells } from './cells';
import { COURSE } from './settings';

const strategy = z
  .int()
  .min(0)
  .max(MAX_STRATEGIES - 1);
const width = numberFor(COURSE.width);

export const startSchema = z.discriminatedUnion('kind', [
  /** Each site draws its strategy by itself, with equal chances unless they are given. */
  z.strictObject({ kind: z.literal('random'), shares: z.array(numberFor(COURSE.share)).optional() }),
  z.strictObject({ kind: z.literal('mutant'), strategy, resident: strategy, place: z.enum(['centre', 'random']) }),
  /** A stretch, a square or a cube at the centre. */
  z.strictObject({ kind: z.literal('block'), strategy, resident: strategy, width }),
  /** The strategies in turn along the first axis. Without a width, each has one stripe. */
  z.strictObject({ kind: z.literal('stripes'), width: width.optional() }),
  /** Make it with `patternOf`. */
  z
    .strictObject({
      kind: z.literal('pattern'),
      size: z.int().min(1).max(MAX_SITES),
      strategies: z.int().min(2).max(MAX_STRATEGIES),
      sites: z.string().regex(/^[A-Za-z\d+/]*$/, 'The painted pattern is damaged.'),
      /** The `layoutOf` the structure that it was painted on. Without it, any structure of its size will do. */
      on: z.string().optional(),
    })
    .refine(
      ({ size, strategies, sites }) => sites.length === packedLength(size, strategies),
      'The painted pattern is damaged.',
    ),
]);

export type Start = z.output<typeof startSchema>;
export type StartOf<Kind extends Start['kind']> = Extract<Start, { kind: Kind }>;

/** From the codes that sites hold. */
export function patternOf(codes: Uint8Array, strategies: number, on?: string): StartOf<'pattern'> {
  const sites = packSites(codes.map(strategyOf), strategies);
  return { kind: 'pattern', size: codes.length, strategies, sites, ...(on !== undefined && { on }) };
}

/** The strategy of each site. */
export function paintedStrategies({ size, strategies, sites }: StartOf<'pattern'>): Uint8Array {
  return unpackSites(sites, strategies, new Uint8Array(size));
}

/** Whether every run begins alike. */
export function isFixed(start: Start): boolean {
  return start.kind !== 'random' && !(start.kind === 'mutant' && start.place === 'random');
}

/** Whether a random start gives a strategy any chance, however small. */
export function mayDraw(start: Start, strategy: number): boolean {
  return start.kind === 'random' && (start.shares?.[strategy] ?? 1) > 0;
}

export function needsPlaces(start: Start): boolean {
  return isFixed(start) && start.kind !== 'pattern';
}

/** They sum to 1, also where they were typed as 0.333. */
export function startingShares({ shares }: StartOf<'random'>, strategies: number): number[] {
  return shares ? shares.map((share) => share / sum(shares)) : new Array<number>(strategies).fill(1 / strategies);
}

function placesOf(population: Population): Cells {
  const cells = cellsOf(population);
  if (!cells) throw new Error('This start needs a ring or a lattice.');
  return cells;
}

function drawn(shares: number[], sites: Uint8Array, random: () => number): Uint8Array {
  const last = shares.findLastIndex((share) => share > 0);
  for (let site = 0; site < sites.length; site++) {
    let chosen = 0;
    for (let rest = random(); chosen < last && (rest -= shares[chosen]) >= 0;) chosen++;
    sites[site] = codeOf(chosen);
  }
  return sites;
}

/** The code of each site. `random` is uniform in [0, 1). */
export function startingCodes(
  start: Start,
  population: Population,
  strategies: number,
  random: () => number,
): Uint8Array {
  const sites = new Uint8Array(sizeOf(population));
  switch (start.kind) {
    case 'random':
      return drawn(startingShares(start, strategies), sites, random);
    case 'mutant': {
      const site = start.place === 'centre' ? centreOf(placesOf(population)) : Math.floor(random() * sites.length);
      sites.fill(codeOf(start.resident))[site] = codeOf(start.strategy);
      return sites;
    }
    case 'block': {
      const cells = placesOf(population);
      return sites.map((_, site) => codeOf(isCentral(cells, start.width, site) ? start.strategy : start.resident));
    }
    case 'stripes': {
      const { extents, cellSites } = placesOf(population);
      return sites.map((_, site) => {
        const along = Math.floor(site / cellSites) % extents[0];
        const stripe = start.width ? along / start.width : (along * strategies) / extents[0];
        return codeOf(Math.floor(stripe) % strategies);
      });
    }
    case 'pattern':
      return paintedStrategies(start).map(codeOf);
  }
}
