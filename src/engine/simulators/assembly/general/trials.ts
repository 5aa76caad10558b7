// The general loop: any game from tables, any rule, one trial at a time or all sites at once.
import { BIRTH_DEATH, CACHED, LAZY, PAIRWISE, PROPORTIONAL } from '../constants';
import { real, setReal, strategy, anySite, trialsToMutation } from '../population';
import { below, getStream, INCREMENT, mix, nextBits, setStream } from '../random';
import { mu, rule, sites, size } from '../state';
import { followFitness, logistic, parentAmongAll, prepareFitness } from './fitness';
import { changeInGroups, countGroups, plainGroupPayoff } from './groups';
import { cachePayoffs, plainPairPayoff, updatePayoffs } from './payoffs';
import { partnersOf, rivalsOf } from './rows';
import { copies, nextCode } from './rules';
import {
  counts,
  countSums,
  followsFitness,
  groups,
  isLinear,
  isSynchronous,
  nextSites,
  omega,
  payoffMode,
  strategyCount,
} from './state';

const MEETINGS = 128;
/** Two i32 each. */
const meetings = memory.data(8 * MEETINGS, 8);

function countOf(code: i32): i32 {
  return load<i32>(counts + (usize(code) << 2));
}

/** `lasting` is the trials of this call that end with the change in place. */
function recount(code: i32, change: i32, lasting: f64): void {
  store<i32>(counts + (usize(code) << 2), countOf(code) + change);
  setReal(countSums, code, real(countSums, code) + f64(change) * lasting);
}

export function prepareGeneral(): void {
  memory.fill(counts, 0, usize(strategyCount) << 2);
  for (let site = 0; site < size; site++) recount(strategy(site), 1, 0);
  if (groups) countGroups();
  if (payoffMode == CACHED) cachePayoffs();
  prepareFitness();
}

function change(site: i32, next: i32, lasting: i32): void {
  const old = strategy(site);
  store<u8>(sites + site, u8(next));
  recount(old, -1, lasting);
  recount(next, 1, lasting);
  if (groups) changeInGroups(site, old, next);
  else if (payoffMode == CACHED && !isSynchronous) updatePayoffs(site, old, next);
  if (followsFitness) followFitness(site);
}

function isUniform(): bool {
  return countOf(strategy(0)) == size;
}

function mutated(code: i32): i32 {
  const other = strategyCount == 2 ? 0 : below(nextBits(), strategyCount - 1);
  return other + i32(other >= code);
}

function trial(mutates: bool, left: i32): void {
  let site: i32;
  let next: i32;
  if (rule == BIRTH_DEATH) {
    // Even players of one kind differ in fitness, where payoffs are summed.
    const parent = parentAmongAll();
    site = rivalsOf(parent).draw(parent);
    next = strategy(parent);
  } else next = nextCode((site = anySite()));
  if (mutates) next = mutated(next);
  if (next != strategy(site)) change(site, next, left);
}

/** Fills `meetings` with sites and their models. With equal weights one random number picks both. */
function drawMeetings(end: usize): void {
  const all = u64(size);
  const hasAlias = rivalsOf(0).alias != 0;
  let stream = getStream();
  for (let at = meetings; at < end; at += 8) {
    const bits = mix((stream += INCREMENT));
    const scaled = (bits >> 20) * all + (((bits & 0xfffff) * all) >> 20);
    const site = i32(scaled >> 44);
    const row = rivalsOf(site);
    store<i32>(at, site);
    if (!hasAlias) store<i32>(at, row.target(site, below(scaled << 20, row.count)), 4);
  }
  setStream(stream);
  if (hasAlias)
    for (let at = meetings; at < end; at += 8) store<i32>(at, rivalsOf(load<i32>(at)).draw(load<i32>(at)), 4);
}

/**
 * Trials without mutation under the two rules that look at one model, from `left` down to `last` or until one kind has
 * taken over. Who meets whom does not depend on the strategies, so it is drawn ahead, where no branch can hold it up.
 */
function compareUntil(left: i32, last: i32): i32 {
  const codes = sites;
  const partners = partnersOf(0);
  const isUsual = rule == PAIRWISE && payoffMode == LAZY && !isLinear && !(partners.weights | partners.wraps);
  while (left > last) {
    const end = meetings + (usize(min(left - last, min(size, MEETINGS))) << 3);
    drawMeetings(end);
    for (let at = meetings; at < end; at += 8, left--) {
      const site = load<i32>(at);
      const model = load<i32>(at, 4);
      const own = i32(load<u8>(codes + site));
      const other = i32(load<u8>(codes + model));
      if (own == other) continue;
      let isCopied: bool;
      if (!isUsual) isCopied = copies(site, model);
      else if (groups) isCopied = logistic(omega * (plainGroupPayoff(model, other) - plainGroupPayoff(site, own)));
      else isCopied = logistic(omega * (plainPairPayoff(model, other) - plainPairPayoff(site, own)));
      if (!isCopied) continue;
      change(site, other, left);
      if (countOf(other) == size) return left - 1;
    }
  }
  return left;
}

function runOneByOne(trials: i32): i32 {
  let left = trials;
  while (left > 0) {
    if (mu == 0 && isUniform()) return left;
    // The next mutation comes in the trial that begins with this many left.
    const last = left - trialsToMutation(left);
    if (rule == PAIRWISE || rule == PROPORTIONAL) left = isUniform() ? left : compareUntil(left, last);
    else for (; left > last && !isUniform(); left--) trial(false, left);
    if (mu == 0) return left;
    // Until then a population of one kind stays as it is.
    left = last;
    if (left > 0) trial(true, left--);
  }
  return 0;
}

function runSteps(trials: i32): i32 {
  let quiet = trialsToMutation(trials);
  for (let left = trials; left > 0; left -= size) {
    const isAlike = isUniform();
    if (isAlike && mu == 0) return left;
    if (isAlike && quiet >= size) {
      const skipped = quiet - (quiet % size);
      quiet -= skipped;
      left -= skipped - size;
      continue;
    }
    for (let site = 0; site < size; site++, quiet--) {
      let next = isAlike ? strategy(site) : nextCode(site);
      if (quiet == 0) {
        next = mutated(next);
        quiet = trialsToMutation(left - site - 1) + 1;
      }
      store<u8>(nextSites + site, u8(next));
    }
    for (let site = 0; site < size; site++) {
      const next = i32(load<u8>(nextSites + site));
      if (next != strategy(site)) change(site, next, left);
    }
    if (payoffMode == CACHED) cachePayoffs();
  }
  return 0;
}

/** Returns the trials left over: none, unless μ = 0 and one kind has taken over. Synchronous trials are whole steps. */
export function runGeneral(trials: i32): i32 {
  for (let code = 0; code < strategyCount; code++)
    setReal(countSums, code, real(countSums, code) + f64(countOf(code)) * f64(trials));
  return isSynchronous ? runSteps(trials) : runOneByOne(trials);
}

/** Each site takes one of the strategies, all equally likely. */
export function randomiseGeneral(): void {
  for (let site = 0; site < size; site++) store<u8>(sites + site, u8(below(nextBits(), strategyCount)));
}
