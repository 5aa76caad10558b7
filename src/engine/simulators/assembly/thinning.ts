// Trials in O(1), with no payoff ever summed. A proposed parent is accepted with probability f/f_max, which is the
// chance that none of a Poisson number of its partners, drawn by weight, vetoes it.
import { competition, interaction, wrapped } from './neighbours';
import {
  anySite,
  BIRTH_DEATH,
  countCooperators,
  IMITATION,
  isUniform,
  PAIRWISE,
  real,
  strategy,
  trialsToMutation,
} from './population';
import {
  below,
  drawAlias,
  failures,
  gapScale,
  getStream,
  INCREMENT,
  mix,
  nextBits,
  setStream,
  uniform,
} from './random';
import {
  leftoverAlias,
  logPunishment,
  logReward,
  logSucker,
  logTemptation,
  mu,
  leftoverCount,
  leftoverWeight,
  quickEntries,
  quickOffsets,
  rule,
  selfWeights,
  sites,
  size,
} from './state';

const QUICK_MASK = 16383;

/** The chance of a veto, by 2 · own strategy + partner's. */
const vetoes = memory.data(32, 8);
let noPartners: f64 = 1;

export function prepareThinning(): void {
  const least = Math.min(Math.min(logReward, logSucker), Math.min(logTemptation, logPunishment));
  noPartners = Math.exp(least);
  if (least == 0) return;
  store<f64>(vetoes, logPunishment / least);
  store<f64>(vetoes, logTemptation / least, 8);
  store<f64>(vetoes, logSucker / least, 16);
  store<f64>(vetoes, logReward / least, 24);
}

/** `product` is uniform: partners come until a running product of uniform numbers falls below e^(−rate). */
function accepts(parent: i32, product: f64): bool {
  while (product >= noPartners) {
    if (uniform() < real(vetoes, 2 * strategy(parent) + strategy(interaction().draw(parent)))) return false;
    product *= uniform();
  }
  return true;
}

function isAccepted(parent: i32): bool {
  const product = uniform();
  return product < noPartners || accepts(parent, product);
}

/** The site whose strategy `site` takes, under every rule but birth-death. */
function winner(site: i32): i32 {
  const model = rule == PAIRWISE ? competition().draw(site) : site;
  if (rule == PAIRWISE && strategy(model) == strategy(site)) return site;
  let parent: i32;
  do {
    if (rule == PAIRWISE) parent = select(site, model, i64(nextBits()) < 0);
    else if (rule == IMITATION && uniform() * (1 + real(selfWeights, site)) > 1) parent = site;
    else parent = competition().draw(site);
  } while (!isAccepted(parent));
  return parent;
}

export function thinningTrial(mutates: i32): i32 {
  let site = anySite();
  let parent = site;
  if (rule == BIRTH_DEATH) {
    while (!isAccepted(parent)) parent = anySite();
    site = competition().draw(parent);
  } else parent = winner(site);
  const next = strategy(parent) ^ mutates;
  const change = next - strategy(site);
  store<u8>(sites + site, u8(next));
  return change;
}

/** In a uniform population only the site matters, so a mutant appears without a search for its parent. */
export function mutateUniform(): i32 {
  const site = rule == BIRTH_DEATH ? competition().draw(anySite()) : anySite();
  store<u8>(sites + site, u8(strategy(site) ^ 1));
  return 2 * strategy(site) - 1;
}

/** Trials with no mutation, no partners and an offset from the lookup table: one random number each. */
function copyQuickly(trials: i32): void {
  const base = sites;
  const count = size;
  const offsets = quickOffsets;
  const entries = quickEntries;
  let counter = getStream();
  while (trials > 0) {
    counter += INCREMENT;
    const bits = mix(counter);
    const entry = i32(bits) & QUICK_MASK;
    if (entry >= entries) continue;
    const site = below(bits, count);
    const parent = site + load<i32>(offsets + (usize(entry) << 2));
    trials--;
    store<u8>(base + site, load<u8>(base + parent - (count & ((count - 1 - parent) >> 31))));
  }
  setStream(counter);
}

/**
 * Death-birth on a ring at weak selection, for μ > 0. The lookup table holds each weight rounded down to a multiple of
 * 2^−14, and `leftoverAlias` holds what rounding removed. Gaps between the unusual trials are geometric.
 */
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
    let stretch = min(trials, max(4 * size, 1024));
    trials -= stretch;
    while (stretch > 0) {
      const usual = failures(scale, stretch);
      copyQuickly(usual);
      stretch -= usual;
      if (stretch-- == 0) break;
      const why = uniform() * unusual;
      if (why < mu) {
        thinningTrial(1);
        continue;
      }
      const site = anySite();
      let parent: i32;
      if (why < mu + withPartners) {
        parent = competition().draw(site);
        if (!accepts(parent, noPartners + ((why - mu) / withPartners) * (1 - noPartners))) parent = winner(site);
      } else parent = wrapped(site + drawAlias(leftoverAlias, leftoverCount));
      store<u8>(sites + site, u8(strategy(parent)));
    }
  }
  return 0;
}
