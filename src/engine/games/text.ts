import { formulaText } from '../formulas/write';
import { cellsOf } from './cells';
import type { WrittenGame } from './schema';
import { strategyNames } from './strategies';

/** The formulas as they were read, by row. One that cannot be read is as typed. */
export function formulaRows(game: WrittenGame): string[][] {
  const names = strategyNames(game);
  return cellsOf(game).map((row) => row.map(({ formula, text }) => (formula ? formulaText(formula, names) : text)));
}

/** "1, 0; b, 0", as `--matrix` and `--group` take it. */
export function formulasText(game: WrittenGame): string {
  return formulaRows(game)
    .map((row) => row.join(', '))
    .join('; ');
}
