import { SETTINGS } from '../../experiment/settings';
import { isWritten, strategyNames, type Game } from '../../games';
import { intervalText, roundedTo } from '../../wording/rounding';
import type { QuestionCommand, ResultCell, ResultColumn, ResultTable } from '../question';
import { measuredText, printedWithError, subscripted } from '../wording';
import { pairOf, type FixationQuestion, type FixationResult, type FixationSide } from './schema';

const SIDES = ['cooperator', 'defector'] as const;

/** The strategies that invade, in the order of `SIDES`. */
export function invadersOf(question: FixationQuestion, game: Game): string[] {
  const names = strategyNames(game);
  return pairOf(question).map((strategy) => names[strategy]);
}

type Column = ResultColumn<FixationQuestion, FixationResult>;

/** A written game's strategies need not be cooperators and defectors, so its columns have other names. */
function sideColumns(side: (typeof SIDES)[number], name: string, invader: string): Column[] {
  const applies = ({ game }: { game: Game }): boolean => isWritten(game) === (name !== side);
  const column = (ending: string, about: string, field: keyof FixationSide): Column => ({
    name: `${name}_${ending}`,
    about,
    applies,
    value: (result, { design }) => (applies(design) ? result?.[side][field] : undefined),
  });
  return [
    column('fixation', `The chance that one ${invader} at a random site takes over.`, 'probability'),
    column('error', 'Its standard error.', 'standardError'),
    column('low', 'The lower end of its 95% interval.', 'low'),
    column('high', 'The upper end of its 95% interval.', 'high'),
    column('attempts', 'The number of invasions simulated.', 'attempts'),
    column('time', 'Mean steps until it has taken over, given that it does.', 'meanTime'),
    column('time_error', 'The standard error of that time.', 'meanTimeError'),
  ];
}

export const columns: Column[] = [
  ...SIDES.flatMap((side) => sideColumns(side, side, side)),
  ...['mutant', 'resident'].map((name, place): Column => ({
    name,
    about: `The ${name} strategy.`,
    applies: ({ game }) => isWritten(game),
    value: (_result, { question, design: { game } }) =>
      isWritten(game) ? invadersOf(question, game)[place] : undefined,
  })),
  ...sideColumns('cooperator', 'mutant', 'player of the mutant strategy, among residents and'),
  ...sideColumns('defector', 'resident', 'player of the resident strategy, among mutants and'),
];

export const table: ResultTable<FixationQuestion, FixationResult> = {
  title: 'Fixation',
  caption: (exact, { question, game }) =>
    `fixation probabilities${isWritten(game) ? ` of ${invadersOf(question, game).join(' and ')} in each other` : ''}, and mean times to fixation in steps${exact ? '' : ' ± one standard error'}.`,
  columns: (exact, { question, game }) =>
    SIDES.flatMap((side, place) => {
      const name = invadersOf(question, game)[place];
      const column = (
        title: string,
        text: (found: FixationSide, result: FixationResult) => string | undefined,
      ): ResultCell<FixationResult> => ({
        title,
        text: (result) => text(result[side], result),
      });
      return [
        column(subscripted('ρ', name), ({ probability, low, high }) => roundedTo(probability, (high - low) / 2)),
        ...(exact ? [] : [column('95% interval', ({ low, high }) => intervalText(low, high))]),
        column(subscripted('t', name), ({ meanTime, meanTimeError }, result) =>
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
  strategies: {
    mutant: 'in your own game, the strategy that invades (default: the first)',
    resident: 'and the one that it invades (default: the first of the others)',
  },
  question(_numbers, _switches, given) {
    const { mutant = given.resident === 0 ? 1 : 0, resident = mutant === 0 ? 1 : 0 } = given;
    return mutant === 0 && resident === 1 ? { kind: 'fixation' } : { kind: 'fixation', mutant, resident };
  },
  fields({ cooperator, defector }, question, game) {
    const released = { ...flatFields('cooperator', cooperator), ...flatFields('defector', defector) };
    if (!isWritten(game)) return released;
    const [mutant, resident] = invadersOf(question, game);
    return {
      // These names stand for the first two strategies, and would mislead for any other pair.
      ...(question.mutant === undefined ? released : { cooperator: undefined, defector: undefined }),
      mutant,
      resident,
      ...flatFields('mutantFixation', cooperator),
      ...flatFields('residentFixation', defector),
    };
  },
  lines: (result, question, game) =>
    SIDES.map((side, place) => {
      const invaders = invadersOf(question, game);
      const who = isWritten(game) ? `${invaders[place]} among ${invaders[1 - place]}` : side;
      return `Fixation probability of one ${who}: ${printedWithError(result, result[side].probability, result[side].standardError)}`;
    }),
};
