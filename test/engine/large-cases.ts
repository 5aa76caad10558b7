import { designTask, ringTask, solve, toError, torusTask } from './cases';

/** The weak-selection abundance on a ring of power laws, by direct sums and without the code under test. */
function weakAbundance({ n, alpha, beta, cost, omega, mu }) {
  const spectrum = (exponent) => {
    const distance = (site) => Math.min(site, n - site);
    const row = Array.from({ length: n }, (_, site) =>
      site === 0 ? 0 : distance(site) === 1 ? 1 : distance(site) ** -exponent,
    );
    const total = row.reduce((sum, weight) => sum + weight);
    return row.map(
      (_, k) => row.reduce((sum, weight, site) => sum + weight * Math.cos((2 * Math.PI * k * site) / n), 0) / total,
    );
  };
  const [a, g, keep] = [spectrum(alpha), spectrum(beta), 1 - 2 * mu];
  const over = (term) => g.reduce((sum, value, k) => sum + term(value, k) / (1 - keep * value), 0);
  return 0.5 + ((omega * keep) / (8 * mu)) * (over((value, k) => (1 - value ** 2) * (a[k] - cost)) / over(() => 1));
}

function atTinySelection(name, values) {
  const point = { omega: 1e-5, ...values };
  return {
    name,
    task: ringTask(point, toError(0.01)),
    truth: () => weakAbundance(point),
  };
}

/** The reference has a seed of its own, and about a tenth of the error. */
function againstLongRun(name, task) {
  const truth = () => solve({ ...task, seed: 0, ...toError(solve(task).standardError / 10) }).mean;
  return { name, task, truth };
}

const loosely = toError(0.02);
const scaleFree = { kind: 'generated', family: 'scale-free', seed: 1 };

/** Populations whose first look comes early, each asked for so little that it stops there. */
export const LARGE_CASES = [
  atTinySelection('ring of 1,024, α = β = 2, ω = 10⁻⁵, μ = 0.01', { n: 1024, alpha: 2, beta: 2, cost: 0.4, mu: 0.01 }),
  atTinySelection('ring of 1,000, α = β = ∞, ω = 10⁻⁵, μ = 0.001', {
    n: 1000,
    alpha: Infinity,
    beta: Infinity,
    cost: 0.2,
    mu: 0.001,
  }),
  againstLongRun(
    'snowdrift, 32 × 32, pairwise, ω = 10, μ = 0.001',
    torusTask('snowdrift', 'pairwise', { side: 32, cost: 0.5, omega: 10 }, loosely),
  ),
  againstLongRun(
    'ring of 1,000, α = β = ∞, c = ½, ω = 1, μ = 0.003',
    ringTask({ n: 1000, alpha: Infinity, beta: Infinity, cost: 0.5, omega: 1, mu: 0.003 }, loosely),
  ),
  againstLongRun(
    'ring of 256, α = β = 2, c = 0.19, ω = 1, μ = 0.003',
    ringTask({ n: 256, cost: 0.19, omega: 1, mu: 0.003 }, loosely),
  ),
  againstLongRun(
    'scale-free of 1,000, c = 0.1, ω = 1, μ = 0.01',
    designTask({
      structure: scaleFree,
      values: { n: [1000], degree: [4], cost: [0.1], omega: [1], mu: [0.01] },
      ...loosely,
    }),
  ),
];
