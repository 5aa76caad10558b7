// The code that a site takes in its trial, before mutation, under the rules that pick the site first.
import { BEST, PAIRWISE, PROPORTIONAL, SAMPLED } from '../constants';
import { greater, real, setReal, strategy } from '../population';
import { below, nextBits, uniform } from '../random';
import { rule, size } from '../state';
import { isAccepted, logistic, parentAmongRivals } from './fitness';
import { isSheltered } from './keys';
import { payoffAt } from './payoffs';
import { hasRoster, listed, rosterLength } from './roster';
import { partnersOf, rivalsOf } from './rows';
import { alikeKeys, contest, isLinear, omega, payoffMode } from './state';

/** As in rules/best.ts and rules/proportional.ts. */
const PAYOFF_TIE = 1e-9;
const LEAST_COPYING = 1e-12;
/** Among more rivals than this it is not worth looking whether all are alike. */
const MOST_SCANNED = 16;

let hasBrokenTie = false;

/** One bit for each code among the site's rivals. */
function rivalCodes(site: i32): i32 {
  const row = rivalsOf(site);
  let codes = 0;
  for (let entry = 0, count = row.count; entry < count; entry++) codes |= 1 << strategy(row.target(site, entry));
  return codes;
}

/** Whether, under proportional imitation, the chance of copying is above `mark`. */
function isChanceAbove(site: i32, model: i32, mark: f64): bool {
  const span = greater(partnersOf(site).span, partnersOf(model).span);
  return bool(i32(span > 0) & i32(payoffAt(model) - payoffAt(site) > greater(mark, LEAST_COPYING) * span));
}

/** Under pairwise comparison or proportional imitation. */
export function copies(site: i32, model: i32): bool {
  if (rule == PROPORTIONAL) return isChanceAbove(site, model, uniform());
  if (payoffMode == SAMPLED) {
    let parent: i32;
    do parent = select(site, model, i64(nextBits()) < 0);
    while (!isAccepted(parent));
    return parent == model;
  }
  const own = omega * payoffAt(site);
  const other = omega * payoffAt(model);
  return isLinear ? uniform() * (2 + own + other) < 1 + other : logistic(other - own);
}

/** Leaves the codes of the top earners in `contest`, and counts them: none if the site is among them. */
function listBest(site: i32): i32 {
  const row = rivalsOf(site);
  let top = -Infinity;
  for (let entry = 0, count = row.count; entry < count; entry++) {
    const payoff = payoffAt(row.target(site, entry));
    setReal(contest, entry, payoff);
    top = greater(top, payoff);
  }
  if (payoffAt(site) >= top - PAYOFF_TIE) return 0;
  let tied = 0;
  for (let entry = 0, count = row.count; entry < count; entry++) {
    const isTop = real(contest, entry) >= top - PAYOFF_TIE;
    setReal(contest, tied, strategy(row.target(site, entry)));
    tied += i32(isTop);
  }
  return tied;
}

export function nextCode(site: i32): i32 {
  const own = strategy(site);
  if (isSheltered(site)) return own;
  const row = rivalsOf(site);
  if (rule == PAIRWISE || rule == PROPORTIONAL) {
    const model = row.draw(site);
    return strategy(model) != own && copies(site, model) ? strategy(model) : own;
  }
  if (!alikeKeys && row.count <= MOST_SCANNED) {
    const codes = rivalCodes(site) | (i32(rule == BEST || row.ownShare > 0) << own);
    if (popcnt(codes) == 1) return ctz(codes);
  }
  if (rule != BEST) return strategy(parentAmongRivals(site));
  const tied = listBest(site);
  for (let entry = 1; entry < tied; entry++) if (real(contest, entry) != real(contest, 0)) hasBrokenTie = true;
  return tied == 0 ? own : i32(real(contest, tied == 1 ? 0 : below(nextBits(), tied)));
}

/** Whether, since this was last asked, chance chose among top earners of different strategies. */
export function brokeTie(): bool {
  const answer = hasBrokenTie;
  hasBrokenTie = false;
  return answer;
}

function canChange(site: i32): bool {
  const own = strategy(site);
  if (isSheltered(site) || rivalCodes(site) == 1 << own) return false;
  if (rule == BEST) {
    for (let tied = listBest(site); tied > 0; tied--) if (i32(real(contest, tied - 1)) != own) return true;
    return false;
  }
  if (rule != PROPORTIONAL) return true;
  const row = rivalsOf(site);
  for (let entry = 0; entry < row.count; entry++) {
    const model = row.target(site, entry);
    if (strategy(model) != own && isChanceAbove(site, model, 0)) return true;
  }
  return false;
}

/** Nothing but a mutation can change any site. */
export function isFrozen(): bool {
  // Among few players of a kind, one that can change would take long to find.
  for (let place = 0; hasRoster() && place < rosterLength(); place++) if (canChange(listed(place))) return false;
  for (let site = 0; site < size; site++) if (canChange(site)) return false;
  return true;
}
