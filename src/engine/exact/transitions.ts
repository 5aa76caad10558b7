import type { Model } from '../model/model';
import type { Chain, Work } from './chain';
import { updateRates } from './rates';
import type { StateSpace } from './space';
import { sitesIn } from './symmetry';

/** 120 MB: every pair of 3,100 states. */
export const MOST_TRANSITIONS = 1e7;

/** One site changes at a time. */
export function* chainFor(space: StateSpace, model: Model): Work<Chain> {
  const { members, classOf, codes, places } = space;
  const [size, exits] = [members.length, places.length * (codes - 1)];
  const ratesIn = updateRates(model, space.interaction, space.competition);
  const starts = Int32Array.from({ length: size + 1 }, (_, state) => state * exits);
  const [targets, rates] = [new Int32Array(size * exits), new Float64Array(size * exits)];
  for (let state = 0, entry = 0; state < size; state++) {
    const sites = sitesIn(space, members[state]);
    const updates = ratesIn(sites);
    for (let site = 0; site < sites.length; site++) {
      for (let code = 0; code < codes; code++) {
        if (code === sites[site]) continue;
        rates[entry] = updates[site * codes + code];
        targets[entry++] = classOf[members[state] + (code - sites[site]) * places[site]];
      }
    }
    if (state % 2048 === 0) yield;
  }
  return { size, starts, targets, rates };
}

/** All sites change at once, each by itself. Undefined if that makes too many transitions to keep. */
export function* synchronousChainFor(space: StateSpace, model: Model): Work<Chain | undefined> {
  const { members, classOf, codes, places } = space;
  const size = members.length;
  const chancesIn = updateRates(model, space.interaction, space.competition);
  const room = Math.min(MOST_TRANSITIONS, size * size);
  const [starts, targets, rates] = [new Int32Array(size + 1), new Int32Array(room), new Float64Array(room)];
  const [reached, chances, row] = [
    new Int32Array(classOf.length),
    new Float64Array(classOf.length),
    new Float64Array(size),
  ];
  for (let state = 0, entry = 0; state < size; state++) {
    const updates = chancesIn(sitesIn(space, members[state]));
    let count = 1;
    [reached[0], chances[0]] = [0, 1];
    for (let site = 0; site < places.length; site++) {
      // The outcomes so far are repeated for each code that can follow. The first copy is made last, in their place.
      const possible = Array.from({ length: codes }, (_, code) => code).filter(
        (code) => updates[site * codes + code] > 0,
      );
      for (let copy = possible.length - 1; copy >= 0; copy--) {
        const [move, chance] = [possible[copy] * places[site], updates[site * codes + possible[copy]]];
        for (let index = 0, at = copy * count; index < count; index++, at++) {
          reached[at] = reached[index] + move;
          chances[at] = chances[index] * chance;
        }
      }
      count *= possible.length;
    }
    for (let index = 0; index < count; index++) row[classOf[reached[index]]] += chances[index];
    row[state] = 0;
    for (let index = 0; index < count; index++) {
      const target = classOf[reached[index]];
      if (row[target] === 0) continue;
      if (entry === room) return undefined;
      targets[entry] = target;
      rates[entry++] = row[target];
      row[target] = 0;
    }
    starts[state + 1] = entry;
    if (state % 32 === 0) yield;
  }
  return { size, starts, targets: targets.subarray(0, starts[size]), rates: rates.subarray(0, starts[size]) };
}
