import { seedWords } from '../math/random';
import { basicOf } from '../model/basic';
import { sizeOf, type Model } from '../model/model';
import { checkModel } from '../model/problems';
import { codeOf, strategyCount } from '../model/strategies';
import { CONTROL_COUNT } from './assembly/constants';
import { canRun, loopChoices, tunedLoop, type LoopName } from './choice';
import { generalMachine } from './general/setup';
import { RULE_NUMBERS } from './loops';
import type { Machine } from './machine';
import { plainLoop } from './plain';
import { machineFor } from './setup';

/** The loops count trials in 32 bits. */
const LONGEST_CALL = 1 << 30;

export function grainOf(model: Model): number {
  return model.timing === 'synchronous' ? sizeOf(model.population) : 1;
}

/** One evolving population. Its sites hold codes (model/strategies.ts), all 0 at first: 1 is a cooperator. */
export class Simulation {
  readonly size: number;
  readonly strategyCount: number;
  /** Trials run in multiples of this: whole steps where updating is synchronous, and otherwise one by one. */
  readonly grain: number;
  /** The loop's own array, for those who cannot afford a copy. After writing to it, pass it to `setSites`. */
  readonly strategies: Uint8Array;
  private readonly machine: Machine;
  /** Absent where there are no control variates. */
  private readonly observation?: Float64Array;
  /** By code. Only the general loop keeps them. */
  private readonly tallies?: { counts: Int32Array; sums: Float64Array };
  private readonly prepare: () => void;
  private readonly runLoop: (trials: number) => number;

  constructor(model: Model, seedName: string, loop: LoopName = loopChoices(model)[0].loop) {
    if (!canRun(loop, model)) throw new Error(`The loop "${loop}" cannot run this model.`);
    checkModel(model);
    const tuned = tunedLoop(loop);
    const basic = loop === 'general' ? undefined : basicOf(model);
    this.size = sizeOf(model.population);
    this.strategyCount = strategyCount(model);
    this.grain = grainOf(model);
    const machine = (this.machine = basic ? machineFor(basic, tuned) : generalMachine(model));
    this.strategies = machine.view(Uint8Array, machine.get('sites'), this.size);
    if (basic) {
      if (RULE_NUMBERS[model.rule] !== undefined)
        this.observation = machine.view(Float64Array, machine.get('observation'), CONTROL_COUNT);
      this.prepare = tuned ? machine.call[tuned.prepare] : () => {};
      this.runLoop = tuned ? machine.call[tuned.run] : plainLoop(basic, machine, this.strategies);
    } else {
      this.tallies = {
        counts: machine.view(Int32Array, machine.get('counts'), this.strategyCount),
        sums: machine.view(Float64Array, machine.get('countSums'), this.strategyCount),
      };
      this.prepare = machine.call.prepareGeneral;
      this.runLoop = machine.call.runGeneral;
    }
    this.stream = seedWords(seedName)[0];
    this.prepare();
  }

  /** The generator's state. With the sites it is all the state there is, directly after `setSites`. */
  get stream(): bigint {
    return this.machine.call.getStream();
  }

  set stream(value: bigint) {
    this.machine.call.setStream(value);
  }

  sites(): Uint8Array {
    return this.strategies.slice();
  }

  setSites(sites: Uint8Array): void {
    this.strategies.set(sites);
    this.prepare();
  }

  /** Each site takes any strategy with equal chance. */
  randomise(): void {
    this.machine.call[this.tallies ? 'randomiseGeneral' : 'randomise']();
    this.prepare();
  }

  /** One player of this code, 0 or 1, at a uniform site among the other. */
  placeMutant(kind: number): void {
    this.strategies.fill(1 - kind)[this.machine.call.anySite()] = kind;
    this.prepare();
  }

  /** The players of the first strategy. */
  cooperators(): number {
    return this.tallies ? this.tallies.counts[1] : this.machine.call.countCooperators();
  }

  /** The players of each strategy, in the game's order. */
  counts(): number[] {
    const { tallies } = this;
    if (!tallies) {
      const cooperators = this.cooperators();
      return [cooperators, this.size - cooperators];
    }
    // A run from a start asks after every step, and `Array.from` would show in its time.
    const counts: number[] = [];
    for (let strategy = 0; strategy < this.strategyCount; strategy++) counts.push(tallies.counts[codeOf(strategy)]);
    return counts;
  }

  /** Whether `takeCountSums` can be asked. */
  get sumsCounts(): boolean {
    return this.tallies !== undefined;
  }

  /**
   * For each strategy, its players summed over the states after each trial since this was last asked. A run that ended
   * early counts as if it had gone on.
   */
  takeCountSums(): number[] {
    if (!this.tallies) throw new Error('Only the general loop sums its counts.');
    const { sums } = this.tallies;
    const taken = Array.from(sums, (_, strategy) => sums[codeOf(strategy)]);
    sums.fill(0);
    return taken;
  }

  /** Nothing but a mutation can change any site. Under the rules that compare payoffs, several kinds may be left. */
  isFrozen(): boolean {
    return this.tallies ? this.machine.call.isFrozen() !== 0 : this.cooperators() % this.size === 0;
  }

  /** Whether, since this was last asked, the rule `best` chose at random among top earners of different strategies. */
  brokeTie(): boolean {
    return this.machine.call.brokeTie() !== 0;
  }

  /**
   * Returns the trials done: those asked for, rounded up to the grain, unless there is no mutation and one kind takes
   * over first.
   */
  run(wanted: number): number {
    const { grain } = this;
    const trials = grain * Math.ceil(wanted / grain);
    const longest = LONGEST_CALL - (LONGEST_CALL % grain);
    for (let done = 0; done < trials; done += longest) {
      const asked = Math.min(longest, trials - done);
      const left = this.runLoop(asked);
      if (left > 0) return done + asked - left;
    }
    return trials;
  }

  /** Frees the memory for the next simulation. This one must not be used again. */
  release(): void {
    this.machine.release();
  }

  /** Quantities whose stationary mean is zero (assembly/controls.ts). The array is reused. */
  controls(): Float64Array {
    if (!this.observation) throw new Error('This model has no control variates.');
    this.machine.call.observe();
    return this.observation;
  }
}
