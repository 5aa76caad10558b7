// The general loop: any game from tables, any rule, one trial at a time or all sites at once.
import { BIRTH_DEATH, CACHED, LAZY, PAIRWISE, PROPORTIONAL } from '../constants';
import { real, setReal, strategy, anySite, trialsToMutation } from '../population';
import { below, getStream, INCREMENT, mix, nextBits, setStream } from '../random';
import { mu, rule, sites, size } from '../state';
import { change, commonestCode, countCodes, countOf, isUniform, mutated } from './changes';
import { duelUntil, isWorthDuelling } from './duels';
import { sumFields } from './fields';
import { logistic, parentAmongAll, prepareFitness } from './fitness';
import { fillGrid } from './grid';
import { countGroups, plainGroupPayoff } from './groups';
import { countKeys, keyedPayoff } from './keys';
import { cachePayoffs, plainPairPayoff } from './payoffs';
import { changeListed, forgetRoster, hasRoster, siteOfPlace } from './roster';
import { partnersOf, rivalsOf } from './rows';
import { copies, nextCode } from './rules';
import {
  countSums,
  duelRate,
  fields,
  grid,
  groups,
  isLinear,
  isSynchronous,
  keys,
  omega,
  payoffMode,
  strategyCount,
} from './state';
import { runSteps } from './steps';

const MEETINGS = 128;
/** Two i32 each. */
const meetings = memory.data(8 * MEETINGS, 8);

export function prepareGeneral(): void {
  countCodes();
  forgetRoster();
  if (keys) countKeys(commonestCode());
  if (grid) fillGrid(commonestCode());
  if (groups) countGroups();
  if (fields) sumFields();
  if (payoffMode == CACHED) cachePayoffs();
  prepareFitness();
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

/** A trial that mutates, and keeps the roster true. */
function listedTrial(left: i32): void {
  const place = anySite();
  const site = siteOfPlace(place);
  const next = mutated(nextCode(site));
  if (next != strategy(site)) changeListed(site, place, next, left);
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
      else if (keys) isCopied = logistic(omega * (keyedPayoff(model) - keyedPayoff(site)));
      else if (groups) isCopied = logistic(omega * (plainGroupPayoff(model, other) - plainGroupPayoff(site, own)));
      else isCopied = logistic(omega * (plainPairPayoff(model, other) - plainPairPayoff(site, own)));
      if (!isCopied) continue;
      change(site, other, left);
      if (countOf(other) == size) return left - 1;
    }
  }
  return left;
}

/** As `compareUntil`, by duels whenever they are worth it. */
function imitateUntil(left: i32, last: i32): i32 {
  while (left > last && !isUniform()) {
    if (isWorthDuelling()) left = duelUntil(left, last);
    else {
      forgetRoster();
      left = compareUntil(left, duelRate > 0 ? max(last, left - size) : last);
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
    if (rule == PAIRWISE || rule == PROPORTIONAL) left = imitateUntil(left, last);
    else for (; left > last && !isUniform(); left--) trial(false, left);
    if (mu == 0) return left;
    // Until then a population of one kind stays as it is.
    left = last;
    if (left == 0) break;
    if (hasRoster()) listedTrial(left--);
    else trial(true, left--);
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
