import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { formatValue, formatValueList, parseNumber, parseValueList } from '../../src/project/input/numbers';

const seeded = { seed: 1, numRuns: 400 };
const anyValue = fc.double({ noNaN: true }).map((value) => value + 0);
const hundredths = fc.integer({ min: -99999, max: 99999 }).map((count) => count / 100);

describe('one number', () => {
  it.each([
    ['1e-3', 0.001],
    ['1E−03', 0.001],
    ['0,001', 0.001],
    ['1,5', 1.5],
    ['.5', 0.5],
    ['1/2', 0.5],
    ['1 / 4', 0.25],
    ['½', 0.5],
    ['−2', -2],
    ['– 2', -2],
    ['-0', 0],
    ['inf', Infinity],
    ['Inf', Infinity],
    ['∞', Infinity],
    ['\u00a0 3\t\r\n', 3],
    ['1,000,000', 1e6],
    ['1.000.000', 1e6],
    ['1 000 000', 1e6],
    ['10\u202f000', 1e4],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['2×10⁻³', 0.002],
    ['10^-3', 0.001],
    ['7 %', 0.07],
    ['１２８', 128],
  ])('reads %j', (text, value) => expect(parseNumber(text)).toBe(value));

  it.each([
    ['', /Enter a number/],
    ['many', /"many" is not a number/],
    ['0x10', /not a number/],
    ['1.2.3', /not a number/],
    ['NaN', /not a number/],
    ['--1', /not a number/],
    ['1½', /not a number/],
    ['2³', /not a number/],
    ['1 2', /one number/],
    ['1/0', /divides by zero/],
    ['1e999', /too large/],
    ['1e-999', /too small/],
    ['1,250', /could mean 1250 or 1.25/],
  ])('refuses %j', (text, message) => expect(() => parseNumber(text)).toThrow(message));

  it('takes a comma as a digit group where only whole numbers fit, and asks about a point', () => {
    expect(parseNumber('10,000', { whole: true })).toBe(10000);
    expect(() => parseNumber('10.000', { whole: true })).toThrow(/could mean 10000 or 10/);
  });

  it('reads back whatever it prints', () => {
    fc.assert(
      fc.property(anyValue, (value) => parseNumber(formatValue(value)) === value),
      seeded,
    );
  });

  it('reads a decimal comma, a Unicode minus and padding like the plain spelling', () => {
    const padding = fc.constantFrom('', ' ', '\t', '\u00a0', '\r\n', '\u200b');
    const respelt = (value) => String(value).replace('.', ',').replace('-', '−');
    fc.assert(
      fc.property(hundredths, padding, (value, pad) => parseNumber(pad + respelt(value) + pad) === value),
      seeded,
    );
  });
});

