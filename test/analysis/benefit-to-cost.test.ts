import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { predictedRatioText, ratioOf, ratioText } from '../../src/engine/analysis/benefit-to-cost';
import { theoryAt } from '../../src/engine/analysis/predictions';
import { createDesign } from '../../src/engine/experiment/design';
import { thresholdsCsv } from '../../src/project/export/csv';
import { tableOf } from '../../src/project/export/tables';
import { filled, found, search } from '../figures/helpers';

const measured = (outcome, low = null, high = null) => ({
  outcome,
  low,
  high,
  estimate: outcome === 'found' ? (low + high) / 2 : null,
});

describe('the critical benefit-to-cost ratio', () => {
  it.each([
    [measured('found', 0.2, 0.25), 'finite', '4 to 5'],
    [measured('found', 0.375, 0.375), 'finite', '2.66667'],
    [measured('found', -0.01, 0.02), 'at-least', 'above 50, or never'],
    [measured('found', 0, 0.1), 'at-least', 'above 10, or never'],
    [measured('open', null, 0.3), 'at-least', 'above 3.33, or never'],
    [measured('open', 0.3), 'at-most', 'below 3.34'],
    [measured('open', null, 0), 'never', 'never'],
    [measured('found', -0.2, -0.1), 'spite', 'never; spite below −10 to −5'],
    [measured('found', -3.7e-9, 3.7e-9), 'never', 'never'],
    [measured('below'), 'never', 'never'],
    [measured('above'), 'at-most', 'below 1'],
    [measured('open'), 'unknown', undefined],
    [measured('flat'), 'unknown', undefined],
  ])('of %j is %s: %s', (row, outcome, text) => {
    expect([ratioOf(row).outcome, ratioText(ratioOf(row))]).toEqual([outcome, text]);
  });

  it('is never printed narrower than it was measured', () => {
    const cost = fc.double({ min: 1e-4, max: 1, noNaN: true });
    const holds = (low, width) => {
      const [from, to] = ratioText(ratioOf(measured('found', low, low + width)))
        .split(' to ')
        .map(Number);
      return from > 0 && from * (low + width) <= 1 + 1e-6 && to * low >= 1 - 1e-6;
    };
    fc.assert(fc.property(cost, cost, holds), { seed: 1 });
  });

  it('is never on a star, and spite in a well-mixed population, where (b/c)* = 1 − N', () => {
    const text = (family) => {
      const design = createDesign({ structure: { kind: 'generated', family, seed: 1 } });
      return predictedRatioText(theoryAt(design, { rule: 'death-birth', values: { n: 40 } }).weakSelection);
    };
    expect([text('star'), text('complete')]).toEqual(['never', 'never; spite below −39']);
  });

  it('is in the table and the CSV of the donation game alone', () => {
    const of = (kind) => filled(kind, { ...search('crossing', {}), game: { kind } }, () => found(0.25));
    const cells = ({ columns, rows }) =>
      columns.filter(({ title }) => title.includes('b/c')).map(({ text }) => text(rows[0]));
    expect(cells(tableOf('thresholds', of('donation')))).toEqual(['4.00', '3.84 to 4.17']);
    expect(cells(tableOf('thresholds', of('snowdrift')))).toEqual([]);
    const [names, ...rows] = thresholdsCsv([of('donation'), of('snowdrift')])
      .trim()
      .split('\r\n')
      .map((line) => line.split(','));
    expect(rows.map((row) => row[names.indexOf('benefit_to_cost')])).toEqual(['4', '']);
  });
});
