import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { evaluate } from '../../src/engine/formulas/evaluate';
import { COMPARISONS, type Formula } from '../../src/engine/formulas/formula';
import { parseFormula } from '../../src/engine/formulas/parse';
import { formulaTex, formulaText } from '../../src/engine/formulas/write';
import { readBlock } from '../../src/project/input/cells';

const parameters = new Map(Object.entries({ b: 3, c: 0.5, β: 2, μ: 7, c_1: 4, constructor: 5, this: 6, coût: 8 }));
const scope = { parameters: [...parameters.keys()], strategies: ['C', 'D'] };
const read = (text: string): Formula => parseFormula(text, scope);
const valueOf = (text: string): number => evaluate(read(text), { parameters, counts: [2, 3], size: 5 });

describe('a formula', () => {
  test.each([
    ['b − c', 2.5],
    ['2b', 6],
    ['2 b c', 3],
    ['b(1 – c)', 1.5],
    ['(b - 1)(b + 1)', 8],
    ['b·nC/G − 1', 0.2],
    ['b × n_D ÷ 2', 4.5],
    ['2β + \u00b5', 11],
    ['-b^2', -9],
    ['(-b)^2', 9],
    ['2^-1', 0.5],
    ['2^3^2', 512],
    ['b² + 2⁻¹', 9.5],
    ['b**2', 9],
    ['c_1^0.5', 2],
    ['8/2/2 - 1 - 1', 0],
    ['b - -c', 3.5],
    ['½b', 1.5],
    ['0,5b', 1.5],
    ['1,25e-1', 0.125],
    ['max(0,1-c)', 0.5],
    ['=MIN(0,25; b)', 0.25],
    ['if(nC>1,2,0)', 2],
    ['if(nC ≥ 3, 1/0, b)', 3],
    ['(0.1 + 0.2 <= 0.3) + (nC = 2) + (nC <> 2) + (b < 3)', 2],
    ['constructor + this + coût', 19],
  ])('%s is %d', (text, value) => expect(valueOf(text)).toBeCloseTo(value, 14));

  test('takes whole powers exactly, and others as JavaScript does to rounding', () => {
    expect(valueOf('3^5')).toBe(243);
    expect(valueOf('b^1.7')).toBeCloseTo(3 ** 1.7, 12);
  });

  test.each([
    ['', 'Enter a number'],
    ['b +', 'missing after “+”'],
    ['* b', 'missing before “*”'],
    ['(b', 'never closed'],
    ['b)', 'never opened'],
    ['bc', 'write b*c'],
    ['nc', 'Did you mean nC'],
    ['x', '“x” is not known'],
    ['__proto__', 'not known'],
    ['toString', 'not known'],
    ['b.length', '“.” cannot be used'],
    ['sqrt(b)', 'no function “sqrt”'],
    ['2ⁿ', 'Write a power with ^'],
    ['2₁', 'cannot be used'],
    ['tanh(b)', 'no function “tanh”'],
    ['1 000', 'missing before “000”'],
    ['1,000', 'could mean 1000 or 1'],
    ['min(b,0,5)', 'one number or two'],
    ['1/2b', 'above the line or below'],
    ['1 < b < 2', 'cannot be chained'],
    ['if(b, c)', 'three values'],
    ['b, c', 'one formula'],
    ['1e999', 'too large'],
    ['1+'.repeat(300) + '1', '500 characters'],
    [`${'('.repeat(30)}1${')'.repeat(30)}`, '20 deep'],
    ['1/(b - 3)', 'divides by zero'],
    ['0^-1', 'divides by zero'],
    ['(-b)^c', 'root of a negative'],
    ['min(1, 9^9^9)', 'too large'],
    ['1/(0.3 - 0.1 - 0.2)', 'beyond'],
  ])('%s is refused: %s', (text, message) => {
    expect(() => valueOf(text)).toThrow(InputError);
    expect(() => valueOf(text)).toThrow(message);
  });

  test('is typeset as it was read', () => {
    expect(formulaTex(read('b*nC/G − c_1²'), ['C', 'D'])).toBe('\\frac{b \\cdot n_{C}}{G} - {c_{1}}^{2}');
  });

  const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...['2', '0.5', '1e-7', 'b', 'β', 'c_1', 'coût', 'nD', 'G'].map(read)),
      fc.record({ kind: fc.constant('negative'), parts: fc.tuple(tie('formula')) }),
      fc.record({
        kind: fc.constantFrom('+', '-', '*', '/', '^', 'min', ...COMPARISONS.slice(0, 2)),
        parts: fc.tuple(tie('formula'), tie('formula')),
      }),
      fc.record({ kind: fc.constant('if'), parts: fc.tuple(tie('formula'), tie('formula'), tie('formula')) }),
    ),
  }));

  test('keeps its value when written and read again, and KaTeX takes its TeX', () => {
    const outcome = (tree: Formula): number => {
      try {
        return evaluate(tree, { parameters, counts: [2, 3], size: 5 });
      } catch {
        return NaN;
      }
    };
    const holds = (tree: Formula): void => {
      katex.renderToString(formulaTex(tree, scope.strategies), { strict: false });
      expect(outcome(read(formulaText(tree, scope.strategies)))).toBe(outcome(tree));
    };
    fc.assert(fc.property(formula, holds), { seed: 1, numRuns: 150 });
  });

  test('gives a sentence, and no other error, for any jumble', () => {
    const pieces = fc.array(fc.constantFrom(...'b 2 .5 + - * / ^ ( ) ( ) , ; < = min( if( ² e @'.split(' '), ' '));
    const holds = (some: string[]): void => {
      try {
        read(some.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    fc.assert(fc.property(pieces, holds), { seed: 1, numRuns: 5000 });
  });
});

describe('a block of cells', () => {
  test.each([
    ['1,0; b,0', '1|0/b|0'],
    ['min(a,1), 0; if(a; 1; 2), 0;', 'min(a,1)|0/if(a; 1; 2)|0'],
    ['1 -c; b 0', '1|-c/b|0'],
    ['0,5\tb − c\r\n1\t0\r\n', '0,5|b − c/1|0'],
    ['0,5;b\n1;0', '0,5|b/1|0'],
    ['1,0\nb,0', '1|0/b|0'],
    ['0,5\n1,5\n2', '0,5/1,5/2'],
    ['b - c', 'b - c'],
    ['\tH\tD\nH\t1\t2\nD\t3\t4', '1|2/3|4'],
  ])('%j is %s', (text, cells) => {
    expect(
      readBlock(text)
        .cells.map((row) => row.join('|'))
        .join('/'),
    ).toBe(cells);
  });

  test('gives the names in its headings, and keeps the commas of a group’s formulas', () => {
    expect(readBlock('\tH\tD\nH\t1\t2\nD\t3\t4').strategies).toEqual(['H', 'D']);
    expect(readBlock('0,5*nC; min(nC, 2)', { oneColumn: true }).cells).toEqual([['0,5*nC'], ['min(nC, 2)']]);
  });
});

test('2e1 is refused beside a parameter e1, and a subscript stays part of a name', () => {
  const scope = { parameters: ['e1', 'b12'] };
  expect(() => parseFormula('1 - 2e1', scope)).toThrow('could be a number, or 2*e1');
  expect(parseFormula('2e2', scope)).toEqual({ kind: 'number', value: 200 });
  expect(parseFormula('b1₂', scope)).toEqual({ kind: 'parameter', name: 'b12' });
});
