// Death-birth on a long-range ring at strong selection, for games where a partner's cooperation is worth the same to
// both kinds. Fitness is cached, negative for defectors, so that one pass of vector instructions sums both kinds.
import {
  anySite,
  countCooperators,
  isUniform,
  logFitness,
  real,
  setReal,
  strategy,
  trialsToMutation,
} from './population';
import { uniform } from './random';
import { computeShares } from './shares';
import { competitionRow, gainRow, logPunishment, logSucker, lossRow, mu, signedFitness, sites, size } from './state';

/** The cache is single precision, and is rebuilt in double precision before its rounding errors can add up. */
const FLIPS_BETWEEN_REBUILDS = 512;

let flipsLeft = 0;
/** What a site's own signed fitness is multiplied by when it begins, and when it ceases, to cooperate. */
const switchFactors = memory.data(16, 8);

export function prepareCached(): void {
  computeShares();
  for (let site = 0; site < size; site++) {
    store<f32>(signedFitness + (usize(site) << 2), f32(Math.exp(logFitness(site)) * f64(2 * strategy(site) - 1)));
  }
  setReal(switchFactors, 0, -Math.exp(logSucker - logPunishment));
  setReal(switchFactors, 1, -Math.exp(logPunishment - logSucker));
  flipsLeft = FLIPS_BETWEEN_REBUILDS;
}

function flip(site: i32): void {
  const old = strategy(site);
  store<u8>(sites + site, u8(old ^ 1));
  if (--flipsLeft == 0) {
    prepareCached();
    return;
  }
  let row = select(lossRow, gainRow, old) + (usize(size - site) << 2);
  for (let at = signedFitness, end = at + (usize(size) << 2); at < end; at += 64, row += 64) {
    v128.store(at, f32x4.mul(v128.load(at), v128.load(row)));
    v128.store(at, f32x4.mul(v128.load(at, 16), v128.load(row, 16)), 16);
    v128.store(at, f32x4.mul(v128.load(at, 32), v128.load(row, 32)), 32);
    v128.store(at, f32x4.mul(v128.load(at, 48), v128.load(row, 48)), 48);
  }
  const own = signedFitness + (usize(site) << 2);
  store<f32>(own, f32(f64(load<f32>(own)) * real(switchFactors, old)));
}

function lanesAdded(sums: v128): f64 {
  const pairs = f32x4.add(sums, v128.shuffle<f32>(sums, sums, 2, 3, 0, 1));
  return f64(f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1));
}

/** The strategy that wins the site. */
function winner(site: i32): i32 {
  const magnitude = i32x4.splat(0x7fffffff);
  let lead = f32x4.splat(0);
  let total = lead;
  let row = competitionRow + (usize(size - site) << 2);
  for (let at = signedFitness, end = at + (usize(size) << 2); at < end; at += 64, row += 64) {
    const a = f32x4.mul(v128.load(at), v128.load(row));
    const b = f32x4.mul(v128.load(at, 16), v128.load(row, 16));
    const c = f32x4.mul(v128.load(at, 32), v128.load(row, 32));
    const d = f32x4.mul(v128.load(at, 48), v128.load(row, 48));
    lead = f32x4.add(lead, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
    const firstPair = f32x4.add(v128.and(a, magnitude), v128.and(b, magnitude));
    total = f32x4.add(total, f32x4.add(firstPair, f32x4.add(v128.and(c, magnitude), v128.and(d, magnitude))));
  }
  // The cooperators' part is (1 + lead/total)/2.
  return i32((2 * uniform() - 1) * lanesAdded(total) < lanesAdded(lead));
}

function trial(mutates: i32): i32 {
  const site = anySite();
  const change = (winner(site) ^ mutates) - strategy(site);
  if (change) flip(site);
  return change;
}

export function runCached(trials: i32): i32 {
  let cooperators = countCooperators();
  while (trials > 0) {
    let quiet = trialsToMutation(trials);
    trials -= quiet;
    for (; quiet > 0 && !isUniform(cooperators); quiet--) cooperators += trial(0);
    if (mu == 0) return quiet;
    if (trials-- > 0) cooperators += trial(1);
  }
  return 0;
}
