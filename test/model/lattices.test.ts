import { describe, expect, it } from 'vitest';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { modelOf, taskFor } from '../../src/engine/experiment/task';
import { designProblems } from '../../src/engine/experiment/validate';
import { joinedPieces } from '../../src/engine/model/joining';
import { forEachNeighbour, graphOf, isConnected } from '../../src/engine/model/weights';
import { populationOf, structureNamed, withEdges } from '../../src/engine/structures/stored';
import { theoryOf } from '../../src/engine/theory/theory';
import { modelText } from '../../src/project/export/model-text';
import { pictureOf } from '../../src/figures/picture';
import { expectAgreement } from '../engine/agreement';
import { solve } from '../engine/cases';

const NEAREST = { kind: 'nearest' };
const lattice = (name, edges) => withEdges(structureNamed(name), edges);
const square = (interaction, competition = interaction) => ({
  kind: 'torus',
  interaction,
  competition,
  edges: 'fixed',
});
const firstTask = (design, networks?) => taskFor(design, [...pointsOf(design)][0], networks);

function neighboursOf(population) {
  const { size, competition } = graphOf(population);
  return Array.from({ length: size }, (_, site) => {
    const around = [];
    forEachNeighbour(competition, site, (other) => around.push(other));
    return around;
  });
}

/** Walks of 0, 1, 2… edges that return to their start: the moments of the spectrum. */
function closedWalks(neighbours, start, longest) {
  let counts = neighbours.map((_, site) => Number(site === start));
  return Array.from({ length: longest + 1 }, () => {
    const returned = counts[start];
    counts = neighbours.map((around) => around.reduce((sum, other) => sum + counts[other], 0));
    return returned;
  });
}

/** Sites at distance 1, 2, 3… */
function shells(neighbours, start, furthest) {
  const seen = new Set([start]);
  let shell = [start];
  return Array.from({ length: furthest }, () => {
    shell = shell.flatMap((site) => neighbours[site]).filter((site) => !seen.has(site) && seen.add(site));
    return shell.length;
  });
}

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const upTo = (last) => Array.from({ length: last + 1 }, (_, index) => index);
const total = (list) => list.reduce((a, b) => a + b, 0);
const HONEYCOMB_WALKS = [1, 0, 3, 0, 15, 0, 93];
/** Kagome is the line graph of the honeycomb: its eigenvalues are those of that plus 1, and −2 for a third of them. */
const KAGOME_WALKS = upTo(6).map(
  (n) => (2 * total(upTo(n).map((k) => choose(n, k) * HONEYCOMB_WALKS[k])) + (-2) ** n) / 3,
);

