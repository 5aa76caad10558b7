import { InputError } from '../errors';
import { sum } from '../math/statistics';
import type { Model } from '../model/model';
import { checkModel } from '../model/problems';
import { codeOf } from '../model/strategies';
import { ruleOf } from '../rules';
import { shapeOf } from '../simulators/shape';
import { beyondRange, exitsOf, type Chain, type Occupancy, type Work } from './chain';
import { withDeadlockAsEnd } from './deadlock';
import { eliminate, eliminationOperations } from './elimination';
import { iterate } from './iteration';
import { sandwichedMeans } from './sandwich';
import type { StateSpace } from './space';
import { playersWith, sitesIn } from './symmetry';
import { chainFor, MOST_TRANSITIONS, synchronousChainFor } from './transitions';

export { stateSpaceOf, type StateSpace } from './space';

/** Elimination is the first choice up to this many operations. */
const CHEAP = 5e7;
/** It is the last resort up to this many: any ring or torus, and any network of up to 12 sites. */
const AFFORDABLE = 1e10;
/** 1,200 double sweeps over the 2¹⁶ states of 16 sites. */
const MOST_ITERATION = 1200 * 2 * 16 * 65536;
/** Beyond this, a passage between two states could be too unlikely for a number, and be taken for none. */
const MOST_LOG_ODDS = 600;

/** By strategy; and of the first strategy and of all the others. */
export interface Shares {
  shares: number[];
  cooperators: number;
  defectors: number;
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

function* solved<Outcome>(chain: Chain, ends: number[], read: (occupancy: Occupancy) => Work<Outcome>): Work<Outcome> {
  const operations = eliminationOperations(chain);
  // A sweep over a chain that joins most pairs of states costs too much of an elimination.
  const isDense = chain.starts[chain.size] > (chain.size * chain.size) / 8;
  if (operations > (isDense ? AFFORDABLE : CHEAP)) {
    try {
      return yield* read(yield* iterate(chain, ends, Math.min(operations / 4, MOST_ITERATION)));
    } catch (error) {
      if (!(error instanceof InputError) || operations > AFFORDABLE) throw error;
    }
  }
  return yield* read(yield* eliminate(chain, ends));
}

/** The time spent in each state between visits to the first. */
function* stationaryTimes(chain: Chain, mu: number): Work<Float64Array> {
  // Rates out of the first state are multiples of μ, which may be tiny.
  const source = exitsOf(chain, 0).map((rate) => rate / mu);
  const time = yield* solved(chain, [0], (occupancy) => occupancy(source));
  time[0] = 1 / mu;
  return time;
}

/** Up to a common factor. */
function* meanPlayers(space: StateSpace, model: Model): Work<number[]> {
  const { members, codes, places } = space;
  const players = Array.from({ length: codes }, () => new Float64Array(members.length));
  members.forEach((configuration, state) => {
    const sites = sitesIn(space, configuration);
    players.forEach((byState, strategy) => (byState[state] = playersWith(codeOf(strategy), sites)));
  });
  const isSynchronous = model.timing === 'synchronous';
  const isKept = !isSynchronous || members.length * members.length <= MOST_TRANSITIONS;
  const chain = isKept && (yield* (isSynchronous ? synchronousChainFor : chainFor)(space, model));
  if (chain) {
    const time = yield* stationaryTimes(chain, model.mu);
    return players.map((byState) => byState.reduce((total, count, state) => total + time[state] * count, 0));
  }
  const shares = players.slice(0, -1).map((byState) => byState.map((count) => count / places.length));
  const means = yield* sandwichedMeans(space, model, shares);
  return [...means, 1 - sum(means)];
}

export function* stationaryShares(space: StateSpace, model: Model): Work<Shares> {
  if (!(model.mu > 0)) throw new InputError('Mutation rate must be above 0 for a long-run abundance.');
  checkModel(model);
  const players = yield* meanPlayers(space, model);
  const total = sum(players);
  if (!Number.isFinite(total)) throw beyondRange();
  const shares = players.map((mean) => mean / total);
  return { shares, cooperators: shares[0], defectors: sum(shares.slice(1)) };
}

/** The chain without mutation. Its first two ends are the states of one kind. */
function* absorbingChain(space: StateSpace, model: Model): Work<{ chain: Chain; ends: number[] }> {
  const isSynchronous = model.timing === 'synchronous';
  const chain = yield* (isSynchronous ? synchronousChainFor : chainFor)(space, { ...model, mu: 0 });
  if (!chain) {
    throw new InputError(
      'The exact method cannot hold all the ways in which this synchronous population can change in one step. Use at most 11 sites, or simulate.',
    );
  }
  const ends = [0, chain.size - 1];
  const seesEveryPassage = shapeOf(model).spread * space.places.length < MOST_LOG_ODDS;
  const mayDeadlock = !ruleOf(model.rule).usesOmega || (isSynchronous && seesEveryPassage);
  return mayDeadlock ? withDeadlockAsEnd(chain, ends) : { chain, ends };
}

/** Both fixation probabilities, for one mutant at a uniform site. */
export function* fullChainFixation(space: StateSpace, model: Model, withTimes: boolean): Work<Fixation> {
  if (!space.connected) {
    throw new InputError('Competition splits this population into separate parts, so one mutant can never take over.');
  }
  if (space.codes !== 2) throw new InputError('Fixation is of one strategy in another: choose two.');
  checkModel(model);
  const { chain, ends } = yield* absorbingChain(space, model);
  const sites = space.places.length;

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
