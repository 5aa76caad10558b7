import { startCode } from '../../course/start-words';
import { SETTINGS } from '../../experiment/settings';
import { strategyNames } from '../../games';
import { countText, roundedOutwards } from '../../wording/rounding';
import type { QuestionCommand, ResultColumn } from '../question';
import { printedWithInterval } from '../wording';
import { rangeOf, type Range } from './range';
import { cautions, favouredText, missedText, searchedIn, searchedName, type Searched } from './range-words';
import type { Definition, ThresholdQuestion, ThresholdResult } from './schema';
import { SURVIVAL_COLUMNS } from './survival-columns';
import { FINITE } from './survival-words';

interface RangeColumn {
  name: string;
  about: string;
  value(range: Range | undefined, seen?: Pick<ThresholdResult, 'crossings' | 'undecided'>): string | number | undefined;
}

/** What both CSV files add for a search of a range. */
export const RANGE_COLUMNS: RangeColumn[] = [
  {
    name: 'searched',
    about: 'The parameter that the threshold is a value of. Empty where it is a cost between 0 and 1, or of a grid.',
    value: (range) => range && searchedName(range),
  },
  { name: 'searched_from', about: 'The lower end of its range.', value: (range) => range?.from },
  { name: 'searched_to', about: 'The upper end of its range.', value: (range) => range?.to },
  {
    name: 'direction',
    about: 'falling if the first strategy is favoured just below the threshold, rising if just above it.',
    value: (_range, seen) => seen?.crossings?.[0]?.direction,
  },
  {
    name: 'crossings_seen',
    about: 'Changes of side among the values tried. If there are several, the threshold is the lowest.',
    value: (_range, seen) => seen?.crossings?.length,
  },
  {
    name: 'undecided_values',
    about: 'How many values of the scan, away from any crossing, had no side that could be told.',
    value: (_range, seen) => seen?.undecided?.length,
  },
];

export const columns: ResultColumn<ThresholdQuestion, ThresholdResult>[] = [
  {
    name: 'definition',
    about: 'crossing, calibrated, fixation or survival, as in thresholds.csv.',
    value: (_result, { question }) => question.definition,
  },
  {
    name: 'threshold',
    about: 'The threshold that a search found: a cost, or a value of the parameter in searched.',
    value: (result) => result?.estimate,
  },
  { name: 'threshold_low', about: 'The lower end of its 95% interval.', value: (result) => result?.low },
  { name: 'threshold_high', about: 'The upper end of its 95% interval.', value: (result) => result?.high },
  ...RANGE_COLUMNS.map(({ name, about, value }): ResultColumn<ThresholdQuestion, ThresholdResult> => ({
    name,
    about,
    applies: ({ question }) => rangeOf(question) !== undefined,
    value: (result, { question }) => value(rangeOf(question), result),
  })),
  ...SURVIVAL_COLUMNS.map((column): ResultColumn<ThresholdQuestion, ThresholdResult> => ({
    ...column,
    value: (result, { design }) => column.value(design, result),
  })),
];

const NO_THRESHOLD = {
  below: 'No threshold lies in 0 < c < 1: cooperators lose at every cost.',
  above: 'No threshold lies in 0 < c < 1: cooperators win at every cost.',
  flat: 'There is no threshold: the cost has no effect that could be measured.',
  unresolved: 'The search ended before it had enclosed a threshold, so there is no estimate.',
};

function rangeLines(searched: Searched, definition: Definition, result: ThresholdResult): string[] {
  const { outcome, estimate, low, high } = result;
  const place = (): string =>
    result.deterministic
      ? `between ${roundedOutwards(low!, high!).join(' and ')} (deterministic)`
      : printedWithInterval(result, estimate!, low!, high!);
  const found = (): string[] => [
    `Threshold of ${searched.symbol} (${definition}): ${place()}`,
    `${favouredText(searched, result)} it.`,
  ];
  const lines = outcome === 'found' ? found() : [missedText(searched, outcome, result)];
  const runs = result.samples ? `, from ${countText(result.samples)} runs` : '';
  const meant = searched.watched ? [`Sought: ${searched.meaning}${runs}.`, FINITE] : [];
  return [...lines, ...cautions(searched, outcome, result), ...meant].map((line) => line.replaceAll('−', '-'));
}

export const command: QuestionCommand<ThresholdQuestion, ThresholdResult> = {
  summary: 'the cost up to which cooperators win, or the threshold in any parameter',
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
  fields: ({ crossings }, { definition, vary, from, to, survival }, game) => ({
    definition,
    vary,
    from,
    to,
    direction: crossings?.[0]?.direction,
    ...(survival && {
      survival: strategyNames(game)[survival.strategy],
      steps: survival.steps,
      start: startCode(survival.start, strategyNames(game)),
    }),
  }),
  lines(result, question, game) {
    const [{ definition }, searched] = [question, searchedIn({ question, game })];
    if (searched) return rangeLines(searched, definition, result);
    if (result.outcome !== 'found') return [NO_THRESHOLD[result.outcome]];
    const { estimate, low, high } = result;
    return [`Threshold cost (${definition}): ${printedWithInterval(result, estimate!, low!, high!)}`];
  },
};
