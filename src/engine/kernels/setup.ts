import { exp, square } from '../math/portable';
import { RULE_KINDS, type Model } from '../model/model';
import { forEachNeighbour, graphOf, type Graph, type LatticeWeights, type Weights } from '../model/weights';
import { aliasTables } from './alias';
import { shapeOf, type KernelName } from './choice';
import { Machine } from './machine';
import { latticeRow, neighbourTable, twiddleTables } from './tables';

export const CONTROL_COUNT = 8;
const QUICK_TABLE = 16384;

function selfWeights(competition: Weights, size: number): Float64Array {
  const sums = new Float64Array(size);
  const rows = competition.kind === 'lattice' ? 1 : size;
  for (let site = 0; site < rows; site++)
    forEachNeighbour(competition, site, (_, weight) => (sums[site] += square(weight)));
  return rows === 1 ? sums.fill(sums[0]) : sums;
}

function setRuleTables(machine: Machine, { rule }: Model, { size, competition }: Graph): void {
  const own = rule === 'imitation' ? selfWeights(competition, size) : undefined;
  if (own) machine.set({ selfWeights: machine.copy(Float64Array, own) });
  if (competition.kind === 'lattice') return;
  // Weighted by these, abundance has no drift without selection, which is what makes its drift a sharp control.
  const values = competition.strength.map((strength, site) =>
    rule === 'birth-death' ? 1 / strength : strength * (1 + (own?.[site] ?? 0)),
  );
  const total = values.reduce((sum, value) => sum + value, 0);
  machine.set({ siteValues: machine.fill(Float64Array, size, (site) => values[site] / total) });
}

function setQuickTable(machine: Machine, { byOffset }: LatticeWeights): void {
  const offsets: number[] = [];
  byOffset.forEach((weight, offset) => {
    for (let copies = Math.floor(weight * QUICK_TABLE); copies > 0; copies--) offsets.push(offset);
  });
  const leftover = latticeRow(byOffset.length, (offset) => (byOffset[offset] * QUICK_TABLE) % 1);
  machine.set({
    quickOffsets: machine.copy(Int32Array, offsets),
    quickEntries: offsets.length,
    leftoverAlias: aliasTables(machine, leftover),
    leftoverCount: leftover.starts[1],
  });
}

function setRingTables(machine: Machine, model: Model, graph: Graph, kernel: KernelName): void {
  const { size, interaction, competition } = graph;
  if (interaction.kind !== 'lattice' || competition.kind !== 'lattice') return;
  const doubled = (type: typeof Float32Array | typeof Float64Array, entry: (offset: number) => number): number =>
    machine.fill(type, 2 * size, (index) => entry(index % size));
  if (kernel === 'weak-ring') setQuickTable(machine, competition);
  if (kernel === 'walls') {
    machine.set({ walls: machine.reserve(4 * size), wallSlots: machine.reserve(4 * size) });
    if (shapeOf(model).fourierInteraction) {
      machine.set({ interactionRow: doubled(Float64Array, (offset) => interaction.byOffset[offset]) });
    }
  }
  if (kernel === 'cached') {
    const benefit = model.omega * (model.payoffs[2] - model.payoffs[3]);
    machine.set({
      signedFitness: machine.reserve(4 * size),
      // Weights too small to matter are dropped: their products would be subnormal, which is slow.
      competitionRow: doubled(Float32Array, (offset) =>
        competition.byOffset[offset] < 1e-30 ? 0 : 1e12 * competition.byOffset[offset],
      ),
      gainRow: doubled(Float32Array, (offset) => exp(benefit * interaction.byOffset[offset])),
      lossRow: doubled(Float32Array, (offset) => exp(-benefit * interaction.byOffset[offset])),
    });
  }
}

/** A machine that holds a model and the tables that one kernel needs for it. */
export function machineFor(model: Model, kernel: KernelName): Machine {
  const graph = graphOf(model.population);
  const { size, fourierInteraction, fourierCompetition, fourierSize } = shapeOf(model);
  const best = Math.max(...model.payoffs);
  const [logReward, logSucker, logTemptation, logPunishment] = model.payoffs.map(
    (payoff) => model.omega * (payoff - best),
  );
  const machine = new Machine();
  machine.set({
    size,
    rule: RULE_KINDS.indexOf(model.rule),
    mu: model.mu,
    logReward,
    logSucker,
    logTemptation,
    logPunishment,
    sites: machine.reserve(size),
    shares: machine.reserve(8 * size),
    scratch: machine.reserve(Math.max(16 * fourierSize, 8 * size)),
    fourierSize,
    twiddles: twiddleTables(machine, fourierSize),
    observation: machine.reserve(8 * CONTROL_COUNT),
  });
  if (model.population.kind === 'lattice' && model.population.rows > 1) {
    const { columns } = model.population;
    machine.set({ columns, columnOf: machine.fill(Uint16Array, size, (site) => site % columns) });
  }
  const thins = kernel === 'thinning' || kernel === 'weak-ring';
  const isDirect = kernel === 'direct';
  machine.set({
    interactionTable: neighbourTable(machine, graph.interaction, {
      entries: isDirect || !fourierInteraction,
      alias: thins,
      spectrum: fourierInteraction,
    }),
    competitionTable: neighbourTable(machine, graph.competition, {
      entries: isDirect || !fourierCompetition,
      alias: thins || isDirect,
      spectrum: fourierCompetition,
    }),
  });
  setRuleTables(machine, model, graph);
  setRingTables(machine, model, graph, kernel);
  return machine;
}
