// Where a chance crosses ½, from runs that each said yes or no. It is taken to rise or fall steadily, and no more: a
// fitted curve would need fewer runs, but misses a step or a shoulder near ½ up to half of the time.
import { log } from '../math/portable';
import { sum } from '../math/statistics';

/** The runs made at one position. */
export interface Outcomes {
  at: number;
  runs: number;
  survived: number;
}

export interface Span {
  low: number;
  high: number;
}

/** No chance is fitted beyond this, so that a few runs that agree by luck rule nothing out. */
const SUREST = 0.9;

/**
 * Twice the log likelihood ratio at which a place is ruled out. It is set by simulation, for the way that the survival
 * search places its runs and stops: `bench -- survival` measures the coverage that follows.
 */
function criticalRatio(runs: number): number {
  return Math.max(3.4, 5.3 - 14 / Math.sqrt(runs));
}

interface Block {
  runs: number;
  hits: number;
  /** The log likelihood of this block and those before it, against fair coins. */
  free: number;
  /** The same, if no chance may be below ½. */
  held: number;
}

/** For the first 0, 1, 2… points, the best fit of a chance that never rises (by pooling adjacent violators). */
function fallingFits(points: Pick<Block, 'runs' | 'hits'>[]): Block[] {
  const blocks: Block[] = [{ runs: 0, hits: 0, free: 0, held: 0 }];
  const fits = [blocks[0]];
  for (let { runs, hits } of points) {
    let before = blocks[blocks.length - 1];
    for (; before.hits * runs < hits * before.runs; before = blocks[blocks.length - 1]) {
      [runs, hits] = [runs + before.runs, hits + before.hits];
      blocks.pop();
    }
    const chance = Math.min(SUREST, Math.max(1 - SUREST, hits / runs));
    const gain = hits * log(2 * chance) + (runs - hits) * log(2 - 2 * chance);
    blocks.push({ runs, hits, free: before.free + gain, held: before.held + (chance > 0.5 ? gain : 0) });
    fits.push(blocks[blocks.length - 1]);
  }
  return fits;
}

/** The places `within` that a likelihood ratio test does not rule out: a 95% interval. */
export function halfChance(tried: Outcomes[], survivesBelow: boolean, within: Span): Span {
  const points = tried
    .filter(({ at, runs }) => runs > 0 && at >= within.low && at <= within.high)
    .map(({ at, runs, survived }) => ({ at, runs, hits: survivesBelow ? survived : runs - survived }))
    .sort((a, b) => a.at - b.at);
  const below = fallingFits(points);
  const above = fallingFits(points.map(({ runs, hits }) => ({ runs, hits: runs - hits })).reverse()).reverse();
  const { free } = below[points.length];
  const critical = criticalRatio(sum(points.map(({ runs }) => runs)));
  const isPossible = below.map(({ held }, count) => 2 * (free - held - above[count].held) < critical);
  return {
    low: points[isPossible.indexOf(true) - 1]?.at ?? within.low,
    high: points[isPossible.lastIndexOf(true)]?.at ?? within.high,
  };
}
