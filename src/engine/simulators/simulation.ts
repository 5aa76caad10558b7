import { seedWords } from '../math/random';
import { requireBasic } from '../model/basic';
import { sizeOf, type Model } from '../model/model';
import { CONTROL_COUNT } from './assembly/constants';
import { canRun, loopChoices, tunedLoop, type LoopName } from './choice';
import { RULE_NUMBERS } from './loops';
import type { Machine } from './machine';
import { plainLoop } from './plain';
import { machineFor } from './setup';

/** The loops count trials in 32 bits. */
const LONGEST_CALL = 1 << 30;

/** One evolving population, all defectors at first. 1 is a cooperator. */
export class Simulation {
  readonly size: number;
  /** The loop's own array, for those who cannot afford a copy. After writing to it, pass it to `setSites`. */
  readonly strategies: Uint8Array;
  private readonly machine: Machine;
  private readonly observation: Float64Array;
  private readonly hasControls: boolean;
  private readonly prepare: () => void;
  private readonly runLoop: (trials: number) => number;

  constructor(model: Model, seedName: string, loop: LoopName = loopChoices(model)[0].loop) {
    if (!canRun(loop, model)) throw new Error(`The loop "${loop}" cannot run this model.`);
    const tuned = tunedLoop(loop);
    this.hasControls = RULE_NUMBERS[model.rule] !== undefined;
    this.size = sizeOf(model.population);
    const machine = (this.machine = machineFor(requireBasic(model), tuned));
    this.strategies = machine.view(Uint8Array, machine.get('sites'), this.size);
    this.observation = machine.view(Float64Array, machine.get('observation'), CONTROL_COUNT);
    this.prepare = tuned ? machine.call[tuned.prepare] : () => {};
    this.runLoop = tuned ? machine.call[tuned.run] : plainLoop(requireBasic(model), machine, this.strategies);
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

  /** Fair coin flips. */
  randomise(): void {
    this.machine.call.randomise();
    this.prepare();
  }

  /** One player of this kind at a uniform site, among the other kind. */
  placeMutant(kind: number): void {
    this.strategies.fill(1 - kind)[this.machine.call.anySite()] = kind;
    this.prepare();
  }

  cooperators(): number {
    return this.machine.call.countCooperators();
  }

  /** Returns the trials done: all of them, unless there is no mutation and one kind takes over first. */
  run(trials: number): number {
    for (let done = 0; done < trials; done += LONGEST_CALL) {
      const asked = Math.min(LONGEST_CALL, trials - done);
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
    if (!this.hasControls) throw new Error('This update rule has no control variates.');
    this.machine.call.observe();
    return this.observation;
  }
}
