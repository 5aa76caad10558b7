import type { Simulation } from '../simulators/simulation';

/** Looks at a population: its abundance and, if they are wanted, its control variates. */
export class Observer {
  /** The controls of all defectors and all cooperators, where a population can spend most of its time. */
  private readonly uniformControls: Float64Array[];

  constructor(
    private readonly simulation: Simulation,
    useControls: boolean,
  ) {
    this.uniformControls = [0, 1].map((kind) => {
      if (!useControls) return new Float64Array();
      simulation.setSites(simulation.strategies.fill(kind));
      return simulation.controls().slice();
    });
  }

  get controlCount(): number {
    return this.uniformControls[0].length;
  }

  /** Adds abundance to `sums[0]`, and the controls to any further entries. Returns the abundance. */
  addTo(sums: number[]): number {
    const { simulation } = this;
    const abundance = simulation.cooperators() / simulation.size;
    sums[0] += abundance;
    if (sums.length === 1) return abundance;
    const controls = abundance === 0 || abundance === 1 ? this.uniformControls[abundance] : simulation.controls();
    for (let index = 0; index < controls.length; index++) sums[index + 1] += controls[index];
    return abundance;
  }
}
