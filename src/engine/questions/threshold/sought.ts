import { BAND } from '../wording';
import type { Definition } from './schema';

/** What a search looked for, in the words of the methods text. */
export const SOUGHT: Record<Definition, string> = {
  crossing: 'the crossing, the cost at which the abundance of cooperators is 1/2',
  calibrated: `the calibrated threshold, the cost at which the abundance of cooperators equals ${BAND}`,
  fixation:
    'the cost at which one cooperator and one defector, each at a random site, have the same fixation probability',
};
