import { square } from '../math/portable';
import { RULE_KINDS, type Model } from '../model/model';
import { forEachNeighbour, graphOf, type Graph, type Weights } from '../model/weights';
import { shapeOf, type LoopName } from './choice';
import { Machine } from './machine';
import { setRingTables } from './ring-tables';
import { neighbourTable, twiddleTables } from './tables';

export const CONTROL_COUNT = 8;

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

/** A machine that holds a model and the tables that one loop needs for it. */
export function machineFor(model: Model, loop: LoopName): Machine {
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
  const thins = loop === 'thinning' || loop === 'weak-ring';
  const isDirect = loop === 'direct';
  machine.set({
    interactionTable: neighbourTable(machine, graph.interaction, {
      entries: isDirect || !fourierInteraction,
      alias: thins,
      spectrum: fourierInteraction,
    }),
    competitionTable: neighbourTable(machine, graph.competition, {
      entries: isDirect || !fourierCompetition,
      alias: loop !== 'walls',
      spectrum: fourierCompetition,
    }),
  });
  setRuleTables(machine, model, graph);
  setRingTables(machine, model, graph, loop);
  return machine;
}