describe.each([
  ['triangular', 144, [1, 0, 6, 12, 90, 360, 2040], [6, 12, 18, 24], (L) => (L - 1) * (3 * L - 1)],
  ['honeycomb', 288, HONEYCOMB_WALKS, [3, 6, 9, 12], (L) => 3 * L * L - 2 * L],
  ['kagome', 432, KAGOME_WALKS, [4, 8, 14, 18], (L) => 6 * L * L - 4 * L + 1],
  ['cubic', 1728, [1, 0, 6, 0, 90, 0, 1860], [6, 18, 38, 66], (L) => 3 * L * L * (L - 1)],
])('the %s lattice', (name, sites, walks, coordination, fixedEdges) => {
  it('has the closed walks and the coordination sequence of the endless one, at its edges too', () => {
    const neighbours = neighboursOf(populationOf(lattice(name, 'periodic'), { side: 12 }));
    expect(neighbours).toHaveLength(sites);
    for (const site of [0, 1, 2, 35, 77, sites - 1]) {
      expect(closedWalks(neighbours, site, 6)).toEqual(walks);
      expect(shells(neighbours, site, 4)).toEqual(coordination);
    }
  });

  it.each([3, 4, 7])('of side %i is simple and regular, and loses only the edges that wrap when fixed', (side) => {
    const [periodic, fixed] = ['periodic', 'fixed'].map((edges) => populationOf(lattice(name, edges), { side }));
    const [all, kept] = [periodic, fixed].map(neighboursOf);
    for (const [site, around] of all.entries()) {
      expect(new Set([site, ...around]).size).toBe(coordination[0] + 1);
      expect(around).toEqual(expect.arrayContaining(kept[site]));
    }
    expect(kept.flat()).toHaveLength(2 * fixedEdges(side));
    expect(isConnected(graphOf(fixed).competition)).toBe(true);
  });

  it.each(['periodic', 'fixed'])('with %s edges is drawn with no site on another, and edges of one length', (kind) => {
    const { x, y, edges, radius } = pictureOf(populationOf(lattice(name, kind), { side: 5 }));
    const apart = (a, b) => Math.hypot(x[a] - x[b], y[a] - y[b]);
    const length = apart(edges[0], edges[1]);
    for (let end = 0; end < edges.length; end += 2) expect(apart(edges[end], edges[end + 1])).toBeCloseTo(length, 4);
    const pairs = upTo(x.length - 1).flatMap((a) => upTo(a - 1).map((b) => apart(a, b)));
    expect(pairs.filter((distance) => distance < 1.01 * length)).toHaveLength(edges.length / 2);
    expect(length).toBeGreaterThan(2 * radius);
    if (kind === 'fixed' && name !== 'cubic') expect(edges).toHaveLength(2 * fixedEdges(5));
  });

  it('has the threshold of any regular graph, (N/k − 2)/(N − 2)', () => {
    const design = createDesign({ structure: lattice(name, 'periodic'), values: { side: [4] } });
    const size = name === 'cubic' ? 64 : sites / 9;
    expect(theoryOf(modelOf(firstTask(design))).coalescence).toBeCloseTo((size / coordination[0] - 2) / (size - 2), 8);
  });
});

describe('a square lattice with fixed edges', () => {
  const KERNELS = [
    [{ kind: 'power', exponent: 2.5 }, (r) => r ** -2.5],
    [{ kind: 'power', exponent: Infinity }, (r) => Number(r === 1)],
    [{ kind: 'exponential', range: 1.5 }, (r) => Math.exp((1 - r) / 1.5)],
    [{ kind: 'gaussian', range: 2 }, (r) => Math.exp((1 - r * r) / 8)],
    [{ kind: 'nearest', count: 8 }, (r) => Number(r < 1.5)],
    [{ kind: 'nearest', count: 20 }, (r) => Number(r < 2.3)],
    [{ kind: 'table', weights: [3, 0, 2] }, (r) => [3, 0, 2][Math.ceil(r) - 1] ?? 0],
  ];
  const rawMatrix = (side, weightAt) =>
    upTo(side * side - 1).map((a, _, all) =>
      all.map((b) =>
        a === b
          ? 0
          : weightAt(Math.sqrt(((a % side) - (b % side)) ** 2 + (Math.floor(a / side) - Math.floor(b / side)) ** 2)),
      ),
    );

  it.each(KERNELS)('weighs sites by their distance in the plane, for %j', (kernel, weightAt) => {
    for (const side of [5, 8]) {
      const { interaction } = graphOf({ kind: 'bounded', side, interaction: kernel, competition: KERNELS[0][0] });
      rawMatrix(side, weightAt).forEach((expected, site) => {
        const row = expected.map(() => 0);
        forEachNeighbour(interaction, site, (other, weight) => (row[other] += weight));
        expect(interaction.strength[site]).toBeCloseTo(total(expected), 10);
        expect(row).toEqual(expected.map((weight) => expect.closeTo(weight / total(expected), 12)));
      });
    }
  });

  it.each(['death-birth', 'birth-death', 'imitation', 'pairwise'])(
    'gives under %s what the same weights give as imported networks, simulated and exact',
    (kind) => {
      const networkOf = (exponent) => {
        const pairs = rawMatrix(3, (r) => r ** -exponent).flatMap((row, a) => row.slice(0, a).map((w, b) => [a, b, w]));
        const [from, to, weight] = upTo(2).map((part) => pairs.map((pair) => pair[part]));
        return { name: 'plane', labels: upTo(8).map(String), from, to, weight };
      };
      const values = { side: [3], alpha: [1], beta: [3], omega: [2], mu: [0.02], cost: [0.1] };
      const design = createDesign({
        structure: square({ kind: 'power' }),
        rules: [{ kind }],
        values,
        method: { kind: 'exact' },
      });
      const imported = { ...design, structure: { kind: 'network', interaction: 'a', competition: 'g' } };
      const { mean } = solve(firstTask(imported, { a: networkOf(1), g: networkOf(3) }));
      expect(solve(firstTask(design)).mean).toBeCloseTo(mean, 9);
      expectAgreement(solve(firstTask({ ...design, method: precisionMethod(0.002) })), mean);
    },
  );

  it('has the theory of a network, which the exact threshold nears, and not that of the torus', () => {
    const design = createDesign({
      structure: square(NEAREST),
      values: { side: [3], omega: [1e-5] },
      question: { kind: 'threshold', definition: 'fixation', width: 0.01 },
      method: { kind: 'exact' },
    });
    const theory = theoryOf(modelOf(firstTask(design), { cost: 0 }));
    expect(theory.finiteSize).toBeUndefined();
    expect(solve(firstTask(design)).estimate).toBeCloseTo(theory.coalescence, 4);
  });
});

