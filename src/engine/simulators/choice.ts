import { basicOf } from '../model/basic';
import type { Model } from '../model/model';
import { memberOf, namesOf } from '../registry';
import { generalCycles } from './general/cycles';
import { GENERAL_RULES } from './general/plan';
import { RULE_NUMBERS, TUNED_LOOPS, type TunedLoop } from './loops';
import { plainCycles, plainSupports } from './plain';
import { shapeOf } from './shape';

export { shapeOf, type Shape } from './shape';

export type LoopName = keyof typeof TUNED_LOOPS | 'general' | 'plain';

export interface Choice {
  loop: LoopName;
  cyclesPerTrial: number;
}

/** Above this `spread`, selection is strong: control variates remove little of the variance. */
export const STRONG_SPREAD = 3;
/** Above this, the fitness that the control variates sum could underflow. */
const MOST_OBSERVED_SPREAD = 300;

/** Undefined for the general loop and the plain one. */
export function tunedLoop(loop: LoopName): TunedLoop | undefined {
  return loop === 'general' || loop === 'plain' ? undefined : memberOf<TunedLoop>(TUNED_LOOPS, loop, 'loop');
}

export function canRun(loop: LoopName, model: Model): boolean {
  if (loop === 'general') return GENERAL_RULES[model.rule] !== undefined;
  const [tuned, basic] = [tunedLoop(loop), basicOf(model)];
  if (!basic) return false;
  return tuned ? tuned.rules.includes(basic.rule) && tuned.supports(basic, shapeOf(basic)) : plainSupports(basic);
}

/** Every tuned loop that can run the model, the fastest first; or else the general one; or else the plain one. */
export function loopChoices(model: Model): Choice[] {
  const basic = basicOf(model);
  if (basic) {
    const shape = shapeOf(basic);
    const choices = namesOf(TUNED_LOOPS)
      .filter((loop) => canRun(loop, basic))
      .map((loop) => ({ loop, cyclesPerTrial: TUNED_LOOPS[loop].cycles(basic, shape) }));
    if (choices.length > 0) return choices.sort((a, b) => a.cyclesPerTrial - b.cyclesPerTrial);
  }
  if (canRun('general', model)) return [{ loop: 'general', cyclesPerTrial: generalCycles(model) }];
  if (basic && plainSupports(basic)) return [{ loop: 'plain', cyclesPerTrial: plainCycles(basic, shapeOf(basic)) }];
  throw new Error(`No loop can simulate the update rule "${model.rule}" in this model.`);
}

/** For a run that needs no control variates, which only the tuned loops have. The general loop may then be faster. */
export function fastestLoop(model: Model): Choice {
  const [first] = loopChoices(model);
  const cyclesPerTrial = canRun('general', model) ? generalCycles(model) : Infinity;
  return cyclesPerTrial < first.cyclesPerTrial ? { loop: 'general', cyclesPerTrial } : first;
}

/**
 * The cycles that taking the control variates once needs, estimated as in loops.ts. Undefined for a model that has none,
 * where fitness could underflow, and at strong selection with long-range competition, where as many as can be afforded
 * add as much noise as they remove.
 */
export function observationCycles(model: Model): number | undefined {
  const { size, partners, competitors, fourierInteraction, fourierCompetition, fourierSize, spread } = shapeOf(model);
  if (RULE_NUMBERS[model.rule] === undefined || !basicOf(model)) return undefined;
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
