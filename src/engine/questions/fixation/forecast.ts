import { log, square } from '../../math/portable';
import type { Model } from '../../model/model';
import { firstAttempts } from '../../sampling/fixation';
import { loopChoices, shapeOf } from '../../simulators/choice';

export function fixationCycles(model: Model, error: number, maxTrials: number, measurements: number): number {
  const { size, competitors, isRing } = shapeOf(model);
  const attempts = 2 * Math.max(measurements * firstAttempts(size), 1.2 / size / square(error));
  const trialsEach = isRing && competitors <= 4 ? square(size) / 2 : 2 * size * log(size);
  return (
    Math.min(maxTrials, attempts * trialsEach) * loopChoices(model)[0].cyclesPerTrial + attempts * (500 + 40 * size)
  );
}
