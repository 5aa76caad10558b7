/** Splits at a sign, but not inside brackets, where it parts a function's values. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (character === separator && depth <= 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

const unquoted = (cell: string): string =>
  cell
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .trim();
const isSquare = (rows: string[][]): boolean => rows.every(({ length }) => length === rows.length);

function rowsOf(text: string, oneColumn: boolean): string[][] {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  if (text.includes('\t')) return lines.map((line) => line.split('\t'));
  const byLine = lines.map((line) => splitOutsideBrackets(line.replace(/;\s*$/, ''), ';'));
  const rows = byLine.flat();
  if (oneColumn) return rows.map((row) => [row]);
  if (lines.length > 1 && byLine.some(({ length }) => length > 1)) return byLine;
  const [byComma, bySpace] = [rows.map((row) => splitOutsideBrackets(row, ',')), rows.map((row) => row.split(/\s+/))];
  if (rows.length > 1 && isSquare(byComma)) return byComma;
  const hasLoneSign = bySpace.flat().some((cell) => /^[-−+*/]$|,$/.test(cell));
  if (rows.length > 1 && isSquare(bySpace) && !hasLoneSign) return bySpace;
  // Lines of one number each are a spreadsheet's column, whose commas are decimal commas.
  const isColumn = lines.length === rows.length && rows.every((row) => !/\D,|,\D|,.*,/.test(row));
  return isColumn ? rows.map((row) => [row]) : byComma;
}

export interface Block {
  /** The texts of formulas, by row. */
  cells: string[][];
  /** The names down its side, if it came with headings. */
  strategies?: string[];
}

/**
 * Reads cells copied from a spreadsheet, or typed as "1, 0; b, 0". In `oneColumn`, as for a game in groups, commas never
 * part cells. Headings are known by the same names along the top and down the side.
 */
export function readBlock(text: string, { oneColumn = false } = {}): Block {
  const rows = rowsOf(text, oneColumn).map((row) => row.map(unquoted));
  if (oneColumn && rows.length === 1) return { cells: rows[0].map((cell) => [cell]) };
  const [top = [], ...body] = rows;
  const isName = (cell: string): boolean => /^\p{L}/u.test(cell);
  if (oneColumn && rows.length > 1 && rows.every((row) => row.length === 2 && isName(row[0])))
    return { cells: rows.map((row) => row.slice(1)), strategies: rows.map(([name]) => name) };
  const side = body.map(([name]) => name);
  // A symmetric matrix of parameters has the same top and side too, but never an empty corner.
  const hasHeadings = side.length > 1 && top[0] === '' && top.slice(1).join('\t') === side.join('\t');
  return hasHeadings ? { cells: body.map((row) => row.slice(1)), strategies: side } : { cells: rows };
}
