// The duels of duels.ts on the grid of grid.ts.
import { PROPORTIONAL } from '../constants';
import { real } from '../population';
import { uniform } from '../random';
import { rule, sites } from '../state';
import { recount } from './changes';
import { cellOf, codeIn, isNearEdge, patternAt, siteIn, toggle, toggleSite } from './grid';
import { Duel, DUEL_BYTES, duels } from './proposals';
import { rosterLength, usual } from './roster';
import { partnersOf } from './rows';
import { gridSteps, roster, worths } from './state';

function fightAll(end: usize, places: i32, isProportional: bool): usize {
  const firstLength = rosterLength();
  const neighbours = partnersOf(0).count;
  // The processor cannot guess which duels are between like sites. With the steps looked up ahead, it finds out sooner.
  for (let at = duels; at < end; at += DUEL_BYTES) {
    const duel = changetype<Duel>(at);
    duel.step = load<i32>(gridSteps + (usize(duel.entry(neighbours)) << 2));
  }
  let length = firstLength;
  let summed: i64 = 0;
  let at = duels;
  while (at < end) {
    const duel = changetype<Duel>(at);
    at += DUEL_BYTES;
    if (duel.place >= length) continue;
    const place = roster + (usize(duel.place) << 2);
    const cell = load<usize>(place);
    let rival = cell + duel.step;
    if (codeIn(rival) != usual) continue;

    const own = real(worths, patternAt(cell));
    const other = real(worths, patternAt(rival));
    if (isProportional && uniform() * partnersOf(0).span >= Math.abs(other - own)) continue;
    const takes = i32(isProportional ? own < other : uniform() * (own + other) < other);

    // Both sites are written, since later reads would wait for an address that depends on who won.
    const site = siteIn(cell);
    let rivalSite: i32;
    if (isNearEdge(cell)) {
      rivalSite = site + partnersOf(site).offset(duel.entry(neighbours));
      rival = cellOf(rivalSite);
      toggleSite(select(site, rivalSite, takes));
    } else {
      rivalSite = siteIn(rival);
      toggle(cell, takes);
      toggle(rival, takes ^ 1);
    }
    const winner = u8(usual ^ takes ^ 1);
    store<u8>(sites + site, winner);
    store<u8>(sites + rivalSite, winner);
    const listEnd = roster + (usize(length) << 2);
    store<usize>(place, select(load<usize>(listEnd - 4), cell, takes));
    store<usize>(listEnd, rival);
    length += 1 - 2 * takes;
    summed += (1 - 2 * takes) * duel.left;
    if (length > places) break;
  }
  recount(usual ^ 1, length - firstLength, f64(summed));
  recount(usual, firstLength - length, -f64(summed));
  return at;
}

/** As `fight` in duels.ts. */
export function fightOnGrid(end: usize, places: i32): usize {
  return rule == PROPORTIONAL
    ? inline.always(fightAll(end, places, true))
    : inline.always(fightAll(end, places, false));
}
