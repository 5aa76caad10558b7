// Rejection-free trials on the fitness cache, while one kind has only a few players. A trial then matters only if one
// of them dies or is the parent. Player i is the parent at site k with probability g_ik f_i / Z_k, and every Z_k is at
// least `floor`: so events are proposed at the rate that `floor` gives, and kept with probability floor / Z_k.
import { contest, fitnessOf, flip } from './cached';
import { competition } from './neighbours';
import { strategy } from './population';
import { failures, gapScale, uniform } from './random';
import { leftoverWeight, signedFitness, sites, size, windowWeight } from './state';

export const MOST_OF_MINORITY = 16;
/** Above this share of trials, proposing events takes longer than running every trial. */
const MOST_EVENTS = 0.4;

const members = memory.data(4 * MOST_OF_MINORITY, 4);
let count = 0;
let kind = 0;
let floor: f64 = 0;
/** Converts a member's fitness to its proposals in a step. */
let proposalsByFitness: f64 = 0;
/** Deaths and proposals of all members, in a step. */
let events: f64 = 0;

function member(index: i32): i32 {
  return load<i32>(members + (usize(index) << 2));
}

function leastFitness(): f64 {
  let least = i32x4.splat(-1);
  // Less one and unsigned, the zeros that pad the cache come last.
  for (let at = signedFitness, end = at + (usize(size) << 2); at < end; at += 16) {
    least = i32x4.min_u(least, i32x4.sub(v128.and(v128.load(at), i32x4.splat(0x7fffffff)), i32x4.splat(1)));
  }
  least = i32x4.min_u(least, v128.shuffle<i32>(least, least, 2, 3, 0, 1));
  return f32x4.extract_lane(i32x4.min_u(least, v128.shuffle<i32>(least, least, 1, 0, 3, 2)), 0);
}

/** Lists the players of the minority's kind and their rate of events. */
export function isWorthSkipping(minorityKind: i32): bool {
  kind = minorityKind;
  count = 0;
  let fitness = 0.0;
  for (let first = 0; first < size; first += 16) {
    let found = i8x16.bitmask(i8x16.eq(v128.load(sites + first), i8x16.splat(i8(kind))));
    for (; found != 0 && first + ctz(found) < size; found &= found - 1) {
      store<i32>(members + (usize(count++) << 2), first + ctz(found));
      fitness += abs(fitnessOf(first + ctz(found)));
    }
  }
  floor = leastFitness() * windowWeight;
  proposalsByFitness = (windowWeight + leftoverWeight) / floor;
  events = f64(count) + fitness * proposalsByFitness;
  return events < MOST_EVENTS * f64(size);
}

/** The site that flips in one event, or −1. */
function event(): i32 {
  let mark = uniform() * events - f64(count);
  if (mark < 0) {
    const dying = member(min(count - 1, i32(-mark)));
    return contest(dying, 0) == kind ? -1 : dying;
  }
  let index = 0;
  while (index < count - 1 && (mark -= f64(abs(fitnessOf(member(index)))) * proposalsByFitness) >= 0) index++;
  const site = competition().draw(member(index));
  return strategy(site) != kind && contest(site, floor) != 0 ? site : -1;
}

/** Runs trials without mutation until one flips a site, or `most` are done. Returns how many were done. */
export function skipToFlip(most: i32): i32 {
  const scale = gapScale(events / f64(size));
  let left = most;
  while (left > 0) {
    left -= failures(scale, left);
    if (left == 0) break;
    left--;
    const site = event();
    if (site < 0) continue;
    flip(site);
    break;
  }
  return most - left;
}
