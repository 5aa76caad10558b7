// Thinning for death-birth on a ring at weak selection, for μ > 0. Nearly every trial then has no mutation and no
// partner who could veto, and only copies a neighbour: those are the usual trials, and take one random number each.
// The lookup table holds each offset as often as its weight, rounded down, fits into QUICK_TABLE, and `leftoverAlias`
// holds what rounding removed. Gaps between the unusual trials are geometric.
import { QUICK_TABLE } from './constants';
import { competition, wrapped } from './neighbours';
import { anySite, countCooperators, isUniform, strategy, trialsToMutation } from './population';
import { below, drawAlias, failures, gapScale, getStream, INCREMENT, mix, setStream, uniform } from './random';
import { leftoverAlias, leftoverCount, leftoverWeight, mu, quickEntries, quickOffsets, sites, size } from './state';
import { accepts, mutateUniform, noPartners, thinningTrial, winner } from './thinning';

/** Looking for a uniform population reads every site, so it is done once in this many steps or trials, if more. */
const STEPS_BETWEEN_COUNTS = 4;
const LEAST_TRIALS_BETWEEN_COUNTS = 1024;

/** `count` for a place from `count` on, and 0 for one before: count − 1 − place is then negative, so all sign bits. */
function turnOfRing(place: i32, count: i32): i32 {
  return count & ((count - 1 - place) >> 31);
}

/** The state is copied to locals, which stay in registers. */
function runUsual(trials: i32): void {
  const base = sites;
  const count = size;
  const offsets = quickOffsets;
  const entries = quickEntries;
  let counter = getStream();
  while (trials > 0) {
    counter += INCREMENT;
    // The low bits choose a place in the lookup table, and the high bits the site.
    const bits = mix(counter);
    const entry = i32(bits) & (QUICK_TABLE - 1);
    // Rounding down left the table's last places empty.
    if (entry >= entries) continue;
    const site = below(bits, count);
    const parent = site + load<i32>(offsets + (usize(entry) << 2));
    trials--;
    store<u8>(base + site, load<u8>(base + parent - turnOfRing(parent, count)));
  }
  setStream(counter);
}

/** `why` is uniform over the three chances of an unusual trial, laid end to end: μ, `withPartners`, and the leftover. */
function runUnusual(why: f64, withPartners: f64): void {
  if (why < mu) {
    thinningTrial(1);
    return;
  }
  const site = anySite();
  let parent: i32;
  if (why < mu + withPartners) {
    // Stretched over noPartners to 1, it is the uniform number of a proposal that is known to have a partner.
    const product = noPartners + ((why - mu) / withPartners) * (1 - noPartners);
    parent = competition().draw(site);
    if (!accepts(parent, product)) parent = winner(site);
  } else parent = wrapped(site + drawAlias(leftoverAlias, leftoverCount));
  store<u8>(sites + site, u8(strategy(parent)));
}

export function runWeakRing(trials: i32): i32 {
  const withPartners = (1 - mu) * (1 - noPartners);
  const unusual = mu + withPartners + (1 - mu) * noPartners * leftoverWeight;
  const scale = gapScale(unusual);
  while (trials > 0) {
    if (isUniform(countCooperators())) {
      trials -= trialsToMutation(trials);
      if (trials-- > 0) mutateUniform();
      continue;
    }
    let stretch = min(trials, max(STEPS_BETWEEN_COUNTS * size, LEAST_TRIALS_BETWEEN_COUNTS));
    trials -= stretch;
    while (stretch > 0) {
      const usual = failures(scale, stretch);
      runUsual(usual);
      stretch -= usual;
      if (stretch-- == 0) break;
      runUnusual(uniform() * unusual, withPartners);
    }
  }
  return 0;
}
