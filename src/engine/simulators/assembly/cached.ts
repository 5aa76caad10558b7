// Death-birth on a long-range ring at strong selection, for games where a partner's cooperation is worth the same to
// both kinds. Fitness is cached, negative for defectors, so that one pass of vector instructions sums both kinds over a
// window of near competitors. Those outside it are proposed by weight and accepted against the greatest fitness.
// Entry j of the cache is site j − window/2, and the ends repeat, so that the window of site k starts at entry k.
import { LINE_BYTES } from './constants';
import { wrapped } from './neighbours';
import { anySite, logFitness, strategy } from './population';
import { drawAlias, uniform } from './random';
import { computeShares } from './shares';
import {
  gainRow,
  leftoverAlias,
  leftoverCount,
  leftoverWeight,
  lossRow,
  signedFitness,
  sites,
  size,
  window,
  windowRow,
} from './state';

/** The cache is single precision, and is rebuilt in double precision before its rounding errors can add up. */
const FLIPS_BETWEEN_REBUILDS = 1024;

let flipsLeft = 0;
let fittest: f32 = 0;

export function prepareCached(): void {
  computeShares();
  fittest = 0;
  for (let entry = 0, site = size - ((window >> 1) % size); entry < size + window; entry++, site++) {
    site = wrapped(site);
    const fitness = f32(Math.exp(logFitness(site)));
    store<f32>(signedFitness + (usize(entry) << 2), select(fitness, -fitness, strategy(site)));
    fittest = select(fitness, fittest, fitness > fittest);
  }
  flipsLeft = FLIPS_BETWEEN_REBUILDS;
}

export function flip(site: i32): void {
  const old = strategy(site);
  store<u8>(sites + site, u8(old ^ 1));
  if (--flipsLeft == 0) {
    prepareCached();
    return;
  }
  const magnitude = i32x4.splat(0x7fffffff);
  // Positive floats are ordered as their bits are, and the integer maximum is the faster instruction.
  let most = i32x4.splat(0);
  let row = select(lossRow, gainRow, old) + (usize(size - site) << 2);
  for (let at = signedFitness, end = at + (usize(size + window) << 2); at < end; at += LINE_BYTES, row += LINE_BYTES) {
    const a = f32x4.mul(v128.load(at), v128.load(row));
    const b = f32x4.mul(v128.load(at, 16), v128.load(row, 16));
    const c = f32x4.mul(v128.load(at, 32), v128.load(row, 32));
    const d = f32x4.mul(v128.load(at, 48), v128.load(row, 48));
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
    most = i32x4.max_s(most, i32x4.max_s(v128.and(a, magnitude), v128.and(b, magnitude)));
    most = i32x4.max_s(most, i32x4.max_s(v128.and(c, magnitude), v128.and(d, magnitude)));
  }
  most = i32x4.max_s(most, v128.shuffle<i32>(most, most, 2, 3, 0, 1));
  fittest = f32x4.extract_lane(i32x4.max_s(most, v128.shuffle<i32>(most, most, 1, 0, 3, 2)), 0);
}

export function fitnessOf(site: i32): f32 {
  return load<f32>(signedFitness + (usize(site + (window >> 1)) << 2));
}

/** Over the site's window, weight × fitness summed in lane 0, and in lane 2 the cooperators' lead in that sum. */
function windowSums(site: i32): v128 {
  const magnitude = i32x4.splat(0x7fffffff);
  let leads = f32x4.splat(0);
  let totals = leads;
  let at = signedFitness + (usize(site) << 2);
  let row = windowRow;
  const end = row + (usize(window) << 2);
  do {
    const a = f32x4.mul(v128.load(at), v128.load(row));
    const b = f32x4.mul(v128.load(at, 16), v128.load(row, 16));
    const c = f32x4.mul(v128.load(at, 32), v128.load(row, 32));
    const d = f32x4.mul(v128.load(at, 48), v128.load(row, 48));
    leads = f32x4.add(leads, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
    const firstPair = f32x4.add(v128.and(a, magnitude), v128.and(b, magnitude));
    totals = f32x4.add(totals, f32x4.add(firstPair, f32x4.add(v128.and(c, magnitude), v128.and(d, magnitude))));
    at += LINE_BYTES;
  } while ((row += LINE_BYTES) < end);
  const sums = f32x4.add(v128.shuffle<f32>(totals, leads, 0, 1, 4, 5), v128.shuffle<f32>(totals, leads, 2, 3, 6, 7));
  return f32x4.add(sums, v128.shuffle<f32>(sums, sums, 1, 0, 3, 2));
}

/** `chance` is uniform. The rest is as for `contest`. */
function decide(site: i32, stake: f64, chance: f64): i32 {
  const sums = windowSums(site);
  const total = f64(f32x4.extract_lane(sums, 0));
  const winning = stake > 0 ? stake : 0.5 * (total + f64(f32x4.extract_lane(sums, 2)));
  const ceiling = total + leftoverWeight * f64(fittest);
  let mark = chance * ceiling;
  while (true) {
    if (mark < total) return i32(mark < winning);
    const fitness = fitnessOf(wrapped(site + drawAlias(leftoverAlias, leftoverCount)));
    if (mark - total < leftoverWeight * f64(abs(fitness))) return i32(stake == 0) & i32(fitness > 0);
    mark = uniform() * ceiling;
  }
}

/**
 * The strategy that wins the site. Given a positive `stake`, no more than the window's sum, it returns instead 1 with
 * probability stake / (the sum of weight × fitness over all competitors), and otherwise 0.
 */
export function contest(site: i32, stake: f64): i32 {
  return decide(site, stake, uniform());
}

/** The trials that the last `runMixed` did. */
export let mixedTrials = 0;

/**
 * Runs up to `most` trials without mutation, until the rarer kind is down to `fewest`. Returns the cooperators.
 * Each trial's random numbers are drawn a trial ahead, so that they are ready after a mispredicted branch.
 */
export function runMixed(most: i32, cooperators: i32, fewest: i32): i32 {
  let nextSite = anySite();
  let nextChance = uniform();
  let left = most;
  do {
    const site = nextSite;
    const chance = nextChance;
    nextSite = anySite();
    nextChance = uniform();
    const change = decide(site, 0, chance) - strategy(site);
    left--;
    if (!change) continue;
    flip(site);
    cooperators += change;
    if (min(cooperators, size - cooperators) <= fewest) break;
  } while (left > 0);
  mixedTrials = most - left;
  return cooperators;
}

export function cachedTrial(mutates: i32): i32 {
  const site = anySite();
  const change = (contest(site, 0) ^ mutates) - strategy(site);
  if (change) flip(site);
  return change;
}
