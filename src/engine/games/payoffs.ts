import { InputError } from '../errors';
import { gameParameterId, requiredValue, type Values } from '../experiment/parameters';
import { evaluate, type Setting } from '../formulas/evaluate';
import { nodesOf, parametersIn } from '../formulas/formula';
import type { GroupGame, PairGame } from '../model/model';
import { listText } from '../wording/list';
import { valueText } from '../wording/rounding';
import { CellError, cellsOf, formulaIn, usedParameters, type Cell } from './cells';
import type { WrittenGame } from './schema';

/** " at b = 2, in a group with nC = 0 and nD = 5". */
function placeText(game: WrittenGame, cell: Cell, { parameters, counts }: Setting): string {
  const nodes = nodesOf(formulaIn(cell));
  const values = parametersIn(nodes).map((name) => `${name} = ${valueText(parameters.get(name) ?? NaN)}`);
  const isCounting = nodes.some(({ kind }) => kind === 'count' || kind === 'size');
  const members = isCounting ? game.strategies.map(({ name }, strategy) => `n${name} = ${counts[strategy]}`) : [];
  return [values.length > 0 && ` at ${listText(values)}`, isCounting && ` in a group with ${listText(members)}`]
    .filter(Boolean)
    .join(',');
}

/** Throws a `CellError` that says where the formula fails. */
export function payoffIn(game: WrittenGame, cell: Cell, setting: Setting): number {
  const formula = formulaIn(cell);
  try {
    return evaluate(formula, setting);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CellError(cell, `${error.message}${placeText(game, cell, setting)}.`);
  }
}

export function writtenPayoffs(game: WrittenGame, values: Values): PairGame | GroupGame {
  const cells = cellsOf(game);
  cells.flat().forEach(formulaIn);
  const parameters = new Map(usedParameters(game).map((name) => [name, requiredValue(values, gameParameterId(name))]));
  if (game.kind === 'pairs') {
    const setting = { parameters, counts: [], size: 0 };
    return { kind: 'pairs', matrix: cells.map((row) => row.map((cell) => payoffIn(game, cell, setting))) };
  }
  return {
    kind: 'groups',
    strategies: cells.length,
    payoff: (strategy, counts) =>
      payoffIn(game, cells[strategy][0], { parameters, counts, size: counts.reduce((sum, count) => sum + count) }),
  };
}
