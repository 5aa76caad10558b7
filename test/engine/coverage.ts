import { reference, ringTask, solve, toError, toWidth } from './cases';

const label = ({ n, omega, mu }) => `N = ${n}, ω = ${omega}, μ = ${mu}`;
const abundance = (index, error) => {
  const row = reference('abundance')[index];
  return { name: `abundance to ± ${error}, ${label(row)}`, exact: row.mean, task: ringTask(row, toError(error)) };
};
const threshold = (index, width) => {
  const row = reference('threshold')[index];
  return {
    name: `crossing to a width of ${width}, ${label(row)}`,
    exact: row.crossing,
    task: ringTask(row, toWidth(width)),
  };
};

/** Some goals are met by the first round, and some take several, so that stopping early is put to the test. */
export const COVERAGE_CASES = [
  abundance(5, 0.001),
  abundance(10, 0.00005),
  abundance(2, 0.001),
  abundance(8, 0.004),
  abundance(23, 0.001),
  abundance(3, 0.001),
  abundance(9, 0.001),
  threshold(0, 0.002),
  threshold(1, 0.001),
  threshold(2, 0.005),
  threshold(5, 0.01),
];

/** The share of seeds 1, 2, … whose 95% interval holds the exact value. */
export function coverageOf({ task, exact }, seeds) {
  let covered = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const result = solve({ ...task, seed });
    const isCovered =
      result.kind === 'threshold'
        ? result.low <= exact && exact <= result.high
        : Math.abs(result.mean - exact) <= 1.96 * result.standardError;
    if (isCovered) covered++;
  }
  return covered / seeds;
}
