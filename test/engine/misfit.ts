/** Chernoff's bound on the chance of a count so far from its mean, as a logarithm. */
const surprise = (count, mean) => mean - count + (count && count * Math.log(count / Math.max(mean, 1e-300)));

/** The greatest surprise, and a z score for all together, when events are counted against their expected numbers. */
export function misfit(cells) {
  const large = cells.filter(({ variance }) => variance > 20);
  const chiSquare = large.reduce((sum, { count, mean, variance }) => sum + (count - mean) ** 2 / variance, 0);
  const freedom = large.length;
  const z = freedom && (Math.cbrt(chiSquare / freedom) - 1 + 2 / 9 / freedom) / Math.sqrt(2 / 9 / freedom);
  return { worst: Math.max(...cells.map(({ count, mean }) => surprise(count, mean))), z };
}
