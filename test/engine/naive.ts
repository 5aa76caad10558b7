// The model written out as its definition reads, sharing no code with the engine.

export function ringMatrix(n, exponent) {
  return scaled(
    Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => {
        const r = Math.min(Math.abs(i - j), n - Math.abs(i - j));
        return r === 0 ? 0 : r === 1 ? 1 : r ** -exponent;
      }),
    ),
  );
}

export function torusMatrix(side, weightAt) {
  const gap = (a, b) => Math.min(Math.abs(a - b), side - Math.abs(a - b));
  const distance = (i, j) => Math.hypot(gap(i % side, j % side), gap(Math.floor(i / side), Math.floor(j / side)));
  const sites = [...Array(side * side).keys()];
  return scaled(sites.map((i) => sites.map((j) => (i === j ? 0 : weightAt(distance(i, j))))));
}

export function edgeMatrix(edges) {
  const n = 1 + Math.max(...edges.flatMap(([i, j]) => [i, j]));
  const matrix = Array.from({ length: n }, () => Array(n).fill(0));
  for (const [i, j, weight] of edges) matrix[i][j] = matrix[j][i] = weight;
  return scaled(matrix);
}

const total = (values) => values.reduce((a, b) => a + b, 0);
const scaled = (matrix) => matrix.map((row) => row.map((weight) => weight / total(row)));

export function payoffs({ a, payoffs: [R, S, T, P] }, s) {
  return s.map((own, i) => total(a[i].map((weight, j) => weight * (own ? (s[j] ? R : S) : s[j] ? T : P))));
}

const normalised = (weights) => weights.map((weight) => weight / total(weights) / weights.length);

/** For each rule, from the fitnesses f: the chance that one trial updates site k with the strategy of each i. */
const UPDATES = {
  'death-birth': (g, f, k) => normalised(f.map((fitness, i) => g[k][i] * fitness)),
  'birth-death': (g, f, k) => f.map((fitness, i) => (fitness / total(f)) * g[i][k]),
  imitation: (g, f, k) =>
    normalised(f.map((fitness, i) => fitness * (i === k ? total(g[k].map((weight) => weight ** 2)) : g[k][i]))),
  pairwise(g, f, k) {
    const copied = f.map((fitness, i) => (g[k][i] * fitness) / (fitness + f[k]));
    return normalised(copied.with(k, 1 - total(copied)));
  },
};

/** The chance that one trial flips each site. */
export function flipChances(model, s) {
  const { g, rule, omega, mu } = model;
  if (!Object.hasOwn(UPDATES, rule)) throw new Error(`Write out the rule "${rule}" in the naive model.`);
  const f = payoffs(model, s).map((payoff) => Math.exp(omega * payoff));
  return s.map((own, k) => total(UPDATES[rule](g, f, k).map((chance, i) => chance * (s[i] === own ? mu : 1 - mu))));
}

/** One death-birth trial, in place. */
export function trial(model, s, random) {
  if (model.rule !== 'death-birth') throw new Error('The naive trial is death-birth only.');
  const k = Math.floor(random() * s.length);
  const weights = payoffs(model, s).map((payoff, i) => model.g[k][i] * Math.exp(model.omega * payoff));
  let mark = random() * total(weights);
  const parent = weights.findIndex((weight) => (mark -= weight) < 0);
  s[k] = random() < model.mu ? 1 - s[parent] : s[parent];
}
