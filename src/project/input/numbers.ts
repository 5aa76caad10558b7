import { InputError } from '../../engine/errors';
import { patternBefore } from './ellipsis';
import { formatValue, parseNumber, parseValue, quote, tidy, type NumberOptions } from './number';
import { evenSteps, expandRange, refuseTooMany } from './range';

export { formatValue, parseNumber, parseValue, type NumberOptions };

/** Whether the commas of a word such as "1,2" part values, or belong to one number. */
function commasSeparate(word: string, isCell: boolean, { whole }: NumberOptions): boolean {
  const parts = word.split(',');
  if (parts.length === 1 || parts[0] === '' || /^[+-]$/.test(parts[0])) return false;
  // Nobody lists "001" as a value of its own.
  if (parts.slice(1).some((part) => /^0\d/.test(part))) return false;
  const decimal = /^[+-]?\d+,\d+(e[+-]?\d+|%)?$/.test(word);
  const grouped = /^[+-]?[1-9]\d{0,2}((,\d{3})+(\.\d+)?|(\.\d{3})+,\d+)$/.test(word);
  if (!decimal && !grouped) return true;
  if (isCell) return false;
  const single = decimal && !(whole && grouped) ? parts.join('.') : parts.join('');
  throw new InputError(
    `${quote(word)} could be one number or ${parts.length}. Write "${single}" for one, or "${parts.join(', ')}" for a list.`,
  );
}

/** Dots that stand as an item of the list. Any others mean "to". */
const ELLIPSIS = '…';

function wordsOf(text: string): string[] {
  return text
    .replace(/^\s*(?:c?\(|\[|\{)([^]*)[)\]}]\s*$/, '$1')
    .replace(/(?<![\d.,])[1-9]\d{0,2}( 0\d\d)( \d{3})*(?![\d.])/g, (groups) => groups.replaceAll(' ', ''))
    .replace(/(?<=^|[\s;,])([+-]) +(?=[\d.])/g, '$1')
    .replace(/^[^\s;]+,\.{3},[^\s;]+$/, (list) => list.replaceAll(',', ', '))
    .replace(/(?<=[\s;,])\.{3}(?=[\s;,])/g, ` ${ELLIPSIS} `)
    .replace(/\.{2,}/g, ' to ')
    .replace(/(?<=\sto\s+[^\s;]*\d) *[x×*] *(?=[\d.])/g, ' times ')
    .split(/,*[\s;]+(?:,\s+)*|,+$/)
    .filter((word) => word !== '' && !/^(from|values|points)$/.test(word));
}

/**
 * Reads numbers and ranges ("0 to 0.5 step 0.05"), parted by spaces, commas, semicolons, tabs or lines, in the order
 * given. A comma that could be either a decimal mark or a separator is refused, not guessed.
 */
export function parseValueList(text: string, options: NumberOptions = {}): number[] {
  const typed = tidy(text);
  const words = wordsOf(typed);
  if (words.length === 0) throw new InputError('Enter at least one value.');
  refuseTooMany(words.length);
  // When something else parts the values, as in cells from a spreadsheet, a comma is part of a number.
  const inCells = !/, /.test(typed.trim()) && (words.length > 1 || typed.includes(';'));
  const values: number[] = [];
  /** The last values that were written out one by one. */
  let listed: number[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    let next: number[];
    if (words[index + 1] === 'to' || words[index + 1] === ELLIPSIS) {
      const length = /^(step|by|times|in)$/.test(words[index + 3] ?? '') ? 5 : 3;
      const range = words.slice(index, index + length);
      if (range.length < length) throw new InputError(`Finish the range ${quote(range.join(' '))}.`);
      const [from, link, to, spacing, amount] = range;
      const pattern =
        link === ELLIPSIS && !spacing
          ? patternBefore([...listed, parseNumber(from, options)], parseNumber(to, options))
          : undefined;
      next = expandRange({ text: range.join(' '), from, to, spacing, amount, ...pattern }, options);
      listed = [];
      index += length - 1;
    } else if (/[\d.][:-][\d.]/.test(word) || /^(to|step|by|times|in|…)$/.test(word)) {
      throw new InputError(`${quote(text)} is not a list or a range. Write a range like "0 to 0.5 step 0.05".`);
    } else {
      const parts = commasSeparate(word, inCells, options) ? word.split(',').filter(Boolean) : [word];
      next = parts.map((part) => parseNumber(part, options));
      listed = [...listed, ...next].slice(-2);
    }
    refuseTooMany(values.length + next.length);
    for (const value of next) values.push(value);
  }
  return values;
}

const SHORTEST_RANGE = 6;

/** Text that `parseValueList` reads back exactly, with long even runs written as ranges. */
export function formatValueList(values: readonly number[]): string {
  const parts: string[] = [];
  for (let start = 0; start < values.length; start++) {
    const from = values[start];
    const step = Number((values[start + 1] - from).toPrecision(9));
    let count = 0;
    if (Number.isFinite(step) && step > 0) {
      const valueAt = evenSteps(from, step);
      while (values[start + count] === valueAt(count)) count++;
    }
    const isRange = count >= SHORTEST_RANGE;
    if (isRange) start += count - 1;
    parts.push(isRange ? `${from} to ${values[start]} step ${step}` : formatValue(from));
  }
  return parts.join(', ');
}
