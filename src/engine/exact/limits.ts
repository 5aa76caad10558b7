export const MAX_CONFIGURATIONS = 65_536;

export function mostExactSites(strategies: number): number {
  let sites = 0;
  for (let configurations = strategies; configurations <= MAX_CONFIGURATIONS; configurations *= strategies) sites++;
  return sites;
}

/** Why the full chain of a population is too large to solve, if it is. */
export function exactSizeProblem(strategies: number, sites: number): string | undefined {
  const most = mostExactSites(strategies);
  if (sites <= most) return undefined;
  const given = strategies > 2 ? ` with ${strategies} strategies` : '';
  return `The exact method works for up to ${most} sites${given}, not ${sites.toLocaleString('en')}: use a smaller population, or simulate.`;
}
