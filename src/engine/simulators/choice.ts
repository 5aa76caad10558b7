import { requireBasic } from '../model/basic';
import type { Model } from '../model/model';
import { memberOf, namesOf } from '../registry';
import { RULE_NUMBERS, TUNED_LOOPS, type TunedLoop } from './loops';
import { plainCycles, plainSupports } from './plain';
import { shapeOf } from './shape';

export { shapeOf, type Shape } from './shape';

export type LoopName = keyof typeof TUNED_LOOPS | 'plain';

export interface Choice {
  loop: LoopName;
  cyclesPerTrial: number;
}

/** Above this `spread`, selection is strong: control variates remove little of the variance. */
export const STRONG_SPREAD = 3;
/** Above this, the fitness that the control variates sum could underflow. */
const MOST_OBSERVED_SPREAD = 300;

/** Undefined for the plain loop. */
export function tunedLoop(loop: LoopName): TunedLoop | undefined {
  return loop === 'plain' ? undefined : memberOf<TunedLoop>(TUNED_LOOPS, loop, 'loop');
}

export function canRun(loop: LoopName, given: Model): boolean {
  const model = requireBasic(given);
  const tuned = tunedLoop(loop);
  if (!tuned) return plainSupports(model);
  return tuned.rules.includes(model.rule) && tuned.supports(model, shapeOf(model));
}

/** Every tuned loop that can run the model, the fastest first; or else the plain one. */
export function loopChoices(given: Model): Choice[] {
  const model = requireBasic(given);
  const shape = shapeOf(model);
  const choices = namesOf(TUNED_LOOPS)
    .filter((loop) => canRun(loop, model))
    .map((loop) => ({ loop, cyclesPerTrial: TUNED_LOOPS[loop].cycles(model, shape) }));
  if (choices.length > 0) return choices.sort((a, b) => a.cyclesPerTrial - b.cyclesPerTrial);
  if (plainSupports(model)) return [{ loop: 'plain', cyclesPerTrial: plainCycles(model, shape) }];
  throw new Error(`No loop can simulate the update rule "${model.rule}" in this model.`);
}

/**
 * The cycles that taking the control variates once needs, estimated as in loops.ts. Undefined for a rule that has none,
 * where fitness could underflow, and at strong selection with long-range competition, where as many as can be afforded
 * add as much noise as they remove.
 */
export function observationCycles(model: Model): number | undefined {
  const { size, partners, competitors, fourierInteraction, fourierCompetition, fourierSize, spread } = shapeOf(model);
  if (RULE_NUMBERS[model.rule] === undefined) return undefined;
  if (spread > (fourierCompetition ? STRONG_SPREAD : MOST_OBSERVED_SPREAD)) return undefined;
  const [call, eachSite, eachPartner, eachCompetitor, eachPointAndLevel, eachSiteSampled] = [100, 90, 8, 10, 7, 400];
  const levels = 31 - Math.clz32(fourierSize);
  const convolution = eachPointAndLevel * fourierSize * levels;
  const payoffSums = fourierInteraction ? convolution : eachPartner * size * partners;
  const fitnessSums = fourierCompetition ? convolution : eachCompetitor * size * competitors;
  // Pairwise comparison is no convolution, so each site samples some of its models too.
  const sampling = fourierCompetition && model.rule === 'pairwise' ? eachSiteSampled * size : 0;
  return call + eachSite * size + sampling + payoffSums + fitnessSums;
}
