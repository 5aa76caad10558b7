import { InputError } from '../../../engine/errors';
import { MAX_EDGES } from '../../../engine/model/generators';
import { isZero } from '../cells';
import { Listing, refuseTooManyEdges, refuseTooManySites } from '../listing';
import { joinBothWays } from '../matrix';
import type { Report } from '../report';
import { askModes, separateModes } from '../two-mode';
import type { Format } from './format';
import { declaredCount, numbersUpTo, placeOf } from './numbered';

const BANNER = /^[^\S\n]*(%%?)[^\S\n]*MatrixMarket\b(.*)/im;

function read(text: string, report: Report): Listing {
  const [, mark, banner] = BANNER.exec(text) ?? [];
  const says = (word: string): boolean => banner.toLowerCase().split(/\s+/).includes(word);
  if (says('complex') || says('skew-symmetric'))
    throw new InputError('This Matrix Market file holds complex or skew-symmetric values, which cannot be weights.');
  const isArray = says('array');
  if (!isArray && !says('coordinate'))
    throw new InputError('The first line of this Matrix Market file says neither "coordinate" nor "array".');
  const isSymmetric = says('symmetric') || says('hermitian');

  const lines = text.split('\n');
  const isData = (line: string): boolean => /^\s*[^\s%#]/.test(line);
  const top = lines.findIndex(isData);
  if (top < 0) throw new InputError('The Matrix Market file is cut short: it does not give its size.');
  const sizes = lines[top].trim().split(/\s+/);
  const [height, width] = ['rows', 'columns'].map((what, at) => declaredCount(sizes[at], what, top + 1));
  refuseTooManySites(height === width ? height : height + width);
  if (isSymmetric && height !== width) throw new InputError(`A symmetric matrix cannot be ${height} × ${width}.`);
  const cells = isSymmetric ? (height * (height + 1)) / 2 : height * width;
  const expected = isArray ? cells : declaredCount(sizes[2], 'entries', top + 1);
  if (!isArray && expected > 2 * MAX_EDGES) refuseTooManyEdges();

  const listing = new Listing();
  // With one %, the file is one of Network Repository's, whose numbers can have gaps that are no sites.
  if (height === width && mark === '%%') for (const label of numbersUpTo(height)) listing.site(label, top + 1);
  const halves = new Set<boolean>();
  const add = (row: number, column: number, line: number, weight?: string): void => {
    const edge = listing.add(`${row + 1}`, `${column + 1}`, line, isSymmetric ? 'undirected' : 'directed');
    if (weight !== undefined || !says('pattern')) listing.weightColumn().cells[edge] = weight;
    if (row !== column) halves.add(row < column);
  };
  let [entries, row, column] = [0, 0, 0];
  for (let index = top + 1; index < lines.length; index++) {
    if (!isData(lines[index])) continue;
    const words = lines[index].trim().split(/\s+/);
    const line = index + 1;
    if (isArray) {
      for (const word of words) {
        if (entries++ < expected && !isZero(word)) add(row, column, line, word);
        if (++row === height) [row, column] = [isSymmetric ? column + 1 : 0, column + 1];
      }
    } else {
      if (words.length > 3)
        throw new InputError(`Line ${line} has ${words.length} values, but an entry has 3 at most.`);
      add(placeOf(words[0], height, line), placeOf(words[1], width, line), line, words[2]);
      entries++;
    }
  }
  if (entries !== expected) {
    const fault = entries < expected ? 'cut short' : 'damaged';
    throw new InputError(
      `The Matrix Market file is ${fault}: line ${top + 1} calls for ${expected} entries, but ${entries} follow.`,
    );
  }
  if (height !== width) {
    const answer = askModes(
      `The matrix is not square, but has ${height} rows and ${width} columns`,
      ['row', 'column'],
      report,
    );
    return separateModes(listing, answer, ['row', 'column'], [numbersUpTo(height), numbersUpTo(width)]);
  }
  if (!isSymmetric && halves.size === 1) joinBothWays(listing, report);
  return listing;
}

export const matrixMarket: Format = { name: 'Matrix Market', detect: (opening) => BANNER.test(opening), read };
