import { InputError } from '../../engine/errors';
import { nameProblem, tidyName } from '../../engine/formulas/names';
import { strategiesOf, type Strategy, type WrittenGame } from '../../engine/games';
import { withCells, withStrategy } from '../../engine/games/edits';
import { MAX_GAME_LABEL_LENGTH } from '../../engine/games/schema';
import { MAX_STRATEGIES } from '../../engine/model/model';
import { readBlock } from '../../project/input/cells';
import { counted } from '../wording';

/** Whether pasted text is several cells, rather than part of one formula. */
export const isBlock = (text: string): boolean => /[\t\r\n;]/.test(text.trim());

function resized(game: WrittenGame, count: number): WrittenGame {
  if (game.strategies.length < count) return resized(withStrategy(game), count);
  const strategies = game.strategies.slice(0, count);
  return game.kind === 'pairs'
    ? { ...game, strategies, matrix: game.matrix.slice(0, count).map((row) => row.slice(0, count)) }
    : { ...game, strategies, payoffs: game.payoffs.slice(0, count) };
}

/** A heading that cannot be a name, such as "Always defect", becomes the label. */
function headed(game: WrittenGame, headings: string[]): WrittenGame {
  const strategies = strategiesOf(game).map(({ name, colour }, index): Strategy => {
    const heading = tidyName(headings[index]);
    if (nameProblem(heading)) return { name, label: heading.slice(0, MAX_GAME_LABEL_LENGTH), colour };
    return heading === name ? game.strategies[index] : { name: heading, colour };
  });
  return { ...game, strategies };
}

/**
 * The game after cells are pasted at this place. A whole table with headings replaces the game's, and a larger one
 * without them adds strategies. Throws an InputError for a block that does not fit, since none of it may be dropped.
 */
export function withPasted(game: WrittenGame, row: number, column: number, text: string): WrittenGame {
  const inPairs = game.kind === 'pairs';
  const { cells, strategies } = readBlock(text, { oneColumn: !inPairs });
  const [down, across] = [cells.length, cells.reduce((most, { length }) => Math.max(most, length), 0)];
  const count = game.strategies.length;
  const isWhole = cells.every(({ length }) => length === (inPairs ? down : 1));
  if (isWhole && down > MAX_STRATEGIES)
    throw new InputError(`These cells are for ${down} strategies, and a game can have ${MAX_STRATEGIES} at most.`);
  if (isWhole && strategies) return withCells(headed(resized(game, down), strategies), 0, 0, cells);
  if (isWhole && down > count && row + column === 0) return withCells(resized(game, down), 0, 0, cells);
  if (row + down <= count && column + across <= (inPairs ? count : 1)) return withCells(game, row, column, cells);
  const size = `${counted(down, 'row')} and ${counted(across, 'column')}`;
  throw new InputError(`${size} do not fit here, so nothing was pasted. Paste a whole table into the first cell.`);
}
