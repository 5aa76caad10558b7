import { gameParameterId, PARAMETERS, valueProblem } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import { gameDescription, gameLabel, type Game, type WrittenGame } from '../../engine/games';
import { chooseGame, GAME_NAMES, gameNamed, nameOfGame, type GameName } from '../../engine/games/edits';
import type { Option } from '../components/option';

/** A ready game by its name, or the user's own by its kind. */
export type GameChoice = GameName | WrittenGame['kind'];

export const GAME_CHOICES: Option<GameChoice>[] = [
  ...GAME_NAMES.map((value) => ({
    value,
    label: gameLabel(gameNamed(value)),
    description: gameDescription(gameNamed(value)),
  })),
  { value: 'pairs', label: 'Own game in pairs', description: 'A payoff matrix that you write.' },
  { value: 'groups', label: 'Own game in groups', description: 'A formula for each strategy in a group.' },
];

export const choiceOf = (game: Game): GameChoice => nameOfGame(game) ?? game.kind;

function emptyGame(kind: WrittenGame['kind']): WrittenGame {
  const named = { strategies: [{ name: 'C' }, { name: 'D' }], parameters: [] };
  const zeros = ['0', '0'];
  return kind === 'pairs' ? { kind, ...named, matrix: [zeros, zeros] } : { kind, ...named, payoffs: zeros };
}

/** Switches between games, and gives the user's own back, with its values, on a return to it. */
export function gameSwitch(): (design: Design, choice: GameChoice) => Partial<Design> {
  const left = new Map<GameChoice, Design>();
  return (design, choice) => {
    left.set(choiceOf(design.game), design);
    if (choice !== 'pairs' && choice !== 'groups') return chooseGame(design, choice);
    const cleared = chooseGame(design, 'donation');
    const { game = emptyGame(choice), values = {} } = left.get(choice) ?? ({} as Partial<Design>);
    const ids = 'parameters' in game ? game.parameters.map(({ name }) => gameParameterId(name)) : [];
    const own = Object.fromEntries(ids.flatMap((id) => (values[id] ? [[id, values[id]]] : [])));
    return { ...cleared, game, values: { ...cleared.values, ...own } };
  };
}

/** Gives selection as ω or as K = 1/ω. The values are converted, where all of them can be. */
export function selectionAs(design: Design, selection: 'omega' | 'noise'): Partial<Design> {
  const before = design.selection ?? 'omega';
  const inverses = design.values[before]?.map((value) => 1 / value);
  const fits = inverses?.every((value) => !valueProblem(PARAMETERS[selection], value));
  const axes = Object.entries(design.axes).map(([axis, id]) => [axis, id === before ? selection : id]);
  const values = fits ? { ...design.values, [selection]: inverses } : design.values;
  return { selection, values, axes: Object.fromEntries(axes) };
}
