import type { BasicModel, Population } from '../model/model';
import { graphOf, rowWeights, type Graph } from '../model/weights';
import { ruleOf } from '../rules';
import { CONTROL_COUNT } from './assembly/constants';
import { RULE_NUMBERS, type TunedLoop } from './loops';
import { Machine } from './machine';
import { shapeOf } from './shape';
import { neighbourTable, twiddleTables } from './tables';

function selfWeights({ size, competition }: Graph, ownWeight: (weights: Float64Array) => number): Float64Array {
  const weightAt = (site: number): number => ownWeight(rowWeights(competition, site));
  const weights = new Float64Array(size);
  return competition.kind === 'lattice' ? weights.fill(weightAt(0)) : weights.map((_, site) => weightAt(site));
}

function setRuleTables(machine: Machine, { rule }: BasicModel, graph: Graph): void {
  const { size, competition } = graph;
  const { picks, ownWeight } = ruleOf(rule);
  const own = ownWeight && selfWeights(graph, ownWeight);
  if (own) machine.set({ selfWeights: machine.copy(Float64Array, own) });
  if (competition.kind === 'lattice') return;
  // Weighted by these, abundance has no drift without selection, which is what makes its drift a sharp control.
  const values = competition.strength.map((strength, site) =>
    picks === 'parent' ? 1 / strength : strength * (1 + (own?.[site] ?? 0)),
  );
  const total = values.reduce((sum, value) => sum + value, 0);
  machine.set({ siteValues: machine.fill(Float64Array, size, (site) => values[site] / total) });
}

/** What offsets on a torus need to wrap round. */
export function setColumns(machine: Machine, population: Population): void {
  if (population.kind !== 'lattice' || population.rows === 1) return;
  const { rows, columns } = population;
  machine.set({ columns, columnOf: machine.fill(Uint16Array, rows * columns, (site) => site % columns) });
}

/** A machine that holds a model and the tables that one loop needs for it. */
export function machineFor(model: BasicModel, loop: TunedLoop | undefined): Machine {
  const graph = graphOf(model.population);
  const { size, fourierInteraction, fourierCompetition, fourierSize } = shapeOf(model);
  const best = Math.max(...model.payoffs);
  const [logReward, logSucker, logTemptation, logPunishment] = model.payoffs.map(
    (payoff) => model.omega * (payoff - best),
  );
  const machine = new Machine();
  machine.set({
    size,
    rule: RULE_NUMBERS[model.rule] ?? -1,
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
  setColumns(machine, model.population);
  const { draws = [], listsNeighbours = false, setRingTables } = loop ?? {};
  machine.set({
    interactionTable: neighbourTable(machine, graph.interaction, {
      entries: listsNeighbours || !fourierInteraction,
      alias: draws.includes('interaction'),
      spectrum: fourierInteraction,
    }),
    competitionTable: neighbourTable(machine, graph.competition, {
      entries: listsNeighbours || !fourierCompetition,
      // The control variates draw competitors too, but only where they sum by transform.
      alias: fourierCompetition || draws.includes('competition'),
      spectrum: fourierCompetition,
    }),
  });
  setRuleTables(machine, model, graph);
  const { interaction, competition } = graph;
  if (interaction.kind === 'lattice' && competition.kind === 'lattice')
    setRingTables?.(machine, model, { interaction: interaction.byOffset, competition: competition.byOffset });
  return machine;
}
