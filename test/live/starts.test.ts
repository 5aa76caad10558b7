import { expect, it } from 'vitest';
import { gameNamed } from '../../src/engine/games/edits';
import { countsOf, standstillText } from '../../src/renderer/live/kinds';
import { startingSites, startsOf } from '../../src/renderer/live/starts';
import { latticePicture } from '../../src/figures/picture';

const game = gameNamed('rock-paper-scissors');
const counts = (start, strategies, rows = 1) =>
  countsOf(startingSites(start, latticePicture(rows, 120), strategies, 120, 'start'), strategies);

it.each([2, 3, 8])('starts %i strategies in equal domains, or at random', (strategies) => {
  expect(counts('domains', strategies)).toEqual(new Array(strategies).fill(120 / strategies));
  const expected = 14_400 / strategies;
  for (const count of counts('random', strategies, 120))
    expect(Math.abs(count - expected)).toBeLessThan(4 * Math.sqrt(expected));
});

it('starts from the mutant and the residents that it names', () => {
  const named = (label) => startsOf(game).find((start) => start.label === label).value;
  expect(counts(named('One S among R'), 3)).toEqual([119, 0, 1]);
  expect(counts(named('One R among P'), 3)).toEqual([1, 119, 0]);
});

it('tells a takeover from a frozen mixture', () => {
  expect(standstillText(game, [0, 0, 9])).toMatch(/^All play S,/);
  expect(standstillText(game, [4, 0, 5])).toMatch(/^No site can change/);
  expect(standstillText({ kind: 'donation' }, [0, 9])).toMatch(/^All are defectors,/);
});
