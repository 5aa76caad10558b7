import type { Problem } from '../experiment/structure-problems';
import { groupMeaning, isFunctionName, nameProblem, tidyName } from '../formulas/names';
import { CellError, cellsOf, scopeOf, textsOf } from './cells';
import { isWritten, type Game, type WrittenGame } from './schema';

export function cellProblem({ cell, message, fault }: CellError): Problem {
  return { path: cell.path, message, brief: fault };
}

function parameterProblem(name: string, game: WrittenGame): string | undefined {
  if (isFunctionName(name)) return `“${name}” is a function, so a parameter cannot have that name.`;
  const meaning = groupMeaning(name, scopeOf(game).strategies);
  const what = meaning?.kind === 'size' ? 'the size of the group' : 'a count of players in the group';
  return meaning && `“${name}” is ${what}, so a parameter cannot have that name.`;
}

function nameProblems(game: WrittenGame): Problem[] {
  return (['strategies', 'parameters'] as const).flatMap((field) =>
    game[field].flatMap(({ name }, index) => {
      const isRepeated = game[field].findIndex((other) => other.name === name) < index;
      const message =
        nameProblem(name) ??
        (isRepeated ? `Two ${field} are called “${name}”. Rename one.` : undefined) ??
        (field === 'parameters' ? parameterProblem(name, game) : undefined);
      return message ? { path: ['game', field, index, 'name'], message } : [];
    }),
  );
}

/** Why a strategy or parameter cannot take this name. An index past the last stands for a new one. */
export function renameProblem(
  game: WrittenGame,
  field: 'strategies' | 'parameters',
  index: number,
  typed: string,
): string | undefined {
  return nameProblems({ ...game, [field]: game[field].toSpliced(index, 1, { name: tidyName(typed) }) })[0]?.message;
}

function shapeProblems(game: WrittenGame): Problem[] {
  const [count, rows] = [game.strategies.length, textsOf(game)];
  if (rows.length !== count) {
    const [field, what] = game.kind === 'pairs' ? ['matrix', 'rows of payoffs'] : ['payoffs', 'formulas'];
    return [{ path: ['game', field], message: `${count} strategies need ${count} ${what}, not ${rows.length}.` }];
  }
  const row = game.kind === 'pairs' ? rows.findIndex(({ length }) => length !== count) : -1;
  if (row < 0) return [];
  const message = `The row of ${game.strategies[row].name} needs ${count} payoffs, not ${rows[row].length}.`;
  return [{ path: ['game', 'matrix', row], message }];
}

/** What is wrong with a game as it is written, whatever its parameters' values. */
export function gameProblems(game: Game): Problem[] {
  if (!isWritten(game)) return [];
  const mistakes = cellsOf(game)
    .flat()
    .flatMap((cell) => (cell.mistake ? cellProblem(new CellError(cell, cell.mistake)) : []));
  return [...nameProblems(game), ...shapeProblems(game), ...mistakes];
}
