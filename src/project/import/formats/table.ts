import { InputError } from '../../../engine/errors';
import { quote } from '../../input/number';
import { optionsOf } from '../choices';
import { neverFalls } from '../column-values';
import { listEdges } from '../edge-list';
import { commentedHeader, knownHeader, namesBothEnds, usualShape } from '../header';
import type { Listing } from '../listing';
import { findMatrix, isHollow, listMatrix, type Matrix } from '../matrix';
import type { Report } from '../report';
import { readRows, type Row, type Table } from '../rows';
import { likenessOf } from '../site-columns';
import { askModes, separateModes, type Kinds } from '../two-mode';
import { isFromNetworkx, listAdjacency, resemblesAdjacency, saysAdjacency } from './adjacency-list';
import { isSif, listSif } from './sif';
import { findRectangle, isNoEdgeList, listRectangle } from './two-mode-table';

const SIDES: Kinds = ['left', 'right'];

/** The likeliest layout; or, with a reason to doubt, those between which the user must choose. */
interface Guess {
  layouts: string[];
  doubt?: string;
}

/** A few edges with as many columns can happen to be square. */
function couldBeEdges(matrix: Matrix, rows: Row[]): boolean {
  if (matrix.hasRowNames || isHollow(matrix) || rows.length > 12) return false;
  if (!rows.every(({ cells }) => cells.length === rows[0].cells.length && /^\d+ \d+$/.test(`${cells[0]} ${cells[1]}`)))
    return false;
  if (matrix.columnNames && neverFalls(matrix.columnNames)) return false;
  const { overlap, loops } = likenessOf(rows, [0, 1]);
  const isSymmetric = rows.every(({ cells }, row) => cells.every((cell, column) => cell === rows[column]?.cells[row]));
  const sites = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  return loops === 0 && overlap >= 0.4 && sites.size >= 4 && !isSymmetric;
}

function guessLayout(table: Table, fileName: string, matrix: Matrix | undefined, { choices }: Report): Guess {
  const { rows, commented } = table;
  if (namesBothEnds(rows)) return { layouts: ['edges'] };
  if (isFromNetworkx(table)) return { layouts: ['adjacency'] };
  if (matrix && isHollow(matrix)) return { layouts: ['matrix'] };
  const isList = choices.sites !== undefined || knownHeader(rows) >= 0 || commentedHeader(commented, usualShape(rows));
  if (!isList) {
    if (saysAdjacency(table, fileName) && !matrix?.hasRowNames) return { layouts: ['adjacency'] };
    if (isSif(rows, fileName)) return { layouts: ['sif'] };
    if (!matrix?.hasRowNames && resemblesAdjacency(rows, choices)) {
      const { line, cells } = rows.find((row) => row.cells.length > 2) ?? rows[0];
      const doubt = `This could be an adjacency list: is line ${line}, ${quote(cells.join(' '))}, a site with its neighbours, or one edge with its weight?`;
      return { layouts: ['adjacency', 'edges', ...(matrix ? ['matrix'] : [])], doubt };
    }
  }
  const rectangle = choices.sites === undefined ? findRectangle(rows) : undefined;
  const isTable = rectangle !== undefined && isNoEdgeList(rectangle);
  // With one row more than it has columns of values, a table is square if its numbered rows' names count as values.
  if (matrix && !(isTable && rectangle.hasRowNames && rectangle.columnNames && !matrix.hasRowNames)) {
    if (!couldBeEdges(matrix, rows)) return { layouts: ['matrix'] };
    return {
      layouts: ['edges', 'matrix'],
      doubt: 'The table is square, but its first two columns look like the ends of edges.',
    };
  }
  if (!isTable) return { layouts: ['edges'] };
  if (rectangle.hasRowNames && rectangle.columnNames) return { layouts: ['two-mode-table'] };
  const size = `${rectangle.body.length} rows and ${rectangle.width} columns`;
  const doubt = `The table looks like a matrix, but is not square: it has ${size}. Has it lost some, or is it two-mode data?`;
  return { layouts: ['two-mode-table', 'edges'], doubt };
}

/** A list of people and their events is bipartite as it stands, but can be projected. */
function offerProjection(listing: Listing, isDeclared: boolean, report: Report): Listing {
  if (isDeclared)
    return separateModes(listing, askModes('The two columns hold different kinds of site', SIDES, report), SIDES);
  const isLeft = new Uint8Array(listing.labels.length);
  for (const site of listing.from) isLeft[site] = 1;
  if (listing.to.some((site) => isLeft[site])) return listing;
  const lefts = isLeft.reduce((count, each) => count + each, 0);
  if (!report.choices.twoMode && Math.min(lefts, isLeft.length - lefts) < 3) return listing;
  const answer = askModes('No site of the left column appears in the right one', SIDES, report, { usual: 'bipartite' });
  return answer === 'bipartite' ? listing : separateModes(listing, answer, SIDES);
}

/** Reads text that names no format, and so must be told by the shape of its rows. */
export function listTable(text: string, fileName: string, report: Report, separator?: string): Listing {
  const table = readRows(text, report, separator);
  const { rows, comments, commented } = table;
  if (!rows.some(({ cells }) => cells.length > 1)) {
    throw new InputError('No line names two sites. Lines that start with # or % are taken for comments.');
  }
  const wanted = report.choices.layout;
  const matrix = namesBothEnds(rows) ? undefined : findMatrix(rows, false);
  const { layouts, doubt } = guessLayout(table, fileName, matrix, report);
  const isAsked = doubt !== undefined && layouts.includes(wanted ?? layouts[0]);
  const layout = isAsked
    ? report.decide('layout', doubt, { options: optionsOf('layout', ...layouts) })
    : (wanted ?? layouts[0]);
  report.setting('layout', layout);
  report.format = optionsOf('layout', layout)[0].label;

  if (layout === 'adjacency') return listAdjacency(rows);
  if (layout === 'sif') return listSif(rows);
  if (layout === 'two-mode-table') {
    const rectangle = findRectangle(rows);
    if (!rectangle) throw new InputError('A two-mode table needs a number, or nothing, for each row and column.');
    return listRectangle(rectangle, report);
  }
  const square = layout === 'matrix' && (wanted ? findMatrix(rows, true) : matrix);
  if (square) return listMatrix(square, report);
  return offerProjection(listEdges(rows, comments, report, { commented }), layout === 'two-mode-list', report);
}
