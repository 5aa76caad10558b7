// The wider model as its definition reads, sharing no code with the engine. `w` and `rivals` are raw weights, and `s`
// holds the strategies in the game's order.

const total = (values) => values.reduce((a, b) => a + b, 0);
const scaled = (row) => row.map((weight) => weight / total(row));
const countOf = ({ payoffs }) => payoffs.strategies ?? payoffs.matrix.length;
const withSelf = ({ w, selfPlay }, i) => w[i].with(i, selfPlay ? 1 : 0);

export function payoffsIn(model, s) {
  const { w, payoffs, accounting } = model;
  const groupOf = (host) => [...s.keys()].filter((j) => j === host || w[host][j] > 0);
  const makeUps = s.map((_, host) =>
    Array.from({ length: countOf(model) }, (_, kind) => groupOf(host).filter((j) => s[j] === kind).length),
  );
  return s.map((own, i) => {
    const weights = payoffs.matrix ? withSelf(model, i) : s.map((_, host) => Number(host === i || w[host][i] > 0));
    const from = (j) => (payoffs.matrix ? payoffs.matrix[own][s[j]] : payoffs.payoff(own, makeUps[j]));
    return total(weights.map((weight, j) => weight && weight * from(j))) / (accounting === 'sum' ? 1 : total(weights));
  });
}

/** For each rule: how often in a step site k takes the strategy of each site. */
const PARENTS = {
  'death-birth': ({ g, f }, k) => scaled(f.map((fitness, i) => g[k][i] * fitness)),
  'birth-death': ({ g, f }, k) => scaled(f).map((share, i) => f.length * share * g[i][k]),
  imitation: ({ g, f }, k) =>
    scaled(f.map((fitness, i) => fitness * (i === k ? total(g[k].map((x) => x * x)) : g[k][i]))),
  pairwise({ g, f }, k) {
    const copied = f.map((fitness, i) => (g[k][i] * fitness) / (fitness + f[k]));
    return copied.with(k, 1 - total(copied));
  },
  best({ g, earned }, k) {
    const top = Math.max(...earned.filter((_, i) => g[k][i] > 0));
    return scaled(
      earned.map((payoff, i) => Number(top > earned[k] + 1e-9 ? g[k][i] > 0 && payoff >= top - 1e-9 : i === k)),
    );
  },
  proportional({ g, earned, model }, k) {
    const cells = model.payoffs.matrix.flat();
    const strength = (i) => (model.accounting === 'sum' ? total(withSelf(model, i)) : 1);
    const copied = earned.map((payoff, i) => {
      const span = Math.max(strength(i), strength(k)) * (Math.max(...cells) - Math.min(...cells));
      return span && g[k][i] * Math.min(1, Math.max(0, (payoff - earned[k]) / span));
    });
    return copied.with(k, 1 - total(copied));
  },
};

/** How often in a step each site is updated and then holds each strategy. */
export function outcomesIn(model, s) {
  const { omega, mu, fitness, rule } = model;
  const q = countOf(model);
  const earned = payoffsIn(model, s);
  const middle = (Math.max(...earned) + Math.min(...earned)) / 2;
  const f = earned.map((payoff) => (fitness === 'linear' ? 1 + omega * payoff : Math.exp(omega * (payoff - middle))));
  const g = model.rivals.map(scaled);
  return s.map((_, k) => {
    const parents = PARENTS[rule]({ g, f, earned, model }, k);
    return Array.from({ length: q }, (_, kind) =>
      total(parents.map((rate, i) => rate * (s[i] === kind ? 1 - mu : mu / (q - 1)))),
    );
  });
}
