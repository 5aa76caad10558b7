/** A mean with its standard error: an error bar, or the band that error bars are read against. */
export interface Level {
  mean: number;
  standardError: number;
}

export interface CostLevel extends Level {
  cost: number;
  converged: boolean;
}

/** [c_min, c_max]. A side that the grid does not reach is open: null. */
export interface Bracket {
  low: number | null;
  high: number | null;
}

/** The last cost of the opening run of bars that are clear of the band. */
function lastClear(levels: CostLevel[], isClear: (level: CostLevel) => boolean): number | null {
  let cost: number | null = null;
  for (const level of levels) {
    if (!isClear(level)) break;
    if (level.converged) cost = level.cost;
  }
  return cost;
}

/**
 * c_min is the largest cost at and below which every bar lies wholly above the band, c_max the smallest at and above
 * which every bar lies wholly below it. `levels` are in order of cost. A point that has not converged can widen the
 * bracket but is never one of its ends, since its bar may be too small.
 */
export function bracketOf(levels: CostLevel[], band: Level): Bracket {
  const [bottom, top] = [band.mean - band.standardError, band.mean + band.standardError];
  return {
    low: lastClear(levels, ({ mean, standardError }) => mean - standardError > top),
    high: lastClear(levels.toReversed(), ({ mean, standardError }) => mean + standardError < bottom),
  };
}
