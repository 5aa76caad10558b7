import { SETTINGS } from '../../experiment/settings';
import { intervalText, roundedTo } from '../../wording/rounding';
import type { QuestionCommand, ResultCell, ResultColumn, ResultTable } from '../question';
import { measuredText, printedWithError } from '../wording';
import type { FixationQuestion, FixationResult, FixationSide } from './schema';

const SIDES = ['cooperator', 'defector'] as const;

export const columns = SIDES.flatMap((side) => {
  const column = (
    ending: string,
    about: string,
    field: keyof FixationSide,
  ): ResultColumn<FixationQuestion, FixationResult> => ({
    name: `${side}_${ending}`,
    about,
    value: (result) => result?.[side][field],
  });
  return [
    column('fixation', `The chance that one ${side} at a random site takes over.`, 'probability'),
    column('error', 'Its standard error.', 'standardError'),
    column('low', 'The lower end of its 95% interval.', 'low'),
    column('high', 'The upper end of its 95% interval.', 'high'),
    column('attempts', 'The number of invasions simulated.', 'attempts'),
    column('time', 'Mean steps until it has taken over, given that it does.', 'meanTime'),
    column('time_error', 'The standard error of that time.', 'meanTimeError'),
  ];
});

export const table: ResultTable<FixationResult> = {
  title: 'Fixation',
  caption: (exact) =>
    `fixation probabilities, and mean times to fixation in steps${exact ? '' : ' ± one standard error'}.`,
  columns: (exact) =>
    SIDES.flatMap((side) => {
      const letter = side[0].toUpperCase();
      const column = (
        title: string,
        text: (found: FixationSide, result: FixationResult) => string | undefined,
      ): ResultCell<FixationResult> => ({
        title,
        text: (result) => text(result[side], result),
      });
      return [
        column(`ρ_${letter}`, ({ probability, low, high }) => roundedTo(probability, (high - low) / 2)),
        ...(exact ? [] : [column('95% interval', ({ low, high }) => intervalText(low, high))]),
        column(`t_${letter}`, ({ meanTime, meanTimeError }, result) =>
          meanTime === null ? undefined : measuredText(result, meanTime, meanTimeError ?? 0),
        ),
      ];
    }),
};

function flatFields(name: string, values: FixationSide): object {
  return {
    [name]: values.probability,
    [`${name}Error`]: values.standardError,
    [`${name}Low`]: values.low,
    [`${name}High`]: values.high,
    [`${name}Attempts`]: values.attempts,
    [`${name}Time`]: values.meanTime,
    [`${name}TimeError`]: values.meanTimeError,
  };
}

export const command: QuestionCommand<FixationQuestion, FixationResult> = {
  summary: 'the chance that one mutant takes over',
  numbers: { relativeError: SETTINGS.relativeError },
  question: () => ({ kind: 'fixation' }),
  fields: ({ cooperator, defector }) => ({
    ...flatFields('cooperator', cooperator),
    ...flatFields('defector', defector),
  }),
  lines: (result) =>
    SIDES.map(
      (side) =>
        `Fixation probability of one ${side}: ${printedWithError(result, result[side].probability, result[side].standardError)}`,
    ),
};
