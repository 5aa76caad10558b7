import { InputError } from '../errors';
import { nodesOf, parametersIn, type Formula, type Scope } from '../formulas/formula';
import { UnknownName } from '../formulas/names';
import { parseFormula } from '../formulas/parse';
import type { WrittenGame } from './schema';

/** One payoff of a written game, with either its formula or its mistake. */
export interface Cell {
  /** The strategy that earns it. */
  row: number;
  /** The partner's strategy; 0 in a game of groups. */
  column: number;
  /** Its place in a design. */
  path: (string | number)[];
  /** "The payoff of C against D". */
  title: string;
  text: string;
  formula?: Formula;
  mistake?: string;
  /** The name that the mistake is about, if nothing defines it. */
  unknown?: string;
}

export function scopeOf(game: WrittenGame): Scope {
  const parameters = game.parameters.map(({ name }) => name);
  return { parameters, ...(game.kind === 'groups' && { strategies: game.strategies.map(({ name }) => name) }) };
}

function readingOf(text: string, scope: Scope): Pick<Cell, 'formula' | 'mistake' | 'unknown'> {
  try {
    return { formula: parseFormula(text, scope) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { mistake: error.message, ...(error instanceof UnknownName && { unknown: error.unknown }) };
  }
}

export function textsOf(game: WrittenGame): string[][] {
  return game.kind === 'pairs' ? game.matrix : game.payoffs.map((text) => [text]);
}

interface Reading {
  cells: Cell[][];
  parameters: string[];
}

const readings = new WeakMap<WrittenGame, Reading>();

function read(game: WrittenGame): Reading {
  const known = readings.get(game);
  if (known) return known;
  const [scope, texts] = [scopeOf(game), textsOf(game)];
  const inPairs = game.kind === 'pairs';
  const cells = game.strategies.map((earner, row) =>
    (inPairs ? game.strategies : [earner]).map((partner, column): Cell => {
      const text = texts[row]?.[column] ?? '';
      const path = inPairs ? ['game', 'matrix', row, column] : ['game', 'payoffs', row];
      const title = `The payoff of ${earner.name}${inPairs ? ` against ${partner.name}` : ''}`;
      return { row, column, path, title, text, ...readingOf(text, scope) };
    }),
  );
  const used = cells.flat().flatMap(({ formula }) => (formula ? parametersIn(nodesOf(formula)) : scope.parameters));
  const reading = { cells, parameters: [...new Set(used)].sort() };
  readings.set(game, reading);
  return reading;
}

/** By row. Read once for a game, which is replaced and never altered. */
export function cellsOf(game: WrittenGame): Cell[][] {
  return read(game).cells;
}

/** The parameters that the formulas use, in the order of keys. While one cannot be read, all of them. */
export function usedParameters(game: WrittenGame): string[] {
  return read(game).parameters;
}

/** A fault in one payoff. */
export class CellError extends InputError {
  constructor(
    readonly cell: Cell,
    /** Without the cell's title. */
    readonly fault: string,
  ) {
    super(`${cell.title}: ${fault}`);
  }
}

export function formulaIn(cell: Cell): Formula {
  if (!cell.formula) throw new CellError(cell, cell.mistake ?? '');
  return cell.formula;
}
