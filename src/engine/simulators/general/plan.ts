// How the general loop goes about a model, and about how many cycles its trial then takes (see ../loops.ts).
import { exp } from '../../math/portable';
import { payoffBounds } from '../../model/earnings';
import type { Model } from '../../model/model';
import { logFitnessOf } from '../../model/payoffs';
import { playOf, strategyCount } from '../../model/strategies';
import { ruleOf, type RuleKind } from '../../rules';
import { BEST, CACHED, LAZY, PROPORTIONAL, SAMPLED } from '../assembly/constants';
import { RULE_NUMBERS } from '../loops';
import { shapeOf } from '../shape';

/** The rules that are written out in assembly/general. */
export const GENERAL_RULES: Partial<Record<RuleKind, number>> = {
  ...RULE_NUMBERS,
  best: BEST,
  proportional: PROPORTIONAL,
};

/** With more partners, updating their payoffs after a change costs less than summing whenever one is asked for. */
const MOST_LAZY_PARTNERS = 16;
/** Up to these spreads, testing proposals beats weighing all rivals, and sampling partners beats summing them. */
const MOST_PROPOSING_SPREAD = 2;
const MOST_SAMPLED_SPREAD = 4;
/** Beyond this, fitness on one scale could underflow. */
const MOST_TREE_SPREAD = 600;
const WITHOUT_END = 0x7fffffff;

export interface Plan {
  payoffMode: number;
  mostProposals: number;
  /** How birth-death finds a parent where most proposals would be refused. */
  following?: 'tree' | 'ceiling';
  /** The log of the greatest ratio of two fitnesses. */
  spread: number;
}

export function planFor(model: Model): Plan {
  const { size, partners, competitors, fourierInteraction } = shapeOf(model);
  const { usesOmega, picks } = ruleOf(model.rule);
  const [least, most] = payoffBounds(model);
  const spread = usesOmega ? logFitnessOf(model, most) - logFitnessOf(model, least) : Infinity;
  const inPairs = playOf(model).kind === 'pairs';
  if (inPairs && fourierInteraction && spread <= MOST_SAMPLED_SPREAD)
    return { payoffMode: SAMPLED, mostProposals: WITHOUT_END, spread };
  const isMild = spread <= MOST_PROPOSING_SPREAD;
  const isCached = model.timing === 'synchronous' || (inPairs && partners > MOST_LAZY_PARTNERS);
  return {
    payoffMode: isCached ? CACHED : LAZY,
    mostProposals: isMild ? WITHOUT_END : Math.floor((picks === 'parent' ? size : competitors) / 4),
    ...(picks === 'parent' && !isMild && { following: spread <= MOST_TREE_SPREAD && !isCached ? 'tree' : 'ceiling' }),
    spread,
  };
}

export function generalCycles(model: Model): number {
  const { size, partners, competitors, fourierInteraction, fourierSize } = shapeOf(model);
  const { payoffMode, mostProposals, following, spread } = planFor(model);
  const inGroups = playOf(model).kind === 'groups';
  const [trial, proposal, weighing, partnerMet, eachPointAndLevel] = [30, 60, 45, 70, 7];
  const summing = 10 + partners * (fourierInteraction ? 8 : 3);
  const payoff = payoffMode === LAZY ? summing : payoffMode === CACHED ? 3 : partnerMet * Math.min(spread, 1.5);
  // The parts of the trials that meet another strategy, and that change a site, in a typical mixed population.
  const [contested, changing] = [0.5, 0.2];
  const { picks, odds } = ruleOf(model.rule);
  const rivals = picks === 'parent' ? size : competitors;
  const wanted = exp(Math.min(spread, 40) / 2);
  const proposing = Math.min(wanted, mostProposals) * (proposal + payoff * Math.min(1, spread));
  const descent = 20 * (32 - Math.clz32(size));
  const deciding = (): number => {
    if (odds) return contested * (proposal + 2 * payoff) * (payoffMode === SAMPLED ? wanted : 1);
    if (model.rule === 'best') return contested * rivals * (20 + payoff);
    if (following === 'tree') return descent;
    return proposing + (wanted > mostProposals ? contested * rivals * (weighing + payoff) : 0);
  };
  const regrouping = inGroups ? changing * partners * 6 : 0;
  const reached = following ? (partners + 1) * (inGroups ? partners + 1 : 1) : 0;
  const tracking = changing * reached * (payoff + (following === 'tree' ? weighing + descent / 2 : 0));
  const transforms =
    ((strategyCount(model) - 1) * eachPointAndLevel * fourierSize * (31 - Math.clz32(fourierSize))) / size;
  const eachStep = fourierInteraction && !inGroups ? transforms : summing;
  const caching = payoffMode !== CACHED ? 0 : model.timing === 'synchronous' ? eachStep : 2 * changing * summing;
  return trial + deciding() + regrouping + tracking + caching;
}
