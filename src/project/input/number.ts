import { InputError } from '../../engine/errors';
import { valueProblem, type Parameter } from '../../engine/experiment/parameters';

export interface NumberOptions {
  /** The field takes whole numbers, so the comma of "1,000" can only group digits. A `Parameter` will do. */
  whole?: boolean;
}

const SUPERSCRIPTS = /[⁺⁻]?[⁰¹²³⁴-⁹]+/g;
const PLAIN = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;

export function quote(text: string): string {
  const trimmed = text.trim();
  return `"${trimmed.length > 40 ? `${trimmed.slice(0, 40)}…` : trimmed}"`;
}

/** One spelling for each sign, and no spaces inside a number that cannot be mistaken for the gaps of a list. */
export function tidy(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff"“”]/g, '')
    .replace(/(?<=\d)[\u00a0\u2009\u202f'’_](?=\d{3}(?!\d))/g, '')
    .replace(SUPERSCRIPTS, '^$&')
    .replace(/(?<=\d)[¼-¾⅐-⅞]/g, '+$&')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/ *[/⁄] */g, '/')
    .replace(/ *[x×*·] *10 *\^ *\(?([+-]?\d+)\)?/g, 'e$1')
    .replace(/(?<![\d.,])10 *\^ *\(?([+-]?\d+)\)?/g, '1e$1')
    .replace(/ +%/g, '%');
}

/** Rewrites digit groups and a decimal comma as JavaScript reads them. */
function withPoint(digits: string, { whole }: NumberOptions): string {
  const lone = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(digits);
  if (lone) {
    const [, head, mark, tail] = lone;
    if (mark === '.' && !whole) return digits;
    if (mark === ',' && whole) return head + tail;
    throw new InputError(
      `${quote(digits)} could mean ${head}${tail} or ${Number(`${head}.${tail}`)}. Write the one that you mean.`,
    );
  }
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(',', '');
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d*|\.\d{3})$/.test(digits)) return digits.replaceAll('.', '').replace(',', '.');
  return digits.replace(/^[1-9]\d{0,2}( \d{3})+(?!\d)/, (groups) => groups.replaceAll(' ', '')).replace(',', '.');
}

function magnitude(text: string, options: NumberOptions): number {
  const plain = withPoint(text, options);
  if (!PLAIN.test(plain)) return NaN;
  const value = Number(plain);
  if (value === Infinity) throw new InputError(`${quote(text)} is too large a number. For infinity write inf.`);
  if (value === 0 && /^[^e]*[1-9]/.test(plain)) throw new InputError(`${quote(text)} is too small to tell from 0.`);
  return value;
}

function unsigned(text: string, options: NumberOptions): number {
  if (/^(inf|infinity|infinite|\\infty|∞)$/.test(text)) return Infinity;
  if (text.endsWith('%')) return Number((magnitude(text.slice(0, -1), {}) / 100).toPrecision(15));
  const parts = text.split('/');
  if (parts.length !== 2) return magnitude(text, options);
  const [above, below] = parts.map((part) => magnitude(part, {}));
  if (below === 0) throw new InputError(`${quote(text)} divides by zero. For infinity write inf.`);
  return above / below;
}

/** Reads one number as people type or paste it: 1e-3, 0,001, 1/2, −2, inf, ∞. */
export function parseNumber(text: string, options: NumberOptions = {}): number {
  const typed = tidy(text).trim();
  if (typed === '') throw new InputError('Enter a number.');
  const value = unsigned(typed.replace(/^[+-] */, ''), options);
  if (Number.isNaN(value)) {
    if (/^[^\s;a-z]+([\s;]+[^\s;a-z]+)+$/.test(typed)) throw new InputError(`Enter one number, not ${quote(text)}.`);
    throw new InputError(`${quote(text)} is not a number. Write it like 0.25, 1/4 or 2.5e-1.`);
  }
  return typed.startsWith('-') ? 0 - value : value;
}

/** Reads a number, and refuses one that the parameter cannot take. */
export function parseValue(text: string, parameter: Parameter): number {
  const value = parseNumber(text, parameter);
  const problem = valueProblem(parameter, value);
  if (problem) throw new InputError(problem);
  return value;
}

/** The shortest text that `parseNumber` reads back exactly. */
export function formatValue(value: number): string {
  return String(value).replace('Infinity', '∞');
}
