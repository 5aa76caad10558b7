import type { Simulation } from '../simulators/simulation';

/** Of two strategies only the first's share is followed, since the other has the same error. */
export function followedShares(strategies: number): number {
  return strategies === 2 ? 1 : strategies;
}

/** A population on its way to its next observation. */
export interface Watch {
  untilObservation: number;
  /** Each followed strategy's players, summed over the trials of this interval, where the loop sums them. */
  passed?: number[];
}

/**
 * Looks at a population: its shares and, if they are wanted, its control variates. Where the loop sums its counts, an
 * observation is the mean over all trials of its interval, so that no cycle can keep step with the observations.
 */
export class Observer {
  readonly followed: number;
  /** The controls of all defectors and all cooperators, where a population can spend most of its time. */
  private readonly uniformControls: Float64Array[];

  constructor(
    private readonly simulation: Simulation,
    useControls: boolean,
  ) {
    this.followed = followedShares(simulation.strategyCount);
    this.uniformControls = [0, 1].map((kind) => {
      if (!useControls) return new Float64Array();
      simulation.setSites(simulation.strategies.fill(kind));
      return simulation.controls().slice();
    });
  }

  get controlCount(): number {
    return this.uniformControls[0].length;
  }

  /** The followed shares at this moment. */
  private shares(): number[] {
    const { simulation, followed } = this;
    if (followed === 1) return [simulation.cooperators() / simulation.size];
    return simulation.counts().map((count) => count / simulation.size);
  }

  /** Runs up to `budget` trials toward the observation, and returns how many. A wait beyond `interval` is burn-in. */
  approach(watch: Watch, interval: number, budget: number): number {
    const { simulation } = this;
    const { sumsCounts } = simulation;
    const burnIn = sumsCounts ? watch.untilObservation - interval : 0;
    if (sumsCounts) simulation.takeCountSums();
    const trials = simulation.run(Math.min(budget, burnIn > 0 ? burnIn : watch.untilObservation));
    watch.untilObservation -= trials;
    if (sumsCounts && burnIn <= 0) {
      const sums = simulation.takeCountSums().slice(0, this.followed);
      watch.passed = sums.map((total, share) => total + (watch.passed?.[share] ?? 0));
    }
    return trials;
  }

  /**
   * Adds the observed shares to the first entries of `sums`, and the controls to any further ones, and begins the next
   * interval. Returns the shares at this moment.
   */
  addTo(sums: number[], watch: Watch, interval: number): number[] {
    const { simulation } = this;
    const shares = this.shares();
    const { passed } = watch;
    for (let share = 0; share < shares.length; share++)
      sums[share] += passed ? passed[share] / interval / simulation.size : shares[share];
    watch.passed = undefined;
    watch.untilObservation = interval;
    if (sums.length === shares.length) return shares;
    const abundance = shares[0];
    const controls = abundance === 0 || abundance === 1 ? this.uniformControls[abundance] : simulation.controls();
    for (let index = 0; index < controls.length; index++) sums[index + 1] += controls[index];
    return shares;
  }
}
