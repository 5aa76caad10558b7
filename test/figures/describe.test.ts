import { describe, expect, it } from 'vitest';
import { describeFigure } from '../../src/figures/describe';
import { plainText } from '../../src/project/export/markup';
import {
  abundance,
  BRACKET_DESIGN,
  brackets,
  filled,
  fixations,
  found,
  lineAt,
  projectOf,
  search,
  thresholdMap,
} from './helpers';

const panelsOf = (...experiments) => describeFigure(experiments[0], projectOf(...experiments)).panels;
const legendOf = (panel) => panel.legend.map(({ label }) => plainText(label));
const drawn = (series) => series.marks.filter(({ y }) => !Number.isNaN(y));
const theoryOf = (panel) => panel.series.filter(({ origin }) => origin === 'theory');

describe('the paper’s two panels', () => {
  const [a, b] = panelsOf(brackets());

  it('has a curve for each exponent, the band and the line at one half', () => {
    expect(legendOf(a)).toEqual([
      'α = β = 1',
      'α = β = 2',
      'α = β = 3',
      'α = β = ∞',
      'Reference band',
      'Cost of the band',
    ]);
    expect(a.series[1].marks[0]).toMatchObject({
      x: 0.1,
      y: expect.closeTo(0.525, 12),
      low: expect.closeTo(0.523, 12),
      high: expect.closeTo(0.527, 12),
    });
    expect(a.bands).toEqual([{ low: 0.493, high: 0.497 }]);
    expect(a.guides).toMatchObject([{ axis: 'x', at: 0.5 }]);
    expect(new Set(a.series.map(({ marker }) => marker)).size).toBe(4);
  });

  it('draws closed brackets as bars, open ones as arrows, and ∞ past a break', () => {
    expect(drawn(b.series[0])).toMatchObject([
      { x: 1, y: 0.1, open: 'down' },
      { x: 2, low: 0.2, high: 0.3 },
      { x: 3, low: 0.3, high: 0.4 },
      { x: b.x.infinity.at, y: 0.4, open: 'up' },
    ]);
    expect(b.x.infinity.breakAt).toBeGreaterThan(3);
    expect(plainText(b.y.label)).toBe('Calibrated threshold c_th');
  });

  it('draws the conjecture solid and its limit dotted', () => {
    expect(legendOf(b)).toContain('Weak selection (calibrated)');
    const [finite, limit] = theoryOf(
      panelsOf(brackets({ panels: { threshold: { theory: ['conjecture', 'conjecture-limit'] } } }))[1],
    );
    expect([finite.dash, limit.dash]).toEqual(['solid', 'dotted']);
    const sum = (power) => Array.from({ length: 64 }, (_, index) => (index + 1) ** -power).reduce((a, b) => a + b);
    expect(finite.marks.find(({ x }) => x === 2).y).toBeCloseTo(sum(4) / (2 * sum(2) ** 2), 8);
    // ζ(4) / (2 ζ(2)²) = 1/5.
    expect(limit.marks.find(({ x }) => x === 2).y).toBeCloseTo(0.2, 8);
  });

  it('gives value, error and sample size in a tooltip', () => {
    expect(a.series[1].marks[0].tip().slice(1)).toEqual([
      'x_C = 0.5250 ± 0.0020 (standard error)',
      '128 batches, 2.0 × 10⁶ trials',
    ]);
  });

  it('keeps its horizontal axes while results arrive, and says how many are missing', () => {
    const [early] = panelsOf(
      filled('Early', BRACKET_DESIGN, (values) => values.cost === 0.2 && abundance(lineAt(values))),
    );
    expect(early.x).toEqual(a.x);
    expect(early.caption).toContain('12 points have not run yet');
  });
});

describe('origins and definitions', () => {
  it.each([
    ['crossing', 0.1885],
    ['calibrated', 0.1994],
  ])('sets the %s weak-selection value beside that search', (definition, expected) => {
    const figure = { panels: { threshold: { theory: ['weak-selection'] } } };
    const [panel] = panelsOf(filled('Search', search(definition, { beta: [2, 3] }), () => found(0.2), figure));
    expect(theoryOf(panel)[0].marks[0].y).toBeCloseTo(expected, 4);
    expect(legendOf(panel)).toEqual(['Simulated, 95% interval', `Weak selection (${definition})`]);
  });

  it('names the definition of each series when an overlay mixes them', () => {
    const [one, two] = ['crossing', 'calibrated'].map((definition) =>
      filled(`my_${definition[1]}`, search(definition, { beta: [2, 3] }), () => found(0.2), { overlays: ['my_a'] }),
    );
    const [panel] = panelsOf(one, two);
    expect(plainText(panel.y.label)).toBe('Threshold c_th');
    expect(legendOf(panel).slice(1, 3)).toEqual(['my_r (crossing)', 'my_a (calibrated)']);
  });

  it('lays exact values over simulated ones in the same colours', () => {
    const exact = filled('Exact', { ...BRACKET_DESIGN, method: { kind: 'exact' } }, (values) =>
      abundance(lineAt(values), 0, { method: 'exact' }),
    );
    const [a] = panelsOf(brackets({ overlays: ['Exact'] }), exact);
    const colours = (origin) => a.series.filter((series) => series.origin === origin).map(({ colour }) => colour);
    expect(colours('exact')).toEqual(colours('simulated'));
    expect(legendOf(a).slice(4)).toEqual(['Simulated', 'Exact', 'Reference band', 'Cost of the band']);
  });

  it('says so when an overlay has other axes', () => {
    const other = filled('Other', search('crossing', { omega: [0.1, 1] }), () => found(0.2));
    expect(panelsOf(brackets({ overlays: ['Other'] }), other)[1].caption).toContain('“Other” is not overlaid');
  });

  it('leaves lines to theory once it is shown', () => {
    const [a] = panelsOf(brackets({ panels: { abundance: { theory: ['weak-selection'] } } }));
    expect(theoryOf(a)).toHaveLength(4);
    expect(a.series.filter(({ origin }) => origin === 'simulated').map(({ dash }) => dash)).toEqual(
      Array(4).fill('none'),
    );
  });

  it('flags what did not converge, but not what only met the effort limit', () => {
    const flags = { 0.1: ['chains-disagree'], 0.2: ['effort-limit'] };
    const [a] = panelsOf(
      filled('Flags', { values: { cost: [0.1, 0.2] } }, ({ cost }) => abundance(0.4, 0.1, { flags: flags[cost] })),
    );
    expect(a.series[0].marks.map(({ notConverged }) => notConverged)).toEqual([true, false]);
    expect(legendOf(a)).toContain('Not converged');
  });
});

