import { InputError } from '../../../engine/errors';
import { quote } from '../../input/number';
import { plainName } from '../labels';
import { refuseTooManySites } from '../listing';
import type { Report } from '../report';

/** A count that a file declares. It is checked before anything of that size is made. */
export function declaredCount(word: string | undefined, what: string, line: number): number {
  if (word !== undefined && /^\d+$/.test(word)) return Number(word);
  throw new InputError(`Line ${line} should give the number of ${what}, but has ${word ? quote(word) : 'none'}.`);
}

/** The place, from 0, of a site that a file numbers from 1. */
export function placeOf(word: string | undefined, size: number, line: number): number {
  if (word === undefined) throw new InputError(`Line ${line} is cut short: an edge needs two sites.`);
  const number = Number(word);
  if (Number.isInteger(number) && number >= 1 && number <= size) return number - 1;
  throw new InputError(`Line ${line} names site ${quote(word)}, but the file declares sites 1 to ${size}.`);
}

export function numbersUpTo(size: number): string[] {
  refuseTooManySites(size);
  return Array.from({ length: size }, (_, place) => `${place + 1}`);
}

/** The names, if every site has one of its own, and otherwise the numbers. */
export function labelsFor(size: number, names: (string | undefined)[], report: Report): string[] {
  const labels = numbersUpTo(size).map((number, place) => names[place]?.trim() || number);
  if (new Set(labels.map(plainName)).size === size) return labels;
  report.note('Some sites share a name, so all go by their numbers.');
  return numbersUpTo(size);
}
