import { InputError } from '../errors';
import { MAX_EXACT_SITES } from '../experiment/parameters';
import { requireBasic } from '../model/basic';
import { sizeOf, type Model } from '../model/model';
import { forEachNeighbour, graphOf, isConnected, type Weights } from '../model/weights';
import { beyondRange, exitsOf, type Chain, type Occupancy, type Work } from './chain';
import { eliminate, eliminationOperations } from './elimination';
import { iterate } from './iteration';
import { flipRates } from './rates';
import { classesOf, cooperatorsIn, type Classes, type Matrix } from './symmetry';

/** Elimination is the first choice up to this many operations. */
const CHEAP = 5e7;
/** It is the last resort up to this many: any ring or torus, and any network of up to 12 sites. */
const AFFORDABLE = 1e10;
/** 1,200 double sweeps over the 2¹⁶ states of 16 sites. */
const MOST_ITERATION = 1200 * 2 * 16 * 65536;

/** The configurations of a small population. State 0 is all defectors, the last state all cooperators. */
export interface StateSpace extends Classes {
  interaction: Matrix;
  competition: Matrix;
  connected: boolean;
}

/** The chance that one mutant takes over, and the mean steps that this takes; null if that is out of range. */
export interface Takeover {
  probability: number;
  meanTime: number | null;
}

export interface Fixation {
  cooperator: Takeover;
  defector: Takeover;
}

function matrixOf(weights: Weights, size: number): Matrix {
  return Array.from({ length: size }, (_, site) => {
    const row = new Float64Array(size);
    forEachNeighbour(weights, site, (other, weight) => (row[other] += weight));
    return row;
  });
}

export function stateSpaceOf({ population }: Model): StateSpace {
  const size = sizeOf(population);
  if (size > MAX_EXACT_SITES) {
    throw new InputError(
      `The exact method works for up to ${MAX_EXACT_SITES} sites, not ${size.toLocaleString('en')}: use a smaller population, or simulate.`,
    );
  }
  const graph = graphOf(population);
  const [interaction, competition] = [matrixOf(graph.interaction, size), matrixOf(graph.competition, size)];
  const connected = isConnected(graph.competition);
  return { interaction, competition, connected, ...classesOf([interaction, competition]) };
}

export function* chainFor({ members, classOf, interaction, competition }: StateSpace, model: Model): Work<Chain> {
  const [size, sites] = [members.length, interaction.length];
  const ratesIn = flipRates(requireBasic(model), interaction, competition);
  const starts = Int32Array.from({ length: size + 1 }, (_, state) => state * sites);
  const [targets, rates] = [new Int32Array(size * sites), new Float64Array(size * sites)];
  for (let state = 0; state < size; state++) {
    rates.set(ratesIn(members[state]), state * sites);
    for (let site = 0; site < sites; site++) targets[state * sites + site] = classOf[members[state] ^ (1 << site)];
    if (state % 4096 === 0) yield;
  }
  return { size, starts, targets, rates };
}

function* solved<Outcome>(chain: Chain, ends: number[], read: (occupancy: Occupancy) => Work<Outcome>): Work<Outcome> {
  const operations = eliminationOperations(chain);
  if (operations > CHEAP) {
    try {
      return yield* read(yield* iterate(chain, ends, Math.min(operations / 4, MOST_ITERATION)));
    } catch (error) {
      if (!(error instanceof InputError) || operations > AFFORDABLE) throw error;
    }
  }
  return yield* read(yield* eliminate(chain, ends));
}

/** The stationary shares of the two strategies, from the time spent in each state between visits to all defectors. */
export function* stationaryShares(space: StateSpace, model: Model): Work<{ cooperators: number; defectors: number }> {
  if (!(model.mu > 0)) throw new InputError('Mutation rate must be above 0 for a long-run abundance.');
  const chain = yield* chainFor(space, model);
  const sites = space.interaction.length;
  // Rates out of the first state are multiples of μ, which may be tiny.
  const source = exitsOf(chain, 0).map((rate) => rate / model.mu);
  const time = yield* solved(chain, [0], (occupancy) => occupancy(source));
  time[0] = 1 / model.mu;
  let [cooperators, defectors] = [0, 0];
  space.members.forEach((configuration, state) => {
    cooperators += time[state] * cooperatorsIn(configuration);
    defectors += time[state] * (sites - cooperatorsIn(configuration));
  });
  const total = cooperators + defectors;
  if (!Number.isFinite(total)) throw beyondRange();
  return { cooperators: cooperators / total, defectors: defectors / total };
}

/** Both fixation probabilities, for one mutant at a uniform site. */
export function* fullChainFixation(space: StateSpace, model: Model, withTimes: boolean): Work<Fixation> {
  if (!space.connected) {
    throw new InputError('Competition splits this population into separate parts, so one mutant can never take over.');
  }
  const chain = yield* chainFor(space, { ...model, mu: 0 });
  const sites = space.interaction.length;
  const ends = [0, chain.size - 1];

  function* takeover(occupancy: Occupancy, residents: number, goal: number): Work<Takeover> {
    const source = new Float64Array(chain.size);
    for (let site = 0; site < sites; site++) source[space.classOf[residents ^ (1 << site)]] += 1 / sites;
    const time = yield* occupancy(source);
    const probability = Math.min(1, time[goal]);
    if (!withTimes || probability < 1e-250) return { probability, meanTime: null };
    // Time in a state counts with the chance of going on from there to the goal.
    for (const end of ends) time[end] = 0;
    const meanTime = (yield* occupancy(time))[goal] / probability;
    return { probability, meanTime: Number.isFinite(meanTime) ? meanTime : null };
  }

  return yield* solved(chain, ends, function* (occupancy) {
    const cooperator = yield* takeover(occupancy, 0, ends[1]);
    return { cooperator, defector: yield* takeover(occupancy, (1 << sites) - 1, ends[0]) };
  });
}
