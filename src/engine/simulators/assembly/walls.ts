// Death-birth on a ring with nearest-neighbour competition. Without mutation only a site beside a domain wall can
// change, so the trials at all other sites are skipped in one draw. Wall b lies between sites b and b + 1.
import { wrapped } from './neighbours';
import { anySite, logFitness, real, strategy } from './population';
import { below, failures, gapScale, nextBits, uniform } from './random';
import { computeShares, updateShares } from './shares';
import { interactionRow, mu, rightWins, shares, sites, size, walls, wallSlots } from './state';

let wallCount = 0;

function place(wall: i32, slot: i32): void {
  store<i32>(walls + (usize(slot) << 2), wall);
  store<i32>(wallSlots + (usize(wall) << 2), slot);
}

function slotOf(wall: i32): i32 {
  return load<i32>(wallSlots + (usize(wall) << 2));
}

function remove(wall: i32): void {
  place(load<i32>(walls + (usize(--wallCount) << 2)), slotOf(wall));
}

export function prepareWalls(): void {
  if (!rightWins) computeShares();
  wallCount = 0;
  for (let site = 0; site < size; site++) if (strategy(site) != strategy(wrapped(site + 1))) place(site, wallCount++);
}

function flip(site: i32, left: i32, right: i32): void {
  const old = strategy(site);
  store<u8>(sites + site, u8(old ^ 1));
  const wallOnLeft = strategy(left) != old;
  if (strategy(left) != strategy(right)) place(select(site, left, wallOnLeft), slotOf(select(left, site, wallOnLeft)));
  else if (wallOnLeft) {
    remove(left);
    remove(site);
  } else {
    place(left, wallCount++);
    place(site, wallCount++);
  }

  if (rightWins) return;
  const change = f64(1 - 2 * old);
  if (!interactionRow) {
    updateShares(site, change);
    return;
  }
  const sign = f64x2.splat(change);
  let row = interactionRow + (usize(size - site) << 3);
  for (let at = shares, end = shares + (usize(size) << 3); at < end; at += 32, row += 32) {
    v128.store(at, f64x2.add(v128.load(at), f64x2.mul(sign, v128.load(row))));
    v128.store(at, f64x2.add(v128.load(at, 16), f64x2.mul(sign, v128.load(row, 16))), 16);
  }
}

function leftOf(site: i32): i32 {
  return select(site, size, site) - 1;
}

function chanceOfRight(left: i32, site: i32, right: i32): f64 {
  if (!rightWins) return 1 / (1 + Math.exp(logFitness(left) - logFitness(right)));
  const leftSide = strategy(leftOf(left)) + 2 * strategy(left);
  return real(rightWins, leftSide + 4 * strategy(site) + 8 * strategy(right) + 16 * strategy(wrapped(right + 1)));
}

/** `mark` is uniform. */
function trial(site: i32, mark: f64, mutates: i32): void {
  const left = leftOf(site);
  const right = wrapped(site + 1);
  const parent = select(right, left, mark < chanceOfRight(left, site, right));
  if ((strategy(parent) ^ mutates) != strategy(site)) flip(site, left, right);
}

export function runWalls(trials: i32): i32 {
  let knownCount = -1;
  let chance = 0.0;
  let scale = 0.0;
  let mutating = 0.0;
  let stretch = 0.0;
  while (trials > 0) {
    if (wallCount != knownCount) {
      if (wallCount == 0 && mu == 0) return trials;
      knownCount = wallCount;
      chance = Math.min(1, mu + ((1 - mu) * f64(2 * wallCount)) / f64(size));
      scale = gapScale(chance);
      mutating = mu / chance;
      stretch = 1 / (1 - mutating);
    }
    trials -= failures(scale, trials);
    if (trials-- == 0) break;
    const mark = uniform();
    if (mark < mutating || chance == 1) {
      // With walls everywhere there is nothing to skip, and the site is simply any site.
      trial(anySite(), uniform(), i32(mark < mutating));
      continue;
    }
    const bits = nextBits();
    const site = wrapped(load<i32>(walls + (usize(below(bits, wallCount)) << 2)) + (i32(bits) & 1));
    // A lone player is reached from both of its walls, so twice as often as it should be.
    if (strategy(leftOf(site)) == strategy(wrapped(site + 1)) && (bits & 2) != 0) continue;
    trial(site, (mark - mutating) * stretch, 0);
  }
  return 0;
}
