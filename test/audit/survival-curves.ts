// The survival search against chances of extinction that are given by a formula, so that their ½ is known.
import { seededRandom } from '../../src/engine/math/random';
import { nextStep, noteRuns, openSurvival, type SurvivalFinding } from '../../src/engine/sampling/survival-search';

const logistic = (t: number): number => 1 / (1 + Math.exp(-t));

/** Rises from `floor` to `ceiling`, and is ½ at 0. */
function between(floor: number, ceiling: number): (t: number) => number {
  const shift = Math.log((0.5 - floor) / (ceiling - 0.5));
  return (t) => floor + (ceiling - floor) * logistic(t + shift);
}

/** Each passes ½ at 0, and is about 1 wide. */
export const CURVES: Record<string, (t: number) => number> = {
  logistic,
  // Within 0.001 of the normal distribution.
  probit: (t) => logistic(t + 0.0175 * t ** 3),
  Gumbel: (t) => 1 - 2 ** -Math.exp(0.72 * t),
  'heavy tails': (t) => 0.5 + Math.atan(0.8 * t) / Math.PI,
  'kink, slopes 1 to 3': (t) => logistic(t < 0 ? t / 2 : 1.5 * t),
  'levels off at 0.6': between(0, 0.6),
  'from 0.4 to 0.6': between(0.4, 0.6),
  'step from 0 to 1': (t) => Number(t > 0),
  'step from 0.1 to 0.6': (t) => (t > 0 ? 0.6 : 0.1),
};

const SCAN = Array.from({ length: 9 }, (_, index) => index / 8);

export type Searched = SurvivalFinding & { runs: number; rounds: number };

/** One finding for each of the falling widths: a narrower search begins with the same runs. */
export function searchCurve(extinction: (at: number) => number, widths: number[], random: () => number): Searched[] {
  let [state, rounds] = [openSurvival(SCAN, false), 0];
  return widths.map((width) => {
    for (; ; rounds++) {
      const next = { ...state };
      const { finding, probes } = nextStep(next, { scan: SCAN, width, fewestRuns: 0, mostScanRuns: 16_384 });
      if (probes.length === 0) return { ...finding, runs: state.runs, rounds };
      state = next;
      for (const { at, runs } of probes) {
        let survived = 0;
        for (let run = 0, chance = extinction(at); run < runs; run++) survived += Number(random() >= chance);
        noteRuns(state, { at, runs, survived });
      }
    }
  });
}

export interface Coverage {
  covered: number;
  runs: number;
  rounds: number;
}

/**
 * Each seed draws the threshold, the direction, and a transition between `least` and `most` of the range wide. `widths`
 * are in units of that.
 */
export function curveCoverage(name: string, [least, most]: number[], widths: number[], seeds: number): Coverage[] {
  const totals = widths.map(() => ({ covered: 0, runs: 0, rounds: 0 }));
  for (let seed = 1; seed <= seeds; seed++) {
    const random = seededRandom(`${name} ${least} ${seed}`);
    const [truth, side] = [0.1 + 0.8 * random(), random() < 0.5 ? 1 : -1];
    const scale = least * (most / least) ** random();
    const asked = widths.map((width) => width * scale);
    searchCurve((at) => CURVES[name]((side * (at - truth)) / scale), asked, random).forEach((found, index) => {
      totals[index].covered += Number(found.outcome === 'found' && found.low! <= truth && truth <= found.high!) / seeds;
      totals[index].runs += found.runs / seeds;
      totals[index].rounds += found.rounds / seeds;
    });
  }
  return totals;
}
