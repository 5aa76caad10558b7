// How the general loop goes about a model.
import { payoffBounds } from '../../model/earnings';
import type { Kernel, Model } from '../../model/model';
import { logFitnessOf } from '../../model/payoffs';
import { playOf, strategyCount } from '../../model/strategies';
import { ruleOf, type RuleKind } from '../../rules';
import { BEST, CACHED, GRID_MARGIN, LAZY, PROPORTIONAL, SAMPLED } from '../assembly/constants';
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
/** From this share of a lattice's sites, adding a whole kernel by vectors beats visiting the partners. */
const LEAST_FIELD_SHARE = 1 / 16;
/** Up to these spreads, testing proposals beats weighing all rivals, and sampling partners beats summing them. */
const MOST_PROPOSING_SPREAD = 2;
const MOST_SAMPLED_SPREAD = 4;
/** Beyond this, fitness on one scale could underflow. */
const MOST_TREE_SPREAD = 600;
const WITHOUT_END = 0x7fffffff;

/** A key is 16 bits, and each takes 16 bytes of tables for each strategy. */
export const MOST_KEYS = 1 << 16;

/** A sum of two fitnesses below e to this power, times two numbers of neighbours, is still finite. */
export const MOST_LOG_WORTH = 650;
/** The grid needs its two margins apart, and finds a site's row by a product that is exact up to this many columns. */
const LEAST_GRID_SIDE = 2 * GRID_MARGIN + 2;
const MOST_GRID_COLUMNS = 4096;

export interface Plan {
  payoffMode: number;
  mostProposals: number;
  /** Payoffs follow from the weights of each strategy's partners, which are kept (assembly/general/fields.ts). */
  hasFields?: boolean;
  /** How birth-death finds a parent where most proposals would be refused. */
  following?: 'tree' | 'ceiling';
  /** The log of the greatest ratio of two fitnesses. */
  spread: number;
}

/** Whether trials can be skipped by duels (assembly/general/duels.ts), if the rivals' weights allow it. */
export function hasDuels({ rule, timing }: Model): boolean {
  return timing !== 'synchronous' && (rule === 'pairwise' || rule === 'proportional');
}

function spreadOf(model: Model): number {
  const [least, most] = payoffBounds(model);
  return ruleOf(model.rule).usesOmega ? logFitnessOf(model, most) - logFitnessOf(model, least) : Infinity;
}

/** The four or eight sites next to one on a square lattice, or 0 for any other kernel. */
function adjacentIn(kernel: Kernel): number {
  if (kernel.kind === 'nearest') return kernel.count <= 8 ? kernel.count : 0;
  return kernel.kind === 'power' && kernel.exponent === Infinity ? 4 : 0;
}

/** Whether its duels are fought on a grid of cells (assembly/general/grid.ts). */
export function fitsGrid(model: Model): boolean {
  const { population, rule } = model;
  if (population.kind !== 'lattice' || !hasDuels(model) || strategyCount(model) !== 2) return false;
  const { rows, columns, interaction, competition } = population;
  const neighbours = adjacentIn(interaction);
  return (
    Math.min(rows, columns) >= LEAST_GRID_SIDE &&
    columns <= MOST_GRID_COLUMNS &&
    neighbours === adjacentIn(competition) &&
    (neighbours === 4 || (neighbours === 8 && playOf(model).kind === 'pairs')) &&
    (rule === 'proportional' || spreadOf(model) <= 2 * MOST_LOG_WORTH)
  );
}

export function planFor(model: Model, hasKeys = false): Plan {
  const { size, partners, competitors, fourierInteraction } = shapeOf(model);
  const { picks } = ruleOf(model.rule);
  const spread = spreadOf(model);
  const inPairs = playOf(model).kind === 'pairs';
  if (inPairs && fourierInteraction && spread <= MOST_SAMPLED_SPREAD)
    return { payoffMode: SAMPLED, mostProposals: WITHOUT_END, spread };
  const isMild = spread <= MOST_PROPOSING_SPREAD;
  const isSynchronous = model.timing === 'synchronous';
  const hasFields = inPairs && fourierInteraction && !isSynchronous && partners >= LEAST_FIELD_SHARE * size;
  const hasMany = inPairs && partners > MOST_LAZY_PARTNERS;
  const isCached = (isSynchronous || hasMany) && !hasFields && !(hasKeys && inPairs);
  return {
    payoffMode: isCached ? CACHED : LAZY,
    hasFields,
    mostProposals: isMild ? WITHOUT_END : Math.floor((picks === 'parent' ? size : competitors) / 4),
    ...(picks === 'parent' && !isMild && { following: spread <= MOST_TREE_SPREAD && !hasMany ? 'tree' : 'ceiling' }),
    spread,
  };
}
