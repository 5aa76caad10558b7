// The roster lists the sites that do not hold the usual code. Any two unlike sites include one of them.
import { anySite, others, strategy } from '../population';
import { size } from '../state';
import { change, commonestCode, countOf } from './changes';
import { cellOf, siteIn } from './grid';
import { grid, roster } from './state';

const NONE = -1;
export let usual = NONE;

export function rosterLength(): i32 {
  return size - countOf(usual);
}

/** On a grid the roster holds cells. */
export function entryAt(place: i32): i32 {
  return load<i32>(roster + (usize(place) << 2));
}

function entryOf(site: i32): i32 {
  return grid ? i32(cellOf(site)) : site;
}

export function listed(place: i32): i32 {
  return grid ? siteIn(entryAt(place)) : entryAt(place);
}

/** True for one of two unlike codes, and never for the usual one. */
export function challenges(own: i32, other: i32): bool {
  return (other ^ usual) < (own ^ usual);
}

/** After sites have changed in any way but through it. */
export function forgetRoster(): void {
  usual = NONE;
}

export function hasRoster(): bool {
  return usual != NONE;
}

/** Lists the sites anew if they are not listed, or another code has become clearly more common. */
export function reviewRoster(): void {
  const commonest = commonestCode();
  if (hasRoster() && countOf(commonest) <= countOf(usual) + (countOf(usual) >> 3)) return;
  usual = commonest;
  let end = roster;
  for (let first = 0; first < size; first += 16)
    for (let found = others(first, usual); found != 0; found &= found - 1, end += 4)
      store<i32>(end, entryOf(first + ctz(found)));
}

/** Of a uniform site: its place in the roster, or any number beyond if it is not listed. */
export function siteOfPlace(place: i32): i32 {
  if (place < rosterLength()) return listed(place);
  let site: i32;
  do site = anySite();
  while (strategy(site) != usual);
  return site;
}

/** As `change`. The place matters only if the site is listed. */
export function changeListed(site: i32, place: i32, next: i32, lasting: i32): void {
  const length = rosterLength();
  if (strategy(site) == usual) store<i32>(roster + (usize(length) << 2), entryOf(site));
  else if (next == usual) store<i32>(roster + (usize(place) << 2), entryAt(length - 1));
  change(site, next, lasting);
}
