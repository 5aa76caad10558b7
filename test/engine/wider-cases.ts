import { seededRandom } from '../../src/engine/math/random';
import { modelProblem } from '../../src/engine/model/problems';
import { networkOf, reference } from './cases';

export function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** The formulas of wider.json, written out. */
const CELLS = {
  b: ({ b }) => b,
  s: ({ s }) => s,
  a: ({ a }) => a,
  '-a': ({ a }) => -a,
  'a^2': ({ a }) => a * a,
  'b - c': ({ b, c }) => b - c,
  'b - c/2': ({ b, c }) => b - c / 2,
  '-c': ({ c }) => -c,
  'r*nC/G - 1': ({ r }, [nC, nD]) => (r * nC) / (nC + nD) - 1,
  'r*nC/G': ({ r }, [nC, nD]) => (r * nC) / (nC + nD),
  'r*(nC + nP)/G - 1': ({ r }, [nC, nD, nP]) => (r * (nC + nP)) / (nC + nD + nP) - 1,
  'r*(nC + nP)/G - fine*nP': ({ r, fine }, [nC, nD, nP]) => (r * (nC + nP)) / (nC + nD + nP) - fine * nP,
  'r*(nC + nP)/G - 1 - fee*min(nD, 2)': ({ r, fee }, [nC, nD, nP]) =>
    (r * (nC + nP)) / (nC + nD + nP) - 1 - fee * Math.min(nD, 2),
};

export const onEdges = (edges) => ({ kind: 'network', interaction: networkOf(edges), competition: networkOf(edges) });

/** Each row of wider.json as a model, with its stationary shares. */
export const WIDER = reference('wider').map((row, index) => {
  const { rule, accounting, timing, selfPlay, fitness, omega = 0, stationary } = row;
  const value = (cell, counts) => (Number.isNaN(Number(cell)) ? CELLS[cell](row.set, counts) : Number(cell));
  const payoffs = row.matrix
    ? { kind: 'pairs', matrix: row.matrix.map((cells) => cells.map((cell) => value(cell))) }
    : { kind: 'groups', strategies: row.group.length, payoff: (own, counts) => value(row.group[own], counts) };
  const model = { population: onEdges(row.edges), payoffs, rule, accounting, timing, selfPlay, fitness, omega };
  return { name: `${index}: ${timing} ${rule}`, model: { ...model, mu: stationary.mu }, shares: stationary.shares };
});

function latticeKernel(kind, oneOf) {
  const [exponent, weights] = [
    oneOf([0.5, 2]),
    oneOf([
      [2, 0.5],
      [0, 3, 1],
    ]),
  ];
  if (kind === 'power') return [{ kind, exponent }, (r) => r ** -exponent];
  if (kind === 'table') return [{ kind, weights }, (r) => weights[Math.ceil(r) - 1] ?? 0];
  if (kind === 'all') return [{ kind: 'power', exponent: 0 }, () => 1];
  return [{ kind: 'power', exponent: Infinity }, (r) => Number(r === 1)];
}

const table = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));

/** The raw weights of a list of edges, for the naive model. */
export const weightsOf = (size, edges) =>
  table(size, (i, j) => edges.find(([from, to]) => from === Math.min(i, j) && to === Math.max(i, j))?.[2] ?? 0);

/** A lattice with these two kernels, each given with its weight at a distance. */
function latticeWith(rows, columns, kernels) {
  const gap = (a, b, side) => Math.min(Math.abs(a - b), side - Math.abs(a - b));
  const distance = (i, j) =>
    Math.hypot(gap(i % columns, j % columns, columns), gap(Math.floor(i / columns), Math.floor(j / columns), rows));
  const [w, rivals] = kernels.map(([, weightAt]) =>
    table(rows * columns, (i, j) => (i === j ? 0 : weightAt(distance(i, j)))),
  );
  return {
    population: { kind: 'lattice', rows, columns, interaction: kernels[0][0], competition: kernels[1][0] },
    w,
    rivals,
  };
}

