// About how many cycles a trial of the general loop takes (see ../loops.ts), found without building the weights.
import { exp, pow } from '../../math/portable';
import type { Model, Population } from '../../model/model';
import { playOf, strategyCount } from '../../model/strategies';
import { ruleOf } from '../../rules';
import { CACHED, SAMPLED } from '../assembly/constants';
import { shapeOf } from '../shape';
import { fitsGrid, hasDuels, MOST_KEYS, planFor } from './plan';

/** The parts of the trials that meet another strategy, and that change a site, in a typical mixed population. */
const [CONTESTED, CHANGING] = [0.5, 0.2];
const ON_GRID = 24;

function seemsEvenlyWeighted(population: Population): boolean {
  if (population.kind === 'generated' || population.kind === 'network') return true;
  const { interaction } = population;
  return interaction.kind === 'nearest' || (interaction.kind === 'power' && interaction.exponent === Infinity);
}

export function generalCycles(model: Model): number {
  const { size, partners, competitors, fourierInteraction, fourierSize } = shapeOf(model);
  const [strategies, inGroups] = [strategyCount(model), playOf(model).kind === 'groups'];
  const isSynchronous = model.timing === 'synchronous';
  const mutating = model.mu * 400;
  if (fitsGrid(model)) return ON_GRID + mutating;
  const hasKeys =
    seemsEvenlyWeighted(model.population) && !fourierInteraction && pow(partners + 2, strategies - 1) <= MOST_KEYS;
  const { payoffMode, mostProposals, following, spread, hasFields } = planFor(model, hasKeys);
  const [trial, proposal, weighing, partnerMet, eachPointAndLevel] = [isSynchronous ? 15 : 30, 60, 45, 70, 7];
  const summing = 10 + partners * (fourierInteraction ? 8 : 3);
  const isKept = payoffMode === CACHED || hasFields || (hasKeys && !inGroups);
  const payoff = payoffMode === SAMPLED ? partnerMet * Math.min(spread, 1.5) : isKept ? 5 : summing;
  const { picks, odds } = ruleOf(model.rule);
  const rivals = picks === 'parent' ? size : competitors;
  const wanted = exp(Math.min(spread, 40) / 2);
  const proposing = Math.min(wanted, mostProposals) * (proposal + payoff * Math.min(1, spread));
  const descent = 20 * (32 - Math.clz32(size));
  const deciding = (): number => {
    if (odds) return CHANGING * (proposal + 2 * payoff) * (payoffMode === SAMPLED ? wanted : 1);
    if (model.rule === 'best') return CONTESTED * rivals * (20 + payoff);
    if (following === 'tree') return descent;
    return proposing + (wanted > mostProposals ? CONTESTED * rivals * (weighing + payoff) : 0);
  };
  const reached = following ? (partners + 1) * (inGroups ? partners + 1 : 1) : 0;
  const tracking = CHANGING * reached * (payoff + (following === 'tree' ? weighing + descent / 2 : 0));
  const transforms = ((strategies - 1) * eachPointAndLevel * fourierSize * (31 - Math.clz32(fourierSize))) / size;
  const keeping = (): number => {
    if (payoffMode === CACHED && isSynchronous) return fourierInteraction && !inGroups ? transforms : summing;
    if (payoffMode === CACHED) return 2 * CHANGING * summing;
    if (hasFields) return CHANGING * size * (2 - 2 / strategies);
    return CHANGING * partners * (hasKeys ? 2 : inGroups ? 6 : 0);
  };
  return trial + deciding() + tracking + keeping() + (hasDuels(model) ? mutating : 0);
}
