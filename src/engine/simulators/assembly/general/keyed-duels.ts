// The duels of duels.ts from tables by key, with no branch on who wins, which the processor could only guess.
import { PROPORTIONAL } from '../constants';
import { greater, real, strategy } from '../population';
import { uniform } from '../random';
import { rule, sites } from '../state';
import { recount } from './changes';
import { addToKey, strideOf } from './keys';
import { Duel, DUEL_BYTES, duels } from './proposals';
import { challenges, rosterLength, usual } from './roster';
import { partnersOf, rivalsOf, Row } from './rows';
import { duelRate, hasFourNeighbours, inGroups, keyCount, keys, roster, strategyCount, worths } from './state';

const PAIRS = 0;
const GROUPS = 1;
const GAPS = 2;

/** By code, i64: the change of its count sum, shifted by COUNT_BITS, plus that of its count. */
const tallies = memory.data(64, 8);
const COUNT_BITS = 16;

function tally(code: i32, change: i64): void {
  const address = tallies + (usize(code) << 3);
  store<i64>(address, load<i64>(address) + change);
}

function takeTallies(): void {
  for (let code = 0; code < strategyCount; code++) {
    const both = load<i64>(tallies + (usize(code) << 3));
    recount(code, i16(both), f64((both - i64(i16(both))) >> COUNT_BITS));
    tally(code, -both);
  }
}

function worthIn(table: usize, key: usize, row: Row, entry: i32): f64 {
  return real(table, load<u16>(key + (row.offset(entry) << 1)));
}

/** A site's fitness, which in groups is a product over them; or under proportional imitation its payoff. */
function worthOf(site: i32, row: Row, code: i32, kind: i32, isFour: bool): f64 {
  const table = worths + (usize(code * keyCount) << 3);
  const key = keys + (usize(site) << 1);
  let worth = real(table, load<u16>(key));
  if (kind != GROUPS) return worth;
  if (isFour)
    return (
      worth *
      (worthIn(table, key, row, 0) * worthIn(table, key, row, 1)) *
      (worthIn(table, key, row, 2) * worthIn(table, key, row, 3))
    );
  for (let entry = 0, count = row.count; entry < count; entry++) worth *= worthIn(table, key, row, entry);
  return worth;
}

function rekey(site: i32, row: Row, change: i32, isFour: bool): void {
  const key = keys + (usize(site) << 1);
  addToKey(key, change);
  if (isFour) {
    addToKey(key + (row.offset(0) << 1), change);
    addToKey(key + (row.offset(1) << 1), change);
    addToKey(key + (row.offset(2) << 1), change);
    addToKey(key + (row.offset(3) << 1), change);
  } else
    for (let entry = 0, count = row.count; entry < count; entry++) addToKey(key + (row.offset(entry) << 1), change);
}

/** Each call is compiled for its own constant `kind` and `isFour`. */
function fightAll(end: usize, places: i32, kind: i32, isFour: bool): usize {
  let length = rosterLength();
  let at = duels;
  while (at < end) {
    const duel = changetype<Duel>(at);
    at += DUEL_BYTES;
    if (duel.place >= length) continue;
    const place = roster + (usize(duel.place) << 2);
    const site = load<i32>(place);
    const rivals = rivalsOf(site);
    const rival = site + rivals.offset(duel.entry(isFour ? 4 : rivals.count));
    const own = strategy(site);
    const other = strategy(rival);
    if (!challenges(own, other)) continue;

    const ownRow = isFour ? rivals : partnersOf(site);
    const otherRow = partnersOf(rival);
    const ownWorth = inline.always(worthOf(site, ownRow, own, kind, isFour));
    const otherWorth = inline.always(worthOf(rival, otherRow, other, kind, isFour));
    const mark = isFour ? uniform() : uniform() * duelRate;
    // How much more often the rival picks the site than the site picks the rival.
    const odds = isFour ? 1 : f64(rivals.count) / f64(rivalsOf(rival).count);
    let takes: i32;
    if (kind == GAPS) {
      const drawn = mark * (isFour ? ownRow.span : greater(ownRow.span, otherRow.span));
      takes = i32(drawn < otherWorth - ownWorth);
      if (!(takes | i32(drawn < odds * (ownWorth - otherWorth)))) continue;
    } else {
      const drawn = mark * (ownWorth + otherWorth);
      if (!isFour && drawn > otherWorth + odds * ownWorth) continue;
      takes = i32(drawn < otherWorth);
    }

    const loser = select(site, rival, takes);
    const next = select(other, own, takes);
    const old = own ^ other ^ next;
    store<u8>(sites + loser, u8(next));
    rekey(loser, select(ownRow, otherRow, takes), strideOf(next) - strideOf(old), isFour);
    const lasting = (i64(duel.left) << COUNT_BITS) + 1;
    tally(old, -lasting);
    tally(next, lasting);

    const growth = i32(old == usual) - i32(next == usual);
    const listEnd = roster + (usize(length) << 2);
    store<i32>(place, select(load<i32>(listEnd - 4), site, next == usual));
    store<i32>(listEnd, rival);
    length += growth;
    if (length > places) break;
  }
  return at;
}

function fightKind(end: usize, places: i32, kind: i32): usize {
  return hasFourNeighbours
    ? inline.always(fightAll(end, places, kind, true))
    : inline.always(fightAll(end, places, kind, false));
}

/** As `fight` in duels.ts. */
export function fightByKeys(end: usize, places: i32): usize {
  let fought: usize;
  if (rule == PROPORTIONAL) fought = inline.always(fightKind(end, places, GAPS));
  else fought = inGroups ? inline.always(fightKind(end, places, GROUPS)) : inline.always(fightKind(end, places, PAIRS));
  takeTallies();
  return fought;
}
