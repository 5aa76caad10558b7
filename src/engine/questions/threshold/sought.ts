import { countText } from '../../wording/rounding';
import { BAND } from '../wording';
import { isWide } from './range';
import { spanText, type Searched } from './range-words';
import type { Definition, ThresholdResult } from './schema';

/** What a search looked for, in the words of the methods text. */
export const SOUGHT: Record<Definition, string> = {
  crossing: 'the crossing, the cost at which the abundance of cooperators is 1/2',
  calibrated: `the calibrated threshold, the cost at which the abundance of cooperators equals ${BAND}`,
  fixation:
    'the cost at which one cooperator and one defector, each at a random site, have the same fixation probability',
  survival: 'the cost at which a strategy is extinct in half of the runs',
};

/** "The search …", or "3 of 8 searches …". None if the count is 0. */
export function searchesThat(count: number, all: number, how: string): string[] {
  if (count === 0) return [];
  return [`${all === 1 ? 'The search' : `${countText(count)} of ${countText(all)} searches`} ${how}.`];
}

export function scanSentences(searched: Searched, scanned: number, results: ThresholdResult[]): string[] {
  const that = (holds: (result: ThresholdResult) => boolean, how: string): string[] =>
    searchesThat(results.filter(holds).length, results.length, how);
  return [
    `We first tried ${scanned} values of ${spanText(searched)}, in equal ${isWide(searched) ? 'ratios' : 'steps'}, and then narrowed the lowest change of side among them.`,
    ...that(({ crossings = [] }) => crossings.length > 1, 'saw more than one crossing'),
    ...that(({ outcome }) => outcome !== 'found' && outcome !== 'unresolved', 'found no threshold in that range'),
  ];
}
