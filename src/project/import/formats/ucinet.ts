import { InputError } from '../../../engine/errors';
import { quote } from '../../input/number';
import { isZero } from '../cells';
import { Listing } from '../listing';
import { joinBothWays } from '../matrix';
import type { Report } from '../report';
import type { Row } from '../rows';
import { askModes, separateModes, type Members } from '../two-mode';
import type { Format } from './format';
import { labelsFor, placeOf } from './numbered';
import { parseDlHeader, wordsOf, type DlHeader } from './ucinet-header';

/** Takes an entry by the places of its row and column. */
type Add = (row: number, column: number, line: number, weight?: string) => void;

/** The values of a matrix follow each other whatever the lines, so only their number can show damage. */
function readMatrix(header: DlHeader, data: Row[], chosen: number, add: Add): void {
  const { height, width, matrices, layout, hasDiagonal, embedded, labels } = header;
  if (layout !== 'fullmatrix' && height !== width) throw new InputError('Half a matrix needs as many rows as columns.');
  const values =
    (layout === 'fullmatrix' ? height * width : (height * (height + 1)) / 2) -
    (hasDiagonal ? 0 : Math.min(height, width));
  const each = values + (embedded.row ? height : 0) + (embedded.column ? width : 0);
  const found = data.reduce((count, { cells }) => count + cells.length, 0);
  if (found !== each * matrices) {
    const fault = found < each * matrices ? 'cut short' : 'damaged';
    throw new InputError(
      `The UCINET DL file is ${fault}: its header calls for ${each * matrices} entries, but ${found} follow.`,
    );
  }
  let [at, offset] = [0, chosen * each];
  const next = (): string => {
    while (offset >= data[at].cells.length) offset -= data[at++].cells.length;
    return data[at].cells[offset++];
  };
  if (embedded.column) labels.column = Array.from({ length: width }, next);
  for (let row = 0; row < height; row++) {
    if (embedded.row) labels.row[row] = next();
    const [first, last] = [layout === 'upperhalf' ? row : 0, layout === 'lowerhalf' ? row : width - 1];
    for (let column = first; column <= last; column++) {
      if (column === row && !hasDiagonal) continue;
      const cell = next();
      if (!isZero(cell)) add(row, column, data[at].line, cell);
    }
  }
}

/** In a list, a line with "!" ends one matrix. Embedded labels are numbered as they come. */
function readList(header: DlHeader, data: Row[], chosen: number, add: Add): void {
  const { height, width, layout, embedded, labels } = header;
  const isOneMode = layout.endsWith('1');
  if (isOneMode) labels.row = labels.column = labels.row.length > 0 ? labels.row : labels.column;
  const placer = (
    names: string[],
    size: number,
    isEmbedded: boolean,
  ): ((word: string | undefined, line: number) => number) => {
    // UCINET does not tell capitals from small letters.
    const places = new Map(names.map((name, place) => [name.toLowerCase(), place]));
    return (word, line) => {
      if (!isEmbedded || word === undefined) return placeOf(word, size, line);
      const known = places.get(word.toLowerCase());
      if (known !== undefined) return known;
      if (names.length === size)
        throw new InputError(`Line ${line} names ${quote(word)}, beyond the ${size} sites declared.`);
      places.set(word.toLowerCase(), names.length);
      return names.push(word) - 1;
    };
  };
  const rowOf = placer(labels.row, height, embedded.row);
  const columnOf = isOneMode ? rowOf : placer(labels.column, width, embedded.column);
  let matrix = 0;
  for (const { line, cells } of data) {
    if (cells[0] === '!') {
      matrix++;
      continue;
    }
    const isEdge = layout.startsWith('edge');
    if (isEdge && cells.length > 3)
      throw new InputError(`Line ${line} has ${cells.length} values, but an edge has 3 at most.`);
    const row = rowOf(cells[0], line);
    // With labels, a name alone on a line is how an isolated site gets one.
    const others = isEdge && !(embedded.row && cells.length === 1) ? [cells[1]] : cells.slice(1);
    for (const other of others) {
      const column = columnOf(other, line);
      if (matrix === chosen) add(row, column, line, isEdge ? cells[2] : undefined);
    }
  }
  const found = matrix + (data.at(-1)?.cells[0] === '!' ? 0 : 1);
  if (found !== header.matrices)
    throw new InputError(`The UCINET DL file declares NM=${header.matrices}, but lists ${found}.`);
}