it.each([
  [square({ kind: 'power' }), { side: [56] }, undefined],
  [square({ kind: 'power' }), { side: [10, 57] }, /at L = 57 .* up to L = 56/],
  [square({ kind: 'power' }), { side: [1000], alpha: [Infinity], beta: [Infinity] }, undefined],
  [square(NEAREST), { side: [1000], interactionNeighbours: [8] }, undefined],
  [square(NEAREST), { side: [1000], interactionNeighbours: [12] }, /more than 5,000,000/],
  [square(NEAREST), { interactionNeighbours: [6] }, /Try 4 or 8/],
  [square({ kind: 'table', weights: [0, 0, 1] }), { side: [3] }, /without any neighbour/],
  [{ ...structureNamed('ring'), edges: 'fixed' }, {}, /Only a lattice/],
  [{ ...structureNamed('star'), edges: 'fixed' }, {}, /Only a lattice/],
  [structureNamed('cubic'), { side: [100] }, undefined],
  [structureNamed('cubic'), { side: [101] }, /1,030,301 sites/],
])('%j with %j is refused as %s', (structure, values, message) => {
  const [problem] = designProblems(createDesign({ structure, values }));
  expect(problem?.message).toEqual(message && expect.stringMatching(message));
});

describe('an Erdős–Rényi network', () => {
  const drawn = (n, degree, seed) => populationOf({ kind: 'generated', family: 'erdos-renyi', seed }, { n, degree });

  it('has Poisson degrees, and as many added edges as a random graph has small trees', () => {
    const [size, k] = [40_000, 4];
    const population = drawn(size, k, 1);
    const neighbours = neighboursOf(population);
    const joined = joinedPieces(population);
    expect(neighbours.flat()).toHaveLength(size * k + 2 * joined);
    expect(neighbours.every((around, site) => new Set([site, ...around]).size === around.length + 1)).toBe(true);
    expect(isConnected(graphOf(population).competition)).toBe(true);
    const trees = size * (Math.exp(-k) + (k / 2) * Math.exp(-2 * k) + ((k * k) / 2) * Math.exp(-3 * k));
    expect(Math.abs(joined - trees)).toBeLessThan(4 * Math.sqrt(trees));
    // An added edge raises the degree of a random site, which adds its chance to the variance.
    const degrees = neighbours.map(({ length }) => length);
    const squares = total(degrees.map((degree) => degree * degree)) / size;
    expect(Math.abs(squares - (k * k + k + ((2 * k + 2) * joined) / size))).toBeLessThan(4 * k * Math.sqrt(2 / size));
  });

  it('is complete at the greatest degree', () => {
    expect(neighboursOf(drawn(9, 8, 1)).flat()).toHaveLength(72);
    expect(joinedPieces(drawn(9, 8, 1))).toBe(0);
  });

  it('says in the methods text how many pieces were joined', () => {
    const design = createDesign({ structure: structureNamed('erdos-renyi'), values: { n: [1000] } });
    const added = neighboursOf(drawn(1000, 4, 1)).flat().length / 2 - 2000;
    expect(modelText(design, {})).toContain(`Each of ${added} isolated sites or separate pieces was joined`);
  });
});
