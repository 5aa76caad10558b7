// The duels of duels.ts are drawn ahead in batches, where no branch on their outcomes can hold the drawing up.
import { fractionOf, gapScale, getStream, INCREMENT, mix, setStream } from '../random';

@unmanaged
export class Duel {
  /** In the roster. There is no duel if that is shorter by then. */
  place: i32 = 0;
  /** The trials left when its trial begins. */
  left: i32 = 0;
  /** A uniform number that picks the rival, in units of 2^−32. */
  direction: u32 = 0;
  /** For grid-duels.ts: from the site's cell to its rival's. */
  step: i32 = 0;

  /** Among `count` rivals of equal weight. */
  entry(count: i32): i32 {
    return i32((u64(this.direction) * u64(count)) >> 32);
  }
}

export const DUEL_BYTES = offsetof<Duel>();
export const MOST_DUELS = 128;
export const duels = memory.data(i32(DUEL_BYTES) * MOST_DUELS, 16);

const BIN_BITS = 12;
const BINS = 1 << BIN_BITS;
const LOG_UNIT = f64(1 << 24);
const SCALE_UNIT = f64(1 << 12);
/** u32: −ln u in units of 2^−24, rounded down, for u from 0 to 1 in BINS steps. At 0 it is the greatest number. */
const logs = memory.data(4 * (BINS + 1), 4);

/** Not a local: V8 would convert it anew in every turn of the loop. */
let leastScale: u64 = 0;

export function tabulateLogs(): void {
  store<u32>(logs, 0xffffffff);
  for (let bin = 1; bin <= BINS; bin++)
    store<u32>(logs + (usize(bin) << 2), u32(-Math.log(f64(bin) / BINS) * LOG_UNIT));
}

/**
 * Draws up to `wanted` duels of the first `places` places, in the trials from `left` down to `last`, each of which has
 * one with probability `chance`. Returns their end. The trials between two are ⌊scale · −ln u⌋, for which the first
 * bits of u mostly suffice.
 */
export function drawDuels(wanted: i32, places: i32, chance: f64, left: i32, last: i32): usize {
  const scale = -gapScale(chance);
  leastScale = u64(scale * SCALE_UNIT);
  const end = duels + usize(wanted) * DUEL_BYTES;
  let stream = getStream();
  let at = duels;
  for (; at < end; at += DUEL_BYTES) {
    const bits = mix((stream += INCREMENT));
    const bin = usize(bits) & (BINS - 1);
    let gap = i32((u64(load<u32>(bin << 2, logs + 4)) * leastScale) >> 36);
    if (gap != i32(((u64(load<u32>(bin << 2, logs)) + 1) * (leastScale + 1)) >> 36)) {
      const within = fractionOf(mix((stream += INCREMENT)));
      gap = i32(-Math.log((f64(bin) + within) / BINS) * scale);
    }
    left -= gap;
    if (left <= last) break;
    const duel = changetype<Duel>(at);
    const scaled = (bits >> 20) * u64(places);
    duel.place = i32(scaled >> 44);
    duel.direction = u32(scaled >> 12);
    duel.left = left--;
  }
  setStream(stream);
  return at;
}
