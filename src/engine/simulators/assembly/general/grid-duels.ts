// The duels of duels.ts on the grid of grid.ts.
import { GRID_MARGIN, PROPORTIONAL } from '../constants';
import { real } from '../population';
import { uniform } from '../random';
import { columns, rule, sites } from '../state';
import { recount } from './changes';
import {
  codeIn,
  patternIn,
  readWindow,
  rowOfSite,
  toggle,
  toggleSite,
  windowAddress,
  windowAt,
  windowShift,
} from './grid';
import { Duel, DUEL_BYTES, duels } from './proposals';
import { listed, rosterLength, usual } from './roster';
import { partnersOf } from './rows';
import { gridRows, gridSteps, roster, worths } from './state';

/** Neither such a site nor a neighbour of it has a copy in the margin. */
function isInside(coordinate: i32, side: i32): bool {
  return u32(coordinate - GRID_MARGIN - 1) < u32(side - 2 * GRID_MARGIN - 2);
}

function locate(duel: Duel, neighbours: i32): void {
  const site = listed(duel.place);
  const row = rowOfSite(site);
  const step = gridSteps + (usize(duel.entry(neighbours)) << 3);
  const rivalRow = row + load<i32>(step);
  duel.site = site;
  duel.row = row;
  duel.window = windowAddress(rivalRow, site - row * columns + load<i32>(step, 4));
  duel.shift = windowShift(rivalRow);
}

function fightAll(end: usize, places: i32, isProportional: bool): usize {
  const firstLength = rosterLength();
  const neighbours = partnersOf(0).count;
  // Most duels are between like sites, and the processor cannot guess which. Located ahead, it finds out sooner.
  for (let at = duels; at < end; at += DUEL_BYTES) locate(changetype<Duel>(at), neighbours);
  let length = firstLength;
  let summed: i64 = 0;
  let at = duels;
  while (at < end) {
    const duel = changetype<Duel>(at);
    at += DUEL_BYTES;
    if (duel.place >= length) continue;
    const place = roster + (usize(duel.place) << 2);
    if (load<i32>(place) != duel.site) locate(duel, neighbours);
    const theirs = readWindow(duel.window, duel.shift);
    if (codeIn(theirs) != usual) continue;

    const site = duel.site;
    const row = duel.row;
    const column = site - row * columns;
    const entry = duel.entry(neighbours);
    const step = gridSteps + (usize(entry) << 3);
    const own = real(worths, patternIn(windowAt(row, column)));
    const other = real(worths, patternIn(theirs));
    if (isProportional && uniform() * partnersOf(0).span >= Math.abs(other - own)) continue;
    const takes = i32(isProportional ? own < other : uniform() * (own + other) < other);

    const down = load<i32>(step) & (takes - 1);
    const across = load<i32>(step, 4) & (takes - 1);
    let loser = site + down * columns + across;
    if (i32(isInside(row, gridRows)) & i32(isInside(column, columns))) toggle(row + down, column + across, 1);
    else {
      loser = site + (partnersOf(site).offset(entry) & (takes - 1));
      toggleSite(loser);
    }
    store<u8>(sites + loser, u8(usual ^ takes ^ 1));
    const listEnd = roster + (usize(length) << 2);
    store<i32>(place, select(load<i32>(listEnd - 4), site, takes));
    store<i32>(listEnd, loser);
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
