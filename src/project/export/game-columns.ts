import { usesOmega } from '../../engine/experiment/design';
import { gameParameterName, type ParameterId } from '../../engine/experiment/parameters';
import type { Curve } from '../../engine/experiment/plan';
import { departuresOf, playIn, type Play } from '../../engine/experiment/play';
import type { Design } from '../../engine/experiment/schema';
import { gameParameters, isWritten, strategyNames } from '../../engine/games';
import { GAME_NAMES, nameOfGame } from '../../engine/games/edits';
import { formulasText } from '../../engine/games/text';
import type { CsvColumn } from './columns';

const hasWrittenGame = ({ game }: Design): boolean => isWritten(game);

function playColumn(name: string, field: keyof Play, about: string): CsvColumn<Curve> {
  return {
    name,
    about,
    applies: (design) => hasWrittenGame(design) || Object.keys(departuresOf(design)).length > 0,
    value: ({ rule }, { experiment }) =>
      field === 'fitness' && !usesOmega({ rules: [{ kind: rule }] }) ? undefined : playIn(experiment.design)[field],
  };
}

/** A written game is described once, not in every row. */
function oncePerDesign(text: (design: Design) => string | undefined): CsvColumn<Curve>['value'] {
  const texts = new WeakMap<Design, string | undefined>();
  return (_row, { experiment: { design } }) => {
    if (!texts.has(design)) texts.set(design, text(design));
    return texts.get(design);
  };
}

export const GAME_COLUMNS: CsvColumn<Curve>[] = [
  {
    name: 'game',
    about: `${GAME_NAMES.join(', ')}, or pairs or groups for a game of your own.`,
    value: oncePerDesign(({ game }) => nameOfGame(game) ?? game.kind),
  },
  {
    name: 'strategies',
    about: 'The names of the strategies in their order, separated by spaces.',
    applies: hasWrittenGame,
    value: oncePerDesign(({ game }) => strategyNames(game).join(' ')),
  },
  {
    name: 'payoffs',
    about:
      'The formulas as they were read, with a semicolon after each strategy’s: against each partner in turn, or in a group.',
    applies: hasWrittenGame,
    value: oncePerDesign(({ game }) => (isWritten(game) ? formulasText(game) : undefined)),
  },
  playColumn('accounting', 'accounting', 'average or sum: how a player’s payoffs are put together.'),
  playColumn('self_play', 'selfPlay', 'TRUE if each player also meets itself.'),
  playColumn('fitness', 'fitness', 'exponential or linear. Empty for a rule that uses no fitness.'),
  playColumn('timing', 'timing', 'asynchronous or synchronous.'),
];

/**
 * The columns of a file, with one for each parameter that the designs' games name, before that of the role or
 * definition, or else last. A name that some other column has, or could have, gets game_ before it.
 */
export function withGameParameters<Row extends Curve>(
  columns: CsvColumn<Row>[],
  designs: Design[],
  taken: ReadonlySet<string>,
): CsvColumn<Row>[] {
  const ids = new Set<ParameterId>(designs.flatMap(({ game }) => gameParameters(game)));
  const added = [...ids].sort().flatMap((id): CsvColumn<Row>[] => {
    const name = gameParameterName(id);
    if (name === undefined) return [];
    const clashes = taken.has(name.toLowerCase()) || /^(game|share|error|drift|(low_|high_)?extinct)_/i.test(name);
    return [
      {
        name: clashes ? `game_${name}` : name,
        about: `The parameter ${name} of the game’s formulas.`,
        value: ({ values }) => values[id],
      },
    ];
  });
  const before = columns.findIndex(({ name }) => name === 'role' || name === 'definition');
  return columns.toSpliced(before < 0 ? columns.length : before, 0, ...added);
}
