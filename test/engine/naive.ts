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

/** The chance that one trial flips each site. */
export function flipChances(model, s) {
  const { g, rule, omega, mu } = model;
  const n = s.length;
  const f = payoffs(model, s).map((payoff) => Math.exp(omega * payoff));
  return s.map((own, k) => {
    // weights[i]: the chance that this trial updates site k with the strategy of i.
    let weights;
    if (rule === 'birth-death') weights = f.map((fitness, i) => (fitness / total(f)) * g[i][k]);
    else {
      weights = f.map((fitness, i) => g[k][i] * (rule === 'pairwise' ? fitness / (fitness + f[k]) : fitness));
      if (rule === 'pairwise') weights[k] = 1 - total(weights);
      if (rule === 'imitation') weights[k] = f[k] * total(g[k].map((weight) => weight ** 2));
      const sum = total(weights);
      weights = weights.map((weight) => weight / sum / n);
    }
    return total(weights.map((weight, i) => weight * (s[i] === own ? mu : 1 - mu)));
  });
}

/** One death-birth trial, in place. */
export function trial(model, s, random) {
  const k = Math.floor(random() * s.length);
  const weights = payoffs(model, s).map((payoff, i) => model.g[k][i] * Math.exp(model.omega * payoff));
  let mark = random() * total(weights);
  const parent = weights.findIndex((weight) => (mark -= weight) < 0);
  s[k] = random() < model.mu ? 1 - s[parent] : s[parent];
}
