import { describe, expect, it } from 'vitest';
import { generateEdges, generatorProblem } from '../../src/engine/model/generators';
import { graphOf, isConnected } from '../../src/engine/model/weights';

const recipe = (generator, changes = {}) => ({
  kind: 'generated',
  generator,
  size: 60,
  degree: 4,
  rewiring: 0.2,
  seed: 1,
  ...changes,
});
const pairsOf = ({ from, to }) => from.map((site, edge) => `${Math.min(site, to[edge])} ${Math.max(site, to[edge])}`);
const degreesOf = (given) => [...graphOf(given).competition.strength];

describe.each(['random-regular', 'small-world', 'scale-free', 'star', 'complete'])('%s', (generator) => {
  it.each([
    [60, 4],
    [5, 4],
    [30, 2],
    [12, 10],
  ])('is simple and connected with %i sites and degree %i', (size, degree) => {
    const given = recipe(generator, { size, degree });
    const edges = generateEdges(given);
    const expected = { star: size - 1, complete: (size * (size - 1)) / 2 }[generator] ?? (size * degree) / 2;
    expect(edges.from).toHaveLength(expected);
    expect(new Set(pairsOf(edges)).size).toBe(expected);
    expect(edges.from.some((site, edge) => site === edges.to[edge])).toBe(false);
    expect(isConnected(graphOf(given).competition)).toBe(true);
  });
});

it.each(['random-regular', 'small-world', 'scale-free'])('%s follows its seed', (generator) => {
  expect(generateEdges(recipe(generator))).toEqual(generateEdges(recipe(generator)));
  expect(graphOf(recipe(generator, { seed: 2 }))).not.toEqual(graphOf(recipe(generator)));
});

it('draws regular networks uniformly: 10 of the 70 cubic graphs on six labelled sites have no triangle', () => {
  const draws = 1400;
  let bipartite = 0;
  for (let seed = 0; seed < draws; seed++) {
    const given = recipe('random-regular', { size: 6, degree: 3, seed });
    expect(degreesOf(given)).toEqual([3, 3, 3, 3, 3, 3]);
    const pairs = pairsOf(generateEdges(given));
    const [a, b, c] = [1, 2, 3, 4, 5].filter((site) => pairs.includes(`0 ${site}`));
    if (![`${a} ${b}`, `${a} ${c}`, `${b} ${c}`].some((pair) => pairs.includes(pair))) bipartite++;
  }
  expect(Math.abs(bipartite - draws / 7)).toBeLessThan(3.5 * Math.sqrt((draws * 6) / 49));
});

it('rewires the share of edges that was asked for', () => {
  const { from, to } = generateEdges(recipe('small-world', { size: 5000 }));
  const moved = from.filter((site, edge) => (to[edge] - site + 5000) % 5000 > 2).length;
  expect(Math.abs(moved - 2000)).toBeLessThan(3.5 * Math.sqrt(10000 * 0.2 * 0.8));
});

it('gives a scale-free network the degrees 2m(m + 1) / k(k + 1)(k + 2)', () => {
  const degrees = degreesOf(recipe('scale-free', { size: 20000 }));
  for (const k of [2, 3, 6]) {
    expect(degrees.filter((degree) => degree === k).length / 20000).toBeCloseTo(12 / (k * (k + 1) * (k + 2)), 1.7);
  }
});

it.each([
  [recipe('random-regular', { size: 7, degree: 3 }), /must be even/],
  [recipe('small-world', { degree: 5 }), /Try 4 or 6/],
  [recipe('scale-free', { size: 4 }), /cannot have 4 neighbours/],
  [recipe('complete', { size: 100000 }), /ring with both exponents 0/],
])('refuses an impossible network (%#)', (given, message) => {
  expect(generatorProblem(given)).toMatch(message);
  expect(() => graphOf(given)).toThrow(message);
});
