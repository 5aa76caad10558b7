// Pairwise comparison and proportional imitation, skipping the trials that involve no listed site (roster.ts).
//
// A trial picks a site and its model. A duel stands for two such picks at once, those of a listed site and one of its
// rivals in either order. That is exact, as their chances of copying each other sum to at most 1. Of two listed sites,
// one challenges the other. Each listed site is proposed `duelRate` times in a
// step, which allows for rivals that pick it more often than it picks them.
import { PAIRWISE } from '../constants';
import { strategy } from '../population';
import { uniform } from '../random';
import { rule, size } from '../state';
import { commonestCode, countOf, isUniform } from './changes';
import { codeIn } from './grid';
import { fightOnGrid } from './grid-duels';
import { fightByKeys } from './keyed-duels';
import { keyAt } from './keys';
import { drawDuels, Duel, DUEL_BYTES, duels, MOST_DUELS } from './proposals';
import { challenges, changeListed, entryAt, listed, reviewRoster, rosterLength } from './roster';
import { rivalsOf } from './rows';
import { copies } from './rules';
import { duelRate, grid, keys, worths } from './state';

/** Where sites differ in their number of rivals, duels are proposed in at most this share of the trials. */
const MOST_PROPOSED = 0.7;

export function isWorthDuelling(): bool {
  return duelRate == 1 || (duelRate > 0 && duelRate * f64(size - countOf(commonestCode())) < MOST_PROPOSED * f64(size));
}

/** From this many sites, the roster is mostly not in the processor's nearer caches. */
const LEAST_FETCHED = 1 << 16;
/** What was read ahead is summed here, lest the compiler leave the reading out. */
const fetched = memory.data(4, 4);

/** In a loop this short many reads wait for memory at once, where the duels would wait for each in turn. */
function fetchListed(end: usize): void {
  let sum = 0;
  for (let at = duels; at < end; at += DUEL_BYTES) sum += entryAt(changetype<Duel>(at).place);
  if (grid) {
    for (let at = duels; at < end; at += DUEL_BYTES) sum += codeIn(entryAt(changetype<Duel>(at).place));
  }
  if (keys) {
    for (let at = duels; at < end; at += DUEL_BYTES) {
      const site = listed(changetype<Duel>(at).place);
      sum += changetype<i32>(rivalsOf(site)) + strategy(site) + keyAt(site);
    }
  }
  store<i32>(fetched, sum);
}

/** Fights the duels up to `end`, or until the roster outgrows `places`. Returns the end of those fought. */
function fight(end: usize, places: i32): usize {
  let at = duels;
  for (; at < end && rosterLength() <= places; at += DUEL_BYTES) {
    const duel = changetype<Duel>(at);
    if (duel.place >= rosterLength()) continue;
    const site = listed(duel.place);
    const row = rivalsOf(site);
    const rival = row.alias ? row.draw(site) : row.target(site, duel.entry(row.count));
    if (!challenges(strategy(site), strategy(rival))) continue;
    const mark = duelRate == 1 ? 0 : uniform() * duelRate;
    if (copies(site, rival)) {
      if (mark < 1) changeListed(site, duel.place, strategy(rival), duel.left);
    } else if (mark * f64(rivalsOf(rival).count) < f64(row.count) && (rule == PAIRWISE || copies(rival, site)))
      changeListed(rival, 0, strategy(site), duel.left);
  }
  return at;
}

/**
 * Trials without mutation, from `left` down to `last`, or until one kind has taken over or duels are no longer worth
 * it. Returns the trials left.
 */
export function duelUntil(left: i32, last: i32): i32 {
  while (left > last && !isUniform() && isWorthDuelling()) {
    reviewRoster();
    const length = rosterLength();
    const mostPlaces = i32(f64(size) / duelRate);
    // So few that only the last can end in a population of one kind.
    const wanted = min(MOST_DUELS, min(length, size - length));
    // Room to grow, so that the duels can be drawn ahead at one rate.
    const places = min(mostPlaces, length + i32(Math.sqrt(f64(wanted - 1))));
    const end = drawDuels(wanted, places, (duelRate * f64(places)) / f64(size), left, last);
    if (size >= LEAST_FETCHED) fetchListed(end);
    const fought = grid ? fightOnGrid(end, places) : worths ? fightByKeys(end, places) : fight(end, places);
    const isOver = fought == end && end < duels + usize(wanted) * DUEL_BYTES && rosterLength() <= places;
    left = isOver ? last : changetype<Duel>(fought - DUEL_BYTES).left - 1;
  }
  return left;
}
