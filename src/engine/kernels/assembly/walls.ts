// Death-birth on a ring with nearest-neighbour competition. Without mutation only a site beside a domain wall can
// change, so the trials at all other sites are skipped in one draw. Wall b lies between sites b and b + 1.
import { wrapped } from './neighbours';
import { logFitness, strategy } from './population';
import { below, failures, gapScale, nextBits, uniform } from './random';
import { computeShares, updateShares } from './shares';
import { interactionRow, mu, shares, sites, size, walls, wallSlots } from './state';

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
  computeShares();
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

function trial(site: i32, mutates: i32, fromWall: bool): void {
  const left = select(site, size, site) - 1;
  const right = wrapped(site + 1);
  let next = strategy(left);
  if (next != strategy(right)) {
    const odds = Math.exp(logFitness(right) - logFitness(left));
    next ^= i32(uniform() * (1 + odds) > 1);
  } else if (fromWall && i64(nextBits()) < 0) {
    // A lone player is reached from both of its walls, so twice as often as it should be.
    return;
  }
  if ((next ^ mutates) != strategy(site)) flip(site, left, right);
}

export function runWalls(trials: i32): i32 {
  let knownCount = -1;
  let chance = 0.0;
  let scale = 0.0;
  while (trials > 0) {
    if (wallCount != knownCount) {
      if (wallCount == 0 && mu == 0) return trials;
      knownCount = wallCount;
      chance = Math.min(1, mu + ((1 - mu) * f64(2 * wallCount)) / f64(size));
      scale = gapScale(chance);
    }
    trials -= failures(scale, trials);
    if (trials-- == 0) break;
    const mutates = uniform() * chance < mu;
    const bits = nextBits();
    // With walls everywhere there is nothing to skip, and the site is simply any site.
    const fromWall = !mutates && chance < 1;
    const site = fromWall
      ? wrapped(load<i32>(walls + (usize(below(bits, wallCount)) << 2)) + (i32(bits) & 1))
      : below(bits, size);
    trial(site, i32(mutates), fromWall);
  }
  return 0;
}
