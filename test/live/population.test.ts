import { expect, it } from 'vitest';
import { DIAGRAM_COLUMNS, History } from '../../src/engine/live/history';
import { liveSizeProblem } from '../../src/engine/live/limits';
import { LivePopulation } from '../../src/engine/live/population';
import { donationPayoffs, powerLawRing } from '../../src/engine/model/model';

const model = (mu, size = 100) => ({
  population: powerLawRing(size, 2, 2),
  payoffs: donationPayoffs(0.2),
  rule: 'death-birth',
  omega: 0.1,
  mu,
});
const request = {
  sites: new Uint8Array(100).fill(1, 0, 50),
  frames: 5,
  stride: 1000,
  tracked: { first: 45, count: 10 },
};
const NEAREST = { kind: 'nearest', count: 8 };
const never = () => false;

it('takes the snapshots asked for, the last of them being the present', () => {
  const { sites, frames } = new LivePopulation(model(0.01), 'a').advance(request, never);
  expect(frames.map(({ trials }) => trials)).toEqual([1000, 1000, 1000, 1000, 1000]);
  expect(sites).not.toEqual(request.sites);
  expect(frames[4]).toMatchObject({ tracked: sites.slice(45, 55), cooperators: sites.filter(Boolean).length });
});

it('counts only the trials that it ran when time is up', () => {
  const { frames } = new LivePopulation(model(0.01), 'a').advance(request, () => true);
  expect(frames).toHaveLength(1);
  expect(frames[0].trials).toBeLessThan(1000);
});

it('stops when one kind takes over without mutation', () => {
  const { sites, frames, absorbed } = new LivePopulation(model(0), 'a').advance({ ...request, stride: 1e9 }, never);
  expect(absorbed).toBe(true);
  expect(new Set(sites).size).toBe(1);
  expect(frames[0].trials).toBeLessThan(1e9);
});

it('accounts for the competitors that it does not list', () => {
  const { contest } = new LivePopulation(model(0), 'a').advance({ ...request, frames: 0, inspect: 3 }, never);
  expect(contest.competitors.length + contest.others.count).toBe(99);
  expect(contest.competitors.reduce((sum, { chance }) => sum + chance, contest.others.chance)).toBeCloseTo(1, 12);
});

it('refuses a population too large to watch', () => {
  expect(() => new LivePopulation(model(0, 1e6), 'a')).toThrow(/up to 22,500 sites/);
  const square = (interaction) => ({ kind: 'lattice', rows: 200, columns: 200, interaction, competition: NEAREST });
  expect(liveSizeProblem(square(NEAREST))).toBeUndefined();
  expect(liveSizeProblem(square({ kind: 'power', exponent: 3 }))).toMatch(/22,500 sites of a lattice with long-range/);
});

/** Each snapshot's count of cooperators is its own time, so a column tells when it was taken. */
function historyOf(strides) {
  const history = new History(10, { cooperators: 0, tracked: new Uint8Array(1) });
  for (const trials of strides) history.add({ trials, cooperators: history.time + trials, tracked: new Uint8Array(1) });
  return history;
}

it('keeps time even along the diagram when the speed changes', () => {
  const history = historyOf([4, 4, 1, 1, 1, 1]);
  const times = (stride) => history.diagram(stride).columns.map(({ cooperators }) => cooperators);
  expect(times(4)).toEqual([0, 4, 8, 12]);
  expect(times(1)).toEqual([0, 0, 0, 0, 4, 4, 4, 4, 8, 9, 10, 11, 12]);
  expect([4, 1].map((stride) => history.diagram(stride).sharpFrom)).toEqual([0, 8]);
});

it('scrolls through a long run', () => {
  const { start, end, columns, sharpFrom } = historyOf(new Array(20_000).fill(5)).diagram(5);
  expect(columns).toHaveLength(DIAGRAM_COLUMNS);
  expect([columns[0].cooperators / 10, columns.at(-1).cooperators, end, sharpFrom]).toEqual([
    start,
    100_000,
    10_000.5,
    0,
  ]);
});

const three = (changes) => ({
  ...model(0),
  population: powerLawRing(100, Infinity, Infinity),
  payoffs: {
    kind: 'pairs',
    matrix: [
      [0, 0, 0],
      [1, 1, 1],
      [2, 2, 2],
    ],
  },
  rule: 'best',
  ...changes,
});
/** Fifty of the first strategy, forty of the second and ten of the third. */
const blocks = new Uint8Array(100).fill(1, 0, 50).fill(2, 90);

it('counts every strategy, and takes whole steps where they are synchronous', () => {
  const population = new LivePopulation(three({ timing: 'synchronous' }), 'a');
  const { frames, contest } = population.advance(
    { ...request, sites: blocks, frames: 2, stride: 7, inspect: 2 },
    never,
  );
  // Each border moves one site a step toward the poorer side.
  expect(frames).toMatchObject([
    { trials: 100, counts: [48, 40, 12] },
    { trials: 100, counts: [46, 40, 14] },
  ]);
  expect(contest).toMatchObject({ player: { strategy: 0, shares: [0.5, 0, 0.5] }, chances: [0, 0, 1] });
});

it('stops when several kinds have frozen, and refuses a strategy that the game lacks', () => {
  const population = new LivePopulation(three({ payoffs: { kind: 'pairs', matrix: Array(3).fill([1, 1, 1]) } }), 'a');
  expect(population.advance({ ...request, sites: blocks }, never)).toMatchObject({ absorbed: true, frames: [] });
  expect(() => population.advance({ ...request, sites: blocks.with(0, 3) }, never)).toThrow('3 strategies');
});
