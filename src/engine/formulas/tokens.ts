// From what people type to a list of tokens with one spelling each.
import { InputError } from '../errors';
import { SUPERSCRIPTS } from '../wording/rounding';
import { FUNCTIONS } from './formula';
import { tidyName } from './names';

export const MAX_FORMULA_LENGTH = 500;
const MAX_DEPTH = 20;

export interface Token {
  /** A `function` includes its opening bracket. */
  kind: 'number' | 'name' | 'function' | 'operator' | 'open' | 'close' | 'comma';
  text: string;
}

const SPELLINGS: [RegExp, string][] = [
  [/[\u200b-\u200f\u2060\ufeff]/g, ''],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/\*\*/g, '^'],
  [/[·×⋅∙∗•]/g, '*'],
  [/[÷⁄∕]/g, '/'],
  [/≤|⩽/g, '<='],
  [/≥|⩾/g, '>='],
  [/≠|<>/g, '!='],
  [/[[{]/g, '('],
  [/[\]}]/g, ')'],
  // A spreadsheet's formula starts with an equals sign.
  [/^\s*=/, ''],
];

/** Raised letters, and subscripts of a number. Tidying would put them on the line, and 2ⁿ would be 2·n. */
const OFF_THE_LINE = /[ⁱⁿªºʰ-ʸˠ-ˤᴬ-ᵡᶛ-ᶿ]|(?<!\p{L}[\d_]*)\d[₀-₉ₐ-ₜᵢ-ᵪ]/u;

function tidy(text: string): string {
  const [offTheLine] = OFF_THE_LINE.exec(text) ?? [];
  if (offTheLine) throw new InputError(`“${offTheLine}” cannot be used. Write a power with ^, as in 2^n.`);
  const spelt = text.replace(new RegExp(`⁻?[${SUPERSCRIPTS}]+`, 'g'), '^($&)').replace(/[¼-¾⅐-⅞]/g, '($&)');
  if (/\d\s*[¼-¾⅐-⅞]/.test(text)) throw new InputError('Write a mixed number as a decimal, such as 1.5.');
  return SPELLINGS.reduce((tidied, [pattern, sign]) => tidied.replace(pattern, sign), tidyName(spelt)).trim();
}

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
const WITH_COMMA = /^\d+,\d+(?:e[+-]?\d+)?/i;
const NAME = /^[\p{L}_][\p{L}\d_]*/u;
const CALL = new RegExp(`^(${FUNCTIONS.join('|')})\\s*\\(`, 'i');
const OPERATOR = /^(?:[<>=!]=|[-+*/^<>=])/;

function withPoint(typed: string): string {
  const text = typed.replace(',', '.');
  if (!/^[1-9]\d{0,2},\d{3}$/.test(typed)) return text;
  throw new InputError(
    `“${typed}” could mean ${typed.replace(',', '')} or ${Number(text)}. Write the one that you mean.`,
  );
}

interface Bracket {
  call?: string;
  commas: number;
  /** Digits on both sides of one of its commas. */
  doubtful?: string;
}

/** With three or more values, "min(b,0,5)" is as good a formula under either reading of its last comma. */
function close({ call, commas, doubtful }: Bracket): void {
  if (call === 'if' || commas < 2 || !doubtful) return;
  throw new InputError(
    `“${doubtful}” in ${call}(…) could be one number or two. Write ${doubtful.replace(',', '.')}, or put a space after the comma.`,
  );
}

/** A comma between digits is a decimal comma, unless it may part a function's values. Semicolons can part those too. */
export function tokensOf(typed: string): Token[] {
  if (typed.length > MAX_FORMULA_LENGTH)
    throw new InputError(`A formula can have ${MAX_FORMULA_LENGTH} characters, and this has ${typed.length}.`);
  let rest = tidy(typed);
  const separator = rest.includes(';') ? ';' : ',';
  const tokens: Token[] = [];
  const brackets: Bracket[] = [];
  const take = (kind: Token['kind'], found: string, text = found): void => {
    tokens.push({ kind, text });
    rest = rest.slice(found.length).trimStart();
  };
  while (rest) {
    const inside = brackets.at(-1);
    const [call, withComma, number, name, operator] = [CALL, WITH_COMMA, NUMBER, NAME, OPERATOR].map(
      (pattern) => pattern.exec(rest)?.[0],
    );
    if (call || rest[0] === '(') {
      const called = call?.slice(0, -1).trim().toLowerCase();
      if (brackets.push({ call: called, commas: 0 }) > MAX_DEPTH)
        throw new InputError(`Brackets can be ${MAX_DEPTH} deep at most.`);
      take(call ? 'function' : 'open', call ?? '(', called);
    } else if (rest[0] === ')') {
      if (!inside) throw new InputError('A bracket is closed that was never opened.');
      close(inside);
      brackets.pop();
      take('close', ')');
    } else if (withComma && !(inside?.call && separator === ',')) take('number', withComma, withPoint(withComma));
    else if (number) {
      if (inside && withComma) inside.doubtful = withComma;
      take('number', number);
    } else if (name) take('name', name);
    else if (operator) take('operator', operator, operator === '=' ? '==' : operator);
    else if (rest[0] === separator && inside?.call) {
      inside.commas++;
      take('comma', separator, ',');
    } else if (/^[,;]/.test(rest)) throw new InputError(`“${rest[0]}” is out of place: a cell holds one formula.`);
    else
      throw new InputError(`“${[...rest][0]}” cannot be used. A formula has numbers, names, + − * / ^ and brackets.`);
  }
  if (brackets.length > 0) throw new InputError('A bracket is opened and never closed.');
  return tokens;
}
