import { expect, it } from 'vitest';
import { gameNamed } from '../../src/engine/games/edits';
import { populationOf, structureNamed } from '../../src/engine/structures/stored';
import { countsOf, standstillText } from '../../src/renderer/live/kinds';
import { startingSites, startsOf } from '../../src/renderer/live/starts';
import { trackedSites } from '../../src/renderer/live/tracked';
import { pictureOf } from '../../src/figures/picture';

const game = gameNamed('rock-paper-scissors');
const built = (name, values) => populationOf(structureNamed(name), { alpha: 2, beta: 2, ...values });
const RING = built('ring', { n: 120 });

function counts(name, strategies, population = RING) {
  const start = startsOf(game, population).find(({ value, label }) => value === name || label === name);
  return countsOf(
    startingSites(start, { population, picture: pictureOf(population) }, strategies, 'start'),
    strategies,
  );
}

it.each([2, 3, 8])('starts %i strategies in equal domains, or at random', (strategies) => {
  for (const population of [RING, built('star', { n: 120 })])
    expect(counts('domains', strategies, population)).toEqual(new Array(strategies).fill(120 / strategies));
  const expected = 14_400 / strategies;
  for (const count of counts('random', strategies, built('torus', { side: 120 })))
    expect(Math.abs(count - expected)).toBeLessThan(4 * Math.sqrt(expected));
});

it('starts from the mutant and the residents that it names', () => {
  expect(counts('One S among R', 3)).toEqual([119, 0, 1]);
  expect(counts('One R among P', 3)).toEqual([1, 119, 0]);
});

it.each([
  ['torus', { side: 9 }, 4 * 9, 9],
  ['triangular', { side: 40 }, 20 * 40, 40],
  ['honeycomb', { side: 40 }, 20 * 80, 80],
  ['kagome', { side: 40 }, 20 * 120, 120],
  ['cubic', { side: 12 }, 6 * 144 + 6 * 12, 12],
  ['ring', { n: 7 }, 0, 7],
  ['ring', { n: 2048 }, 512, 1024],
])('draws the past of the middle row of a %s %j', (name, values, first, count) => {
  expect(trackedSites(built(name, values))).toEqual({ first, count });
});

it('tells a takeover from a frozen mixture', () => {
  expect(standstillText(game, [0, 0, 9])).toMatch(/^All play S,/);
  expect(standstillText(game, [4, 0, 5])).toMatch(/^No site can change/);
  expect(standstillText({ kind: 'donation' }, [0, 9])).toMatch(/^All are defectors,/);
});
