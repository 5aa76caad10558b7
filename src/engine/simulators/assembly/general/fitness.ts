// Drawing by fitness. A proposed parent is accepted with probability f/f_max; if too many are refused, all are weighed.
import { LOGIT_BITS, SAMPLED } from '../constants';
import { anySite, greater, real, setReal, strategy } from '../population';
import { nextBits, uniform } from '../random';
import { size } from '../state';
import { payoffAt, rowOf } from './payoffs';
import { partnersOf, rivalsOf } from './rows';
import {
  contest,
  fitnessTree,
  followsFitness,
  inGroups,
  isLinear,
  leastRatio,
  logits,
  mostPayoff,
  mostProposals,
  noVetoes,
  omega,
  payoffMode,
  treeLeaves,
  vetoChances,
} from './state';

/** No payoff that is present is above it. */
let ceiling: f64 = 0;

function fitnessRatio(payoff: f64, other: f64): f64 {
  return isLinear ? (1 + omega * payoff) / (1 + omega * other) : Math.exp(omega * (payoff - other));
}

function sumChildren(node: i32): void {
  setReal(fitnessTree, node, real(fitnessTree, 2 * node) + real(fitnessTree, 2 * node + 1));
}

export function prepareFitness(): void {
  ceiling = mostPayoff;
  if (!fitnessTree) return;
  for (let site = 0; site < size; site++)
    setReal(fitnessTree, treeLeaves + site, fitnessRatio(payoffAt(site), mostPayoff));
  for (let node = treeLeaves - 1; node > 0; node--) sumChildren(node);
}

function follow(site: i32): void {
  const payoff = payoffAt(site);
  ceiling = greater(ceiling, payoff);
  if (!fitnessTree) return;
  setReal(fitnessTree, treeLeaves + site, fitnessRatio(payoff, mostPayoff));
  for (let node = (treeLeaves + site) >> 1; node > 0; node >>= 1) sumChildren(node);
}

function followAround(site: i32): void {
  const row = partnersOf(site);
  follow(site);
  for (let entry = 0; entry < row.count; entry++) follow(row.target(site, entry));
}

/** After a site has changed. In groups that reaches the partners of its partners. */
export function followFitness(site: i32): void {
  followAround(site);
  if (!inGroups) return;
  const row = partnersOf(site);
  for (let entry = 0; entry < row.count; entry++) followAround(row.target(site, entry));
}

function drawFromTree(): i32 {
  let mark = uniform() * real(fitnessTree, 1);
  let node = 1;
  while (node < treeLeaves) {
    const left = real(fitnessTree, 2 * node);
    // Rounding must not lead to the empty leaves beyond the last site.
    const goesRight = i32(mark >= left) & i32(real(fitnessTree, 2 * node + 1) > 0);
    mark -= left * f64(goesRight);
    node = 2 * node + goesRight;
  }
  return node - treeLeaves;
}

/** As in ../thinning.ts. Linear fitness is a mean over the partners, so exactly one is asked. */
function escapesVetoes(parent: i32): bool {
  const row = partnersOf(parent);
  const chances = rowOf(vetoChances, strategy(parent));
  if (isLinear) return uniform() >= real(chances, strategy(row.draw(parent)));
  for (let product = uniform(); product >= noVetoes; product *= uniform())
    if (uniform() < real(chances, strategy(row.draw(parent)))) return false;
  return true;
}

export function isAccepted(parent: i32): bool {
  if (payoffMode == SAMPLED) return escapesVetoes(parent);
  const mark = uniform();
  return mark < leastRatio || mark < fitnessRatio(payoffAt(parent), ceiling);
}

/** True with probability 1/(1 + e^−x). A table decides all but one case in 2^LOGIT_BITS, with no exponential. */
export function logistic(x: f64): bool {
  const bits = nextBits();
  const bounds = logits + (usize(bits >> (64 - LOGIT_BITS)) << 3);
  const isAbove = x > load<f64>(bounds, 8);
  if (i32(isAbove) | i32(x <= load<f64>(bounds))) return isAbove;
  return f64(i64(bits >> 11) | 1) * 1.1102230246251565e-16 * (1 + Math.exp(-x)) < 1;
}

/** An index below `count`, in proportion to the entries of `contest`, which sum to `total`. */
function drawFromContest(count: i32, total: f64): i32 {
  let mark = uniform() * total;
  let drawn = 0;
  for (let index = 0; index < count && mark >= 0; index++) {
    if (real(contest, index) == 0) continue;
    drawn = index;
    mark -= real(contest, index);
  }
  return drawn;
}

function weighRivals(site: i32): i32 {
  const row = rivalsOf(site);
  const count = row.count;
  const ownPayoff = row.ownShare > 0 ? payoffAt(site) : -Infinity;
  let top = ownPayoff;
  for (let entry = 0; entry < count; entry++) {
    const payoff = payoffAt(row.target(site, entry));
    setReal(contest, entry, payoff);
    top = greater(top, payoff);
  }
  let strength = 0.0;
  let total = 0.0;
  for (let entry = 0; entry < count; entry++) {
    const drawn = row.weight(entry) * fitnessRatio(real(contest, entry), top);
    setReal(contest, entry, drawn);
    strength += row.weight(entry);
    total += drawn;
  }
  const own = row.ownShare > 0 ? ((strength * row.ownShare) / (1 - row.ownShare)) * fitnessRatio(ownPayoff, top) : 0;
  setReal(contest, count, own);
  const entry = drawFromContest(count + 1, total + own);
  return entry == count ? site : row.target(site, entry);
}

/** Under death-birth or imitation. */
export function parentAmongRivals(site: i32): i32 {
  const row = rivalsOf(site);
  for (let proposals = 0; proposals < mostProposals; proposals++) {
    const parent = row.ownShare > 0 && uniform() < row.ownShare ? site : row.draw(site);
    if (isAccepted(parent)) return parent;
  }
  return weighRivals(site);
}

/** Under birth-death. */
export function parentAmongAll(): i32 {
  if (fitnessTree) return drawFromTree();
  for (let proposals = 0; proposals < mostProposals; proposals++) {
    const parent = anySite();
    if (isAccepted(parent)) return parent;
  }
  let top = -Infinity;
  for (let site = 0; site < size; site++) {
    setReal(contest, site, payoffAt(site));
    top = greater(top, real(contest, site));
  }
  if (followsFitness) ceiling = top;
  let total = 0.0;
  for (let site = 0; site < size; site++) {
    setReal(contest, site, fitnessRatio(real(contest, site), top));
    total += real(contest, site);
  }
  return drawFromContest(size, total);
}