/** A population, and its raw weights for the naive model. */
function randomPopulation(random, oneOf, equal) {
  if (random() < 0.4) {
    const [size, density] = oneOf([
      [7, 0.3],
      [12, 0.2],
      [24, 0.9],
    ]);
    const [a, g] = [equal ? [3] : oneOf([[1], [0.2, 1, 4]]), oneOf([[1], [0.2, 1, 4]])].map((weights) =>
      table(size, (i, j) => (j < i && (j === i >> 1 || random() < density) ? [[j, i, oneOf(weights)]] : [])).flat(2),
    );
    const [w, rivals] = [a, g].map((edges) => weightsOf(size, edges));
    return { population: { kind: 'network', interaction: networkOf(a), competition: networkOf(g) }, w, rivals };
  }
  const [rows, columns] = oneOf([
    [1, 9],
    [1, 37],
    [4, 4],
    [6, 6],
  ]);
  const any = ['power', 'power', 'table', 'all', 'nearest'];
  const kernels = [equal ? ['all', 'nearest'] : any, any].map((kinds) => latticeKernel(oneOf(kinds), oneOf));
  return latticeWith(rows, columns, kernels);
}

/**
 * Any model that makes sense, with strategies for its sites. Whole payoffs make ties common. `narrowed` may give the
 * `counts` of strategies, a `population` drawn like `randomPopulation`, and `settings` to draw in place of the usual.
 */
export function randomSituation(index, narrowed = {}) {
  const random = seededRandom(`situation ${index}`);
  const oneOf = (list) => list[Math.floor(list.length * random())];
  for (;;) {
    const inGroups = random() < 0.3;
    const q = oneOf(narrowed.counts ?? (inGroups ? [2, 3, 4] : [2, 3, 3, 5, 8]));
    const isWhole = random() < 0.4;
    const cell = () => (isWhole ? oneOf([-1, 0, 1]) : 2 * random() - 1);
    const matrix = Array.from({ length: q }, () => Array.from({ length: q }, cell));
    const payoff = (own, counts) =>
      matrix[own].reduce((sum, worth, other) => sum + (worth * Math.min(counts[other], 2 + other)) / counts[own], 0);
    const model = {
      ...(narrowed.population ?? randomPopulation)(random, oneOf, inGroups),
      payoffs: inGroups ? { kind: 'groups', strategies: q, payoff } : { kind: 'pairs', matrix },
      rule: oneOf(['death-birth', 'birth-death', 'imitation', 'pairwise', 'best', 'proportional']),
      accounting: oneOf(['average', 'sum']),
      selfPlay: random() < 0.3,
      fitness: oneOf(['exponential', 'linear']),
      timing: oneOf(['asynchronous', 'asynchronous', 'synchronous']),
      omega: oneOf([0.1, 0.7, 3]),
      mu: oneOf([0, 0.05]),
      ...narrowed.settings?.(oneOf),
    };
    if (modelProblem(model)) continue;
    // The loop takes short cuts where neighbours, or all sites, are alike.
    const [usual, mixed] = [Math.floor(q * random()), oneOf([0, 0.2, 1, 1])];
    const strategies = model.w.map(() => (random() < mixed ? Math.floor(q * random()) : usual));
    return { model: mixed > 0 ? model : { ...model, mu: 0.3 }, strategies };
  }
}

/** The rules whose trials the general loop can skip. */
export const duelSettings = (oneOf) => ({
  rule: oneOf(['pairwise', 'pairwise', 'proportional']),
  timing: 'asynchronous',
});

/** Two strategies on a square lattice with four or eight neighbours. */
export function gridSituation(index) {
  const population = (_, oneOf, inGroups) => {
    const count = inGroups ? 4 : oneOf([4, 8]);
    const kernel = [{ kind: 'nearest', count }, (r) => Number(r <= (count === 4 ? 1 : 1.5))];
    return latticeWith(oneOf([8, 9, 10, 11]), oneOf([8, 9]), [kernel, kernel]);
  };
  return randomSituation(`on a grid ${index}`, { counts: [2], population, settings: duelSettings });
}
