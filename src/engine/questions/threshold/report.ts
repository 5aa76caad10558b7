import { SETTINGS } from '../../experiment/settings';
import type { QuestionCommand, ResultColumn } from '../question';
import { printedWithInterval } from '../wording';
import type { ThresholdQuestion, ThresholdResult } from './schema';

export const columns: ResultColumn<ThresholdQuestion, ThresholdResult>[] = [
  {
    name: 'definition',
    about: 'crossing, calibrated or fixation, as in thresholds.csv.',
    value: (_result, { question }) => question.definition,
  },
  { name: 'threshold', about: 'The threshold cost that a search found.', value: (result) => result?.estimate },
  { name: 'threshold_low', about: 'The lower end of its 95% interval.', value: (result) => result?.low },
  { name: 'threshold_high', about: 'The upper end of its 95% interval.', value: (result) => result?.high },
];

const NO_THRESHOLD = {
  below: 'No threshold lies in 0 < c < 1: cooperators lose at every cost.',
  above: 'No threshold lies in 0 < c < 1: cooperators win at every cost.',
  flat: 'There is no threshold: the cost has no effect that could be measured.',
  unresolved: 'The search ended before it had enclosed a threshold, so there is no estimate.',
};

export const command: QuestionCommand<ThresholdQuestion, ThresholdResult> = {
  summary: 'the cost up to which cooperators win',
  numbers: { width: SETTINGS.width },
  switches: {
    calibrated: { help: 'where abundance meets the reference band, not ½' },
    fixation: { help: 'where the two fixation probabilities are equal', conflicts: 'calibrated' },
  },
  question: ({ width }, { calibrated, fixation }) => ({
    kind: 'threshold',
    definition: calibrated ? 'calibrated' : fixation ? 'fixation' : 'crossing',
    width,
  }),
  fields: (_result, { definition }) => ({ definition }),
  lines(result, { definition }) {
    if (result.outcome !== 'found') return [NO_THRESHOLD[result.outcome]];
    const { estimate, low, high } = result;
    return [`Threshold cost (${definition}): ${printedWithInterval(result, estimate!, low!, high!)}`];
  },
};