describe('a list', () => {
  it.each([
    ['1, 2, 3', [1, 2, 3]],
    ['1,2,3', [1, 2, 3]],
    ['1 2  inf', [1, 2, Infinity]],
    ['1 , 2,', [1, 2]],
    ['0.1,0.2', [0.1, 0.2]],
    ['1,inf', [1, Infinity]],
    ['0,001', [0.001]],
    ['0,1; 0,2', [0.1, 0.2]],
    ['0,2;', [0.2]],
    ['0,1\t0,25\r\n', [0.1, 0.25]],
    ['1,5\r\n\r\n2,5\r\n', [1.5, 2.5]],
    ['[1, 2]', [1, 2]],
    ['c(1, 2)', [1, 2]],
    ['10 000', [10000]],
    ['64 128 256', [64, 128, 256]],
    ['1e-3,1e-2', [0.001, 0.01]],
    ['0 to 0.3 step 0.1', [0, 0.1, 0.2, 0.3]],
    ['−0,3 to 0,1 by 0,1', [-0.3, -0.2, -0.1, 0, 0.1]],
    ['1..3, ∞', [1, 2, 3, Infinity]],
    ['0 to 1 in 5 values', [0, 0.25, 0.5, 0.75, 1]],
    ['16 to 128 times 2', [16, 32, 64, 128]],
    ['16 to 128 x2', [16, 32, 64, 128]],
    ['16..128 × 2, inf', [16, 32, 64, 128, Infinity]],
    ['0.01 to 1 x10', [0.01, 0.1, 1]],
    ['16, 32, ..., 256', [16, 32, 64, 128, 256]],
    ['16,32,…,256', [16, 32, 64, 128, 256]],
    ['16 32 ... 128 inf', [16, 32, 64, 128, Infinity]],
    ['16, 32, 48, ..., 96', [16, 32, 48, 64, 80, 96]],
    ['1, 2, 4, ..., 16', [1, 2, 4, 8, 16]],
    ['0.1, 0.2, ..., 0.5', [0.1, 0.2, 0.3, 0.4, 0.5]],
    ['0,1; 0,2; ...; 0,5', [0.1, 0.2, 0.3, 0.4, 0.5]],
    ['1e-4, 1e-3, ..., 0.1', [0.0001, 0.001, 0.01, 0.1]],
    // As the first release read them.
    ['1, 2, ..., 8', [1, 2, 3, 4, 5, 6, 7, 8]],
    ['1, ..., 4', [1, 2, 3, 4]],
    ['2, 4..8', [2, 4, 5, 6, 7, 8]],
    ['2, 4...8', [2, 4, 5, 6, 7, 8]],
    ['0, 5, ..., 8', [0, 5, 6, 7, 8]],
    ['0 ... 1 step 0.5', [0, 0.5, 1]],
    ['0.001 to 1 times 10', [0.001, 0.01, 0.1, 1]],
  ])('reads %j', (text, values) => expect(parseValueList(text)).toEqual(values));

  it.each([
    ['1,2', /Write "1.2" for one, or "1, 2" for a list/],
    ['1,2, 3', /"1,2" could be/],
    ['128,256,512', /could be/],
    [' ; ', /at least one/],
    ['1, two', /"two" is not a number/],
    ['0.5 to 0.1 step 0.1', /is empty/],
    ['0 to 1 step 0', /step above 0/],
    ['0 to 0.5', /needs a step/],
    ['0 to 1 step', /Finish the range/],
    ['1 to inf', /no end/],
    ['10, 20, ..., 80', /Write "10 to 80 step 10" or "10 to 80 x2"/],
    ['0.1, 0.2, ..., 0.55', /needs a step/],
    ['1, 2, ..., inf', /no end/],
    ['16 x2', /not a number/],
    ['1-5', /Write a range like/],
    ['0:0.1:1', /Write a range like/],
    ['0 to 1 step 1e-12', /250,000 values at most/],
  ])('refuses %j', (text, message) => expect(() => parseValueList(text)).toThrow(message));

  it('reads a row or column of a spreadsheet in either decimal convention', () => {
    const cells = fc.array(hundredths, { minLength: 2 });
    fc.assert(
      fc.property(cells, fc.constantFrom('\t', '\r\n', ';'), fc.constantFrom('.', ','), (values, gap, mark) => {
        expect(parseValueList(values.join(gap).replaceAll('.', mark))).toEqual(values);
      }),
      seeded,
    );
  });

  it('expands a range to the values that one would type, and prints them back as that range', () => {
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(whole(-500, 500), whole(1, 200), whole(6, 40), (start, step, count) => {
        const values = Array.from({ length: count }, (_, index) => (start + index * step) / 1000);
        const text = `${values[0]} to ${values.at(-1)} step ${step / 1000}`;
        expect(parseValueList(text)).toEqual(values);
        expect(formatValueList(values)).toBe(text);
      }),
      seeded,
    );
  });

  it('reads back whatever it prints', () => {
    const lists = fc.array(fc.oneof(anyValue, hundredths), { minLength: 1 });
    fc.assert(
      fc.property(lists, (values) => void expect(parseValueList(formatValueList(values))).toEqual(values)),
      seeded,
    );
  });

  it('answers any text with numbers or a plain refusal', () => {
    const unit = fc.constantFrom(...'0159.,;-e/% \t∞', ' to ', ', ..., ', ' x', ' step ', ' times ', ' in ');
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        try {
          return !parseValueList(text).some(Number.isNaN);
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { ...seeded, numRuns: 3000 },
    );
  });
});
