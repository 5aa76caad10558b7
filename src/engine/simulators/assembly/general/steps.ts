// Synchronous steps. The sites that could change are picked out first, with no branch for the processor to guess.
import { CACHED, PAIRWISE, PROPORTIONAL } from '../constants';
import { strategy, trialsToMutation } from '../population';
import { mu, rule, sites, size } from '../state';
import { change, isUniform, mutated } from './changes';
import { isSheltered } from './keys';
import { cachePayoffs } from './payoffs';
import { rivalsOf } from './rows';
import { copies, nextCode } from './rules';
import { nextSites, payoffMode } from './state';

const BATCH = 256;
/** Two i32 each: a site, and its model where it has one. */
const picked = memory.data(8 * BATCH, 8);

/** Each returns the end of those picked. */
function pickExposed(first: i32, last: i32): usize {
  let end = picked;
  for (let site = first; site < last; site++) {
    store<i32>(end, site);
    end += usize(!isSheltered(site)) << 3;
  }
  return end;
}

function pickUnlikeModels(exposedEnd: usize): usize {
  let end = picked;
  for (let at = picked; at < exposedEnd; at += 8) {
    const site = load<i32>(at);
    const model = rivalsOf(site).draw(site);
    store<i32>(end, site);
    store<i32>(end, model, 4);
    end += usize(strategy(site) != strategy(model)) << 3;
  }
  return end;
}

function decide(first: i32, last: i32): void {
  const exposedEnd = pickExposed(first, last);
  if (rule != PAIRWISE && rule != PROPORTIONAL) {
    for (let at = picked; at < exposedEnd; at += 8) store<u8>(nextSites + load<i32>(at), u8(nextCode(load<i32>(at))));
    return;
  }
  for (let at = picked, end = pickUnlikeModels(exposedEnd); at < end; at += 8) {
    const site = load<i32>(at);
    const model = load<i32>(at, 4);
    store<u8>(nextSites + site, u8(strategy(select(model, site, copies(site, model)))));
  }
}

/** Both arrays are padded with zeros. */
function changeAll(lasting: i32): void {
  for (let first = 0; first < size; first += 16) {
    let changed = i8x16.bitmask(i8x16.ne(v128.load(sites + first), v128.load(nextSites + first)));
    for (; changed != 0; changed &= changed - 1)
      change(first + ctz(changed), load<u8>(nextSites + first + ctz(changed)), lasting);
  }
  if (payoffMode == CACHED) cachePayoffs();
}

export function runSteps(trials: i32): i32 {
  // The trials before the next one that mutates.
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
    memory.copy(nextSites, sites, size);
    for (let first = 0; first < size && !isAlike; first += BATCH) decide(first, min(size, first + BATCH));
    for (; quiet < size; quiet += trialsToMutation(left - quiet - 1) + 1)
      store<u8>(nextSites + quiet, u8(mutated(load<u8>(nextSites + quiet))));
    quiet -= size;
    changeAll(left);
  }
  return 0;
}
