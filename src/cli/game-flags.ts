import { Option, type Command } from 'commander';
import { InputError } from '../engine/errors';
import { gameParameterId, parameterOf, type Values } from '../engine/experiment/parameters';
import { PLAY_CHOICES, SELF_PLAY, type Play } from '../engine/experiment/play';
import { tidyName } from '../engine/formulas/names';
import { gameParameters, GAMES, isWritten, READY_GAME_KINDS, strategyNames, type Game } from '../engine/games';
import { cellsOf } from '../engine/games/cells';
import { gameNamed, type GameName } from '../engine/games/edits';
import { READY_GAMES, READY_NAMES } from '../engine/games/ready';
import { listText } from '../engine/wording/list';
import { readBlock } from '../project/input/cells';
import { choiceOption, listOption, readNumber } from './flags';
import { note } from './output';

export const PAYOFF_IDS = GAMES.matrix.parameters;

type Assignment = [name: string, value: number];

export interface GameOptions extends Play {
  game?: GameName;
  payoffs?: number[];
  strategies?: string[];
  matrix?: string;
  group?: string;
  set?: Assignment[];
  /** A parameter that is searched needs no value. */
  vary?: string;
}

function assignments(text: string, earlier: Assignment[] = []): Assignment[] {
  const [, typed, value] = /^([^=]+)=([^=]*)$/.exec(text) ?? [];
  if (typed === undefined) throw new InputError(`--set takes one name and its value, such as b=1.5, not “${text}”.`);
  const name = tidyName(typed);
  if (earlier.some(([other]) => other === name)) throw new InputError(`--set gives ${name} twice.`);
  return [...earlier, [name, readNumber(`--set ${name}`, value)]];
}

export function addGameOptions(command: Command): Command {
  const own = (flags: string, help: string, ...others: string[]): Option =>
    new Option(flags, help).conflicts(['game', 'payoffs', ...others]);
  command
    .optionsGroup('Game:')
    .addOption(choiceOption('--game', 'game', [...READY_GAME_KINDS, ...READY_NAMES]))
    .addOption(listOption('--payoffs', 'R,S,T,P', 'any 2×2 game').conflicts('game'))
    .addOption(
      own('--strategies <names>', 'the strategies of your own game (default: C,D)').argParser((text) =>
        text.split(/[,;]/).map(tidyName),
      ),
    )
    .addOption(own('--matrix <rows>', 'its payoffs in pairs, such as "1,0; b,0"'))
    .addOption(own('--group <formulas>', 'its payoffs in groups, such as "r*nC/G - 1; r*nC/G"', 'matrix'))
    .addOption(new Option('--set <name=value>', 'a parameter of the game; repeatable').argParser(assignments));
  for (const [name, { label, options }] of Object.entries(PLAY_CHOICES))
    command.addOption(choiceOption(`--${name}`, `${label.toLowerCase()}, the first unless told`, Object.keys(options)));
  return command.option('--self-play', SELF_PLAY.description.toLowerCase().slice(0, -1));
}

function typedGame({ matrix, group, strategies: given, set = [] }: GameOptions): Game {
  const block = readBlock(matrix ?? group ?? '', { oneColumn: matrix === undefined });
  const names = given ?? block.strategies ?? (block.cells.length > 2 ? undefined : ['C', 'D']);
  if (!names) throw new InputError(`Name the ${block.cells.length} strategies with --strategies, such as C,D,L.`);
  if (block.strategies && block.strategies.join() !== names.join())
    throw new InputError(
      `The payoffs are headed ${block.strategies.join(',')}, but --strategies is ${names.join(',')}.`,
    );
  const named = { strategies: names.map((name) => ({ name })), parameters: set.map(([name]) => ({ name })) };
  return matrix === undefined
    ? { kind: 'groups', ...named, payoffs: block.cells.flat() }
    : { kind: 'pairs', ...named, matrix: block.cells };
}

function withVaried(game: Game, vary: string | undefined): Game {
  if (vary === undefined || !isWritten(game)) return game;
  const name = tidyName(vary);
  const isUsed = cellsOf(game).some((row) => row.some(({ unknown }) => unknown === name));
  return isUsed ? { ...game, parameters: [...game.parameters, { name }] } : game;
}

export function gameFrom(options: GameOptions): Game {
  if (options.matrix === undefined && options.group === undefined) {
    if (options.strategies) throw new InputError('--strategies needs their payoffs too: add --matrix or --group.');
    return gameNamed(options.payoffs ? 'matrix' : (options.game ?? 'donation'));
  }
  const game = withVaried(typedGame(options), options.vary);
  const cell = (isWritten(game) ? cellsOf(game).flat() : []).find(({ mistake }) => mistake);
  if (cell?.unknown && cell.mistake?.includes('Make it a parameter'))
    throw new InputError(
      `${cell.title}: “${cell.unknown}” is not known. Give it a value with --set ${cell.unknown}=….`,
    );
  return game;
}

/** The values that the flags give a game's parameters, over those of a ready game. */
export function gameValuesFrom(options: GameOptions & Values, game: Game): Values {
  const { payoffs, set = [] } = options;
  if (payoffs && payoffs.length !== 4)
    throw new InputError(`--payoffs takes four numbers, R,S,T,P, not ${payoffs.length}: for example 0.8,-0.2,1,0.`);
  const ready = READY_NAMES.find((name) => name === options.game);
  const values: Values = Object.fromEntries([
    ...(payoffs ?? []).map((payoff, index) => [PAYOFF_IDS[index], payoff]),
    ...Object.entries(ready ? READY_GAMES[ready].values : {}).map(([name, value]) => [gameParameterId(name), value]),
  ]);
  const ids = new Map(gameParameters(game).map((id) => [parameterOf(id).symbol, id]));
  for (const [name, value] of set) {
    const id = ids.get(name);
    if (id && options[id] !== undefined) throw new InputError(`--set ${name} and --${id} give the same parameter.`);
    if (id) values[id] = value;
    else if (isWritten(game) && !ready) note(`No formula uses --set ${name}.`);
    else throw new InputError(`This game has no parameter “${name}”: it has ${listText([...ids.keys()])}.`);
  }
  // Otherwise --cost 0.3 would leave a ready game's c at its default.
  if (ready && options.cost !== undefined && ids.has('c')) throw new InputError('Give this game’s cost as --set c=….');
  return values;
}

/** The place of the strategy that a flag names. */
export function strategyFrom(flag: string, typed: string, game: Game): number {
  const names = strategyNames(game);
  const place = names.indexOf(tidyName(typed));
  if (place < 0) throw new InputError(`${flag} must be one of ${names.join(', ')}, not “${typed}”.`);
  return place;
}
