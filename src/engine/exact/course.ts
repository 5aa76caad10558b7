// The distribution of a small population's states, step by step from a start.
import { startingCodes, startingShares, type Start } from '../course/start';
import { InputError } from '../errors';
import { pow } from '../math/portable';
import { dot } from '../math/statistics';
import { sizeOf, type Model } from '../model/model';
import { codeOf, strategyCount, strategyOf } from '../model/strategies';
import type { Chain, Work } from './chain';
import { stateSpaceOf, type StateSpace } from './space';
import { playersWith, sitesIn } from './symmetry';
import { chainFor, MOST_TRANSITIONS, synchronousChainFor } from './transitions';

const TRANSITIONS_A_SLICE = 5e6;
/** Ten million steps that each moved less than this would together move less than 1e-9. */
const LEAST_CHANGE = 1e-16;

function distributionAt(start: Start, model: Model, space: StateSpace): Float64Array {
  const { members, classOf, places, codes } = space;
  const chances = new Float64Array(members.length);
  if (start.kind === 'random') {
    const shares = startingShares(start, codes);
    classOf.forEach((state, configuration) => {
      chances[state] += sitesIn(space, configuration).reduce((chance, code) => chance * shares[strategyOf(code)], 1);
    });
    return chances;
  }
  // Any other start draws at most the site of its mutant.
  for (let site = 0; site < places.length; site++) {
    const sites = startingCodes(start, model.population, codes, () => (site + 0.5) / places.length);
    chances[classOf[dot([...sites], places)]] += 1 / places.length;
  }
  return chances;
}

export class ExactCourse {
  /** By strategy, then by state. */
  private readonly players: Uint8Array[];
  private next: Float64Array;
  private work = 0;

  private constructor(
    space: StateSpace,
    private readonly chain: Chain,
    /** In a step. */
    private readonly moves: number,
    private chances: Float64Array,
  ) {
    this.players = Array.from({ length: space.codes }, (_, strategy) =>
      Uint8Array.from(space.members, (member) => playersWith(codeOf(strategy), sitesIn(space, member))),
    );
    this.next = new Float64Array(chances.length);
  }

  static *of(model: Model, start: Start): Work<ExactCourse> {
    const space = stateSpaceOf(model);
    const isSynchronous = model.timing === 'synchronous';
    const chain = yield* (isSynchronous ? synchronousChainFor : chainFor)(space, model);
    if (!chain) {
      throw new InputError(
        'With synchronous updating this population has too many ways to change for the exact method. Make it smaller, or simulate it.',
      );
    }
    return new ExactCourse(space, chain, isSynchronous ? 1 : space.places.length, distributionAt(start, model, space));
  }

  /** Gives whether anything changed. */
  *step(): Work<boolean> {
    let change = 0;
    for (let move = 0; move < this.moves; move++) {
      change += this.move();
      if ((this.work += this.chain.targets.length) < TRANSITIONS_A_SLICE) continue;
      this.work = 0;
      yield;
    }
    return change > LEAST_CHANGE;
  }

  /** The expected players of each strategy. */
  counts(): number[] {
    return this.players.map((players) => this.chances.reduce((sum, chance, state) => sum + chance * players[state], 0));
  }

  /** The chance that each strategy is absent. */
  extinct(): number[] {
    return this.players.map((players) => {
      const absent = this.chances.reduce((sum, chance, state) => (players[state] ? sum : sum + chance), 0);
      return Math.min(1, absent);
    });
  }

  private move(): number {
    const { chances, next, moves } = this;
    const { size, starts, targets, rates } = this.chain;
    next.fill(0);
    for (let state = 0; state < size; state++) {
      if (chances[state] === 0) continue;
      let staying = 1;
      for (let entry = starts[state]; entry < starts[state + 1]; entry++) {
        staying -= rates[entry] / moves;
        next[targets[entry]] += (chances[state] * rates[entry]) / moves;
      }
      next[state] += chances[state] * Math.max(0, staying);
    }
    [this.chances, this.next] = [next, chances];
    return next.reduce((change, chance, state) => change + Math.abs(chance - chances[state]), 0);
  }
}

export function exactCourseCycles(model: Model, steps: number): number {
  const [sites, codes] = [sizeOf(model.population), strategyCount(model)];
  const configurations = pow(codes, sites);
  const states = configurations / (model.population.kind === 'lattice' ? 2 * sites : 1);
  const [eachTransition, eachSitePair] = [5, 20];
  const aStep =
    model.timing === 'synchronous' ? Math.min(MOST_TRANSITIONS, states * states) : states * sites * sites * (codes - 1);
  return eachSitePair * configurations * sites * sites + eachTransition * steps * aStep;
}