function read(text: string, report: Report): Listing {
  const marker = /\bdata\s*:|^[^\S\n]*data[^\S\n]*$/im.exec(text);
  if (!marker)
    throw new InputError(
      'The UCINET DL file has no "DATA:" line. It may be cut short, or keep its data in another file.',
    );
  const header = parseDlHeader(text.slice(0, marker.index));
  const { height, width, layout, labels } = header;
  const firstLine = text.slice(0, marker.index + marker[0].length).split('\n').length;
  const data = text
    .slice(marker.index + marker[0].length)
    .split('\n')
    // Where spaces alone part the values, a comma between digits is a decimal one.
    .map((line, index) => ({
      line: firstLine + index,
      cells: hasDecimalCommas(line) ? line.trim().split(/\s+/) : wordsOf(line),
    }))
    .filter(({ cells }) => cells.length > 0);
  const names = Array.from({ length: header.matrices }, (_, matrix) => labels.matrix[matrix] ?? '');
  const chosen = report.choosePart(names, 'matrices');

  const entries = {
    rows: [] as number[],
    columns: [] as number[],
    lines: [] as number[],
    weights: [] as (string | undefined)[],
  };
  const isList = layout.includes('list');
  (isList ? readList : readMatrix)(header, data, chosen, (row, column, line, weight) => {
    entries.rows.push(row);
    entries.columns.push(column);
    entries.lines.push(line);
    entries.weights.push(weight);
  });

  const isSquare = height === width && !layout.endsWith('2');
  if (isSquare && labels.row.length === 0) labels.row = labels.column;
  const members: Members = [labelsFor(height, labels.row, report), []];
  members[1] =
    isSquare && (labels.column.length === 0 || labels.column === labels.row)
      ? members[0]
      : labelsFor(width, labels.column, report);
  const rowNames = new Map(members[0].map((name) => [name.toLowerCase(), name]));
  const shared = members[1].flatMap((name) => rowNames.get(name.toLowerCase()) ?? []);
  let answer = 'same';
  if (isSquare && shared.length === width) members[1] = members[1] === members[0] ? members[0] : shared;
  else {
    const reason = `The file has ${height} rows and ${width} columns that are not the same sites`;
    answer = askModes(reason, ['row', 'column'], report, { square: isSquare });
    if (answer === 'same') members[1] = members[0];
  }

  const listing = new Listing();
  if (answer === 'same') for (const label of members[0]) listing.site(label, 0);
  entries.rows.forEach((row, entry) => {
    const direction = layout.endsWith('half') ? 'undirected' : 'directed';
    const edge = listing.add(members[0][row], members[1][entries.columns[entry]], entries.lines[entry], direction);
    if (entries.weights[entry] !== undefined) listing.weightColumn('1').cells[edge] = entries.weights[entry];
  });
  if (answer !== 'same') return separateModes(listing, answer, ['row', 'column'], members);
  const halves = new Set(entries.rows.map((row, entry) => Math.sign(row - entries.columns[entry])).filter(Boolean));
  if (layout === 'fullmatrix' && halves.size === 1) joinBothWays(listing, report);
  return listing;
}

function hasDecimalCommas(line: string): boolean {
  return /\d,\d/.test(line) && !/"|,\s|\s,|,\d*,/.test(line) && line.trim().split(/\s+/).length > 2;
}

export const ucinet: Format = {
  name: 'UCINET DL',
  detect: (opening) =>
    /^\s*dl[\s,:]+((n|nr|nc|nm)(\s*=|\s+\d+[\s,]+(format|data|labels|n[rcm])\b)|format\b|title\b)/i.test(opening),
  read,
};
