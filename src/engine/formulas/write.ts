// A formula as it was read: in plain text that reads back the same, and in TeX.
import { isComparison, type Formula, type FunctionName, type Operator } from './formula';

interface Notation {
  number(value: number): string;
  parameter(name: string): string;
  count(strategy: string): string;
  bracketed(text: string): string;
  signs: Record<Exclude<Operator, '/' | '^'> | 'negative', string>;
  power(base: string, exponent: string, isPlain: boolean): string;
  /** Without it, a quotient is written on one line. */
  fraction?(above: string, below: string): string;
  call(name: FunctionName, parts: string[]): string;
}

const [COMPARISON, SUM, PRODUCT, POWER, ATOM] = [1, 2, 3, 4, 5];

function levelOf({ kind }: Formula): number {
  if (isComparison(kind)) return COMPARISON;
  if (kind === '+' || kind === '-') return SUM;
  if (kind === '*' || kind === '/' || kind === 'negative') return PRODUCT;
  return kind === '^' ? POWER : ATOM;
}

function write(formula: Formula, strategies: string[], notation: Notation): string {
  const part = (inner: Formula, level = COMPARISON, isFirst = true): string => {
    const text = write(inner, strategies, notation);
    const isSigned = !isFirst && text.startsWith(notation.signs.negative);
    return levelOf(inner) < level || isSigned ? notation.bracketed(text) : text;
  };
  switch (formula.kind) {
    case 'number':
      return notation.number(formula.value);
    case 'parameter':
      return notation.parameter(formula.name);
    case 'count':
      return notation.count(strategies[formula.strategy]);
    case 'size':
      return 'G';
    case 'negative':
      return notation.signs.negative + part(formula.parts[0], PRODUCT, false);
    case 'min':
    case 'max':
    case 'if':
      return notation.call(
        formula.kind,
        formula.parts.map((inner) => part(inner)),
      );
  }
  const [left, right] = formula.parts;
  const level = levelOf(formula);
  if (formula.kind === '^') {
    const base = part(left, ATOM);
    const isScientific = left.kind === 'number' && String(left.value).includes('e');
    return notation.power(isScientific ? notation.bracketed(base) : base, part(right), levelOf(right) === ATOM);
  }
  if (formula.kind === '/')
    return notation.fraction?.(part(left), part(right)) ?? `${part(left, level)}/${part(right, POWER)}`;
  if (level === COMPARISON) return part(left, SUM) + notation.signs[formula.kind] + part(right, SUM);
  const standsAlone = notation.fraction && right.kind === '/';
  return part(left, level) + notation.signs[formula.kind] + part(right, standsAlone ? level : level + 1, false);
}

const TEXT: Notation = {
  number: (value) => String(value).replace('e+', 'e'),
  parameter: (name) => name,
  count: (strategy) => `n${strategy}`,
  bracketed: (text) => `(${text})`,
  signs: {
    negative: '−',
    '+': ' + ',
    '-': ' − ',
    '*': '·',
    '<': ' < ',
    '<=': ' ≤ ',
    '>': ' > ',
    '>=': ' ≥ ',
    '==': ' = ',
    '!=': ' ≠ ',
  },
  power: (base, exponent, isPlain) => `${base}^${isPlain ? exponent : `(${exponent})`}`,
  call: (name, parts) => `${name}(${parts.join(', ')})`,
};

/** Upright unless it is one letter. What follows an underscore, or digits after one letter, is a subscript. */
export function nameTex(name: string): string {
  const word = (text: string): string => {
    if (/^([a-zA-Zα-ωΓΔΘΛΞΠΣΦΨΩ]|\d+)$/.test(text)) return text;
    return `\\${/^[\wα-ωΓΔΘΛΞΠΣΦΨΩ]*$/.test(text) ? 'mathrm' : 'text'}{${text.replaceAll('_', '\\_')}}`;
  };
  const [, stem, subscript] = /^(\p{L})(\d+)$/u.exec(name) ?? /^([^_]+)_(.+)$/.exec(name) ?? [];
  return stem ? `${word(stem)}_{${word(subscript)}}` : word(name);
}

const TEX: Notation = {
  number: (value) => String(value).replace(/e\+?(.*)/, ' \\times 10^{$1}'),
  parameter: nameTex,
  count: (strategy) => nameTex(`n_${strategy}`),
  bracketed: (text) => `\\left(${text}\\right)`,
  signs: { ...TEXT.signs, negative: '-', '-': ' - ', '*': ' \\cdot ', '<=': ' \\le ', '>=': ' \\ge ', '!=': ' \\ne ' },
  power: (base, exponent) => `{${base}}^{${exponent}}`,
  fraction: (above, below) => `\\frac{${above}}{${below}}`,
  call: (name, parts) =>
    name === 'if'
      ? `\\begin{cases} ${parts[1]} & \\text{if } ${parts[0]} \\\\ ${parts[2]} & \\text{otherwise} \\end{cases}`
      : `\\${name}\\left(${parts.join(', ')}\\right)`,
};

/** "r·nC/G − 1". `strategies` names the counts. */
export function formulaText(formula: Formula, strategies: string[] = []): string {
  return write(formula, strategies, TEXT);
}

/** For KaTeX. */
export function formulaTex(formula: Formula, strategies: string[] = []): string {
  return write(formula, strategies, TEX);
}
