// Changes to a design's game that must be made in several places at once. Each gives the fields to replace.
import { gameParameterId, PARAMETERS, type ParameterId } from '../experiment/parameters';
import type { Design } from '../experiment/schema';
import { tidyName } from '../formulas/names';
import { MAX_STRATEGIES } from '../model/model';
import { textsOf } from './cells';
import { GAME_KINDS, gameOf, type ClassicKind } from './classic';
import { readyNameOf } from '.';
import { READY_GAMES, READY_NAMES, type ReadyName } from './ready';
import { isWritten, type Game, type WrittenGame } from './schema';
import { COOPERATORS, DEFAULT_COLOURS, DEFECTORS, strategiesOf } from './strategies';

export type GameName = ClassicKind | ReadyName;
export const GAME_NAMES: GameName[] = [...GAME_KINDS, ...READY_NAMES];

type WrittenDesign = Design & { game: WrittenGame };

const isReady = (name: GameName): name is ReadyName => Object.hasOwn(READY_GAMES, name);

export function gameNamed(name: GameName): Game {
  return isReady(name) ? READY_GAMES[name].game : { kind: name };
}

/** Undefined for a game of the user's own. */
export function nameOfGame(game: Game): GameName | undefined {
  return isWritten(game) ? readyNameOf(game) : game.kind;
}

function withFirstPair({ question }: Pick<Design, 'question'>): Design['question'] {
  return question.kind === 'fixation' ? { kind: 'fixation' } : question;
}

/** The parameters of the last game go, since the same letter may mean something else in the next. */
export function chooseGame(design: Design, name: GameName): Pick<Design, 'game' | 'values' | 'question'> {
  const kept = Object.entries(design.values).filter(([id]) => Object.hasOwn(PARAMETERS, id));
  const own = Object.entries(isReady(name) ? READY_GAMES[name].values : {});
  const values = Object.fromEntries([...kept, ...own.map(([named, value]) => [gameParameterId(named), [value]])]);
  return { game: gameNamed(name), values, question: withFirstPair(design) };
}

function withIdsMoved(
  design: Design,
  moves: [ParameterId, ParameterId][],
): Pick<Design, 'values' | 'axes' | 'question'> {
  const values = { ...design.values };
  for (const [from, to] of moves) {
    const list = values[from];
    if (!Object.hasOwn(PARAMETERS, from)) delete values[from];
    if (list) values[to] = list;
  }
  const moved = new Map(moves);
  const axes = Object.entries(design.axes).map(([axis, id]) => [axis, (id && moved.get(id)) ?? id]);
  const { question } = design;
  const vary = question.kind === 'threshold' && question.vary && moved.get(question.vary);
  return { values, axes: Object.fromEntries(axes), question: vary ? { ...question, vary } : question };
}

/** A classic game in formulas, with its values and axes. Store it only once the user edits: its keys differ. */
export function writtenOut(design: Design): WrittenDesign {
  const { game } = design;
  if (isWritten(game)) return { ...design, game };
  const { formulas, parameters: ids } = gameOf(game);
  const parameters = ids.map((id) => ({ name: PARAMETERS[id].symbol, label: PARAMETERS[id].label }));
  const matrix = [formulas.slice(0, 2), formulas.slice(2)];
  return {
    ...design,
    ...withIdsMoved(
      design,
      ids.map((id, index) => [id, gameParameterId(parameters[index].name)]),
    ),
    game: { kind: 'pairs', strategies: [COOPERATORS, DEFECTORS], parameters, matrix },
    extraCosts: [],
  };
}

function withTexts(game: WrittenGame, texts: string[][]): WrittenGame {
  return game.kind === 'pairs' ? { ...game, matrix: texts } : { ...game, payoffs: texts.map(([text]) => text) };
}

/** Writes a block of formulas with its first cell at this place. What does not fit is left out. */
export function withCells(game: WrittenGame, row: number, column: number, block: string[][]): WrittenGame {
  return withTexts(
    game,
    textsOf(game).map((texts, down) => texts.map((text, across) => block[down - row]?.[across - column] ?? text)),
  );
}

/** One more strategy, which earns 0 and gives 0, under a free letter and colour. */
export function withStrategy(game: WrittenGame): WrittenGame {
  if (game.strategies.length >= MAX_STRATEGIES) return game;
  const present = strategiesOf(game);
  const name = [...'ABEFHJKM'].find((letter) => present.every((other) => other.name !== letter)) ?? '';
  const colour = DEFAULT_COLOURS.find((free) => present.every((other) => other.colour !== free));
  const strategies = [...game.strategies, { name, colour }];
  const rows = textsOf(game).map((texts) => [...texts, '0']);
  return withTexts({ ...game, strategies }, [...rows, strategies.map(() => '0')]);
}

export function withoutStrategy(design: WrittenDesign, index: number): Pick<Design, 'game' | 'question'> {
  const { game } = design;
  const coloured = strategiesOf(game).map(({ colour }, place) => ({ ...game.strategies[place], colour }));
  const rows = textsOf(game).map((texts) => (game.kind === 'pairs' ? texts.toSpliced(index, 1) : texts));
  return {
    game: withTexts({ ...game, strategies: coloured.toSpliced(index, 1) }, rows.toSpliced(index, 1)),
    question: withFirstPair(design),
  };
}

/** Numbers are matched too, so that the e of 1e-3 is not taken for a name. */
const WORD = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_][\p{L}\d_₀-₉]*/gu;

function withWords(game: WrittenGame, words: [from: string, to: string][]): WrittenGame {
  const renamed = new Map(words);
  const rewrite = (text: string): string =>
    text.replace(WORD, (word, at: number) => {
      const name = renamed.get(tidyName(word));
      // With e for b, 2b-1 must not become the number 2e-1.
      return name && /^[\d.]e/i.test((text[at - 1] ?? '') + name) ? ` ${name}` : (name ?? word);
    });
  return withTexts(
    game,
    textsOf(game).map((texts) => texts.map(rewrite)),
  );
}

/** Formulas that count the strategy follow it. Check the name first, with `renameProblem`. */
export function renameStrategy(game: WrittenGame, index: number, typed: string): WrittenGame {
  const [strategy, name] = [game.strategies[index], tidyName(typed)];
  const renamed = { ...game, strategies: game.strategies.with(index, { ...strategy, name }) };
  const counts = ['n', 'n_'].map((prefix): [string, string] => [prefix + strategy.name, prefix + name]);
  return game.kind === 'groups' ? withWords(renamed, counts) : renamed;
}

/** Its formulas, values, axes and search follow it. Check the name first, with `renameProblem`. */
export function renameParameter(
  design: WrittenDesign,
  index: number,
  typed: string,
): Pick<Design, 'game' | 'values' | 'axes' | 'question'> {
  const { game } = design;
  const [parameter, name] = [game.parameters[index], tidyName(typed)];
  const parameters = game.parameters.with(index, { ...parameter, name });
  return {
    game: withWords({ ...game, parameters }, [[parameter.name, name]]),
    ...withIdsMoved(design, [[gameParameterId(parameter.name), gameParameterId(name)]]),
  };
}