describe('other sweeps', () => {
  it('maps thresholds and their difference from the conjecture', () => {
    const [map, difference] = panelsOf(thresholdMap());
    const cell = (panel, x, y) => panel.map.cells.find((one) => one.x === x && one.y === y);
    expect(map.x.categories).toEqual(['1', '2', '∞']);
    expect(cell(map, 2, 1).value).toBeCloseTo(0.49, 12);
    expect(cell(difference, 2, 1).value).toBeCloseTo(-0.01, 12);
    expect(cell(map, 0, 0).value).toBeUndefined();
    expect(difference.map.scale.min).toBeCloseTo(-difference.map.scale.max, 12);
    expect(legendOf(map)).toEqual(['No value', 'Not converged']);
  });

  it('takes a logarithmic axis for decades of ω, and names for rules', () => {
    const [omega] = panelsOf(filled('ω', search('crossing', { omega: [0.01, 0.1, 1, 10] }), () => found(0.2)));
    expect(omega.x.log).toBe(true);
    const rules = [{ kind: 'death-birth' }, { kind: 'imitation' }];
    const [byRule] = panelsOf(filled('Rules', { ...search('crossing', {}), rules }, () => found(0.2)));
    expect(byRule.x.categories).toEqual(['death-birth', 'imitation']);
    expect(
      theoryOf(byRule)
        .flatMap(drawn)
        .every(({ x }) => x < 0.5),
    ).toBe(true);
  });

  it('draws both fixation probabilities against 1/N, and marks their meeting in the same panel', () => {
    const [a, ...others] = panelsOf(fixations());
    expect(others).toEqual([]);
    expect(legendOf(a)).toEqual(['ρ_C', 'ρ_D', 'Neutral, 1/N', 'Fixation c_th: 0.2 to 0.3']);
    expect(a).toMatchObject({ strip: { low: 0.2, high: 0.3 }, guides: [{ axis: 'y', at: 1 / 12 }] });
    expect(a.caption).toContain('3.33 to 5');
  });

  it('thins a crowded curve without losing its extremes or warnings', () => {
    const cost = Array.from({ length: 5000 }, (_, index) => index / 1000);
    const resultAt = (values) =>
      abundance(values.cost === 1.234 ? 0.9 : 0.5, 0.01, { flags: values.cost === 2.345 ? ['rare-events'] : [] });
    const [a] = panelsOf(filled('Dense', { values: { cost } }, resultAt));
    expect(a.series[0].marks.length).toBeLessThan(3000);
    expect(a.series[0].marks.filter(({ y, notConverged }) => y > 0.5 || notConverged).map(({ x }) => x)).toEqual([
      1.234, 2.345,
    ]);
    expect(a.caption).toContain('thinned');
    expect(a.caption).not.toContain('not drawn');
  });

  it('says when it leaves series out', () => {
    const beta = Array.from({ length: 40 }, (_, index) => 1 + index / 10);
    const [a] = panelsOf(filled('Many', { values: { beta, cost: [0.1, 0.2] } }, () => abundance(0.5)));
    expect(legendOf(a)).toContain('24 of 40 series');
  });
});

describe('settings', () => {
  it('chooses families, labels, ranges and looks', () => {
    const design = { ...BRACKET_DESIGN, families: [{ kind: 'equal' }, { kind: 'ratio', ratio: 2 }] };
    const make = (figure) => panelsOf(filled('Two', design, (values) => abundance(lineAt(values)), figure));
    const panels = { abundance: { families: [{ kind: 'equal' }], x: { label: 'Mine', max: 0.25 }, y: { log: true } } };
    const [{ key }] = make({ panels })[0].choices.series;
    const [a, b] = make({ panels, series: { [key]: { colour: '#123456', marker: 'star', dash: 'dotted' } } });
    expect(a.series).toHaveLength(4);
    expect(a).toMatchObject({ x: { label: 'Mine', max: 0.25 }, y: { log: true } });
    expect(a.series[0]).toMatchObject({ colour: '#123456', marker: 'star', dash: 'dotted' });
    expect(a.caption).toContain('8 results have no value within the axes');
    expect(legendOf(b)).toEqual(expect.arrayContaining(['α = β', 'α = 2β']));
  });

  it('stacks panels at one column’s width', () => {
    const page = (figure) => describeFigure(brackets(figure), projectOf());
    expect(page({})).toMatchObject({ width: 178, columns: 2 });
    expect(page({ width: 86 }).columns).toBe(1);
    expect(page({ width: 86, arrangement: 'row' }).columns).toBe(2);
  });
});
