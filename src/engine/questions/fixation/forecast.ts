import { log, square } from '../../math/portable';
import type { Model } from '../../model/model';
import { driftInterval, firstAttempts, FixationAttempts, type FixationGoal } from '../../sampling/fixation';
import { loopChoices, shapeOf } from '../../simulators/choice';
import { inSlices, type Sketch } from '../../tasks/sketch';

/** The drift divides the variance by 1 + this/spread², on a ring of 64 from ω = 0.02 to 1. */
const DRIFT_GAIN = 4.5;
/** Looks come after 30% more attempts each. */
const OVERSHOOT = 1.15;

export function fixationCycles(model: Model, error: number, maxTrials: number, measurements: number): number {
  const { size, competitors, isRing, spread } = shapeOf(model);
  const hasDrift = driftInterval(model) !== undefined;
  const gain = hasDrift ? 1 + DRIFT_GAIN / square((spread * size) / 64) : 1;
  const attempts = 2 * Math.max(measurements * firstAttempts(size), OVERSHOOT / size / gain / square(error));
  const trialsEach = isRing && competitors <= 4 ? square(size) / 2 : 2 * size * log(size);
  const cyclesPerTrial = loopChoices(model)[0].cyclesPerTrial * (hasDrift ? 1.5 : 1);
  return Math.min(maxTrials, attempts * trialsEach) * cyclesPerTrial + attempts * (500 + 40 * size);
}

/** As far as the first look. */
export function* sketchFixation(model: Model, seedName: string, { shortfall, maxTrials }: FixationGoal): Sketch {
  const first = yield* inSlices(new FixationAttempts(model, seedName, { shortfall: () => 0, maxTrials }));
  const wanted = first.limited ? 1 : Math.max(1, OVERSHOOT * square(shortfall(first.cooperator, first.defector)));
  const affordable = maxTrials / first.trials;
  return { times: Math.min(wanted, affordable), limited: wanted > affordable || first.flags.includes('effort-limit') };
}
