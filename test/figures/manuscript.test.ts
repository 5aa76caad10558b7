import { describe, expect, it } from 'vitest';
import { ticksOf } from '../../src/figures/chart/ticks';
import { atWidth, captionOf, describeFigure } from '../../src/figures/describe';
import { figureMethods } from '../../src/figures/methods';
import { mapColour, STRATEGY_COLOUR } from '../../src/figures/palette';
import { plainText } from '../../src/project/export/markup';
import { abundance, brackets, filled, fixation, fixations, found, projectOf, search } from './helpers';

const figureOf = (...experiments) => describeFigure(experiments[0], projectOf(...experiments));
const panelOf = (...experiments) => figureOf(...experiments).panels[0];
const labels = ({ legend }) => legend.map(({ label }) => plainText(label));
const heights = ({ marks }) => marks.map(({ y }) => y).filter((y) => !Number.isNaN(y));
const NEVER = found(0, { outcome: 'below', estimate: null, low: null, high: null });
const STAR = { structure: { kind: 'generated', family: 'star', seed: 1 } };
const FIXATION = { question: { kind: 'fixation' } };

describe('thresholds', () => {
  const asRatio = { panels: { threshold: { ratio: true, theory: [] } } };

  it('are inverted on an axis of b/c, with "never" past a break', () => {
    const resultAt = ({ beta }) => (beta === 1 ? NEVER : found(0.25, { low: 0.2, high: 0.5 }));
    const { series, y } = panelOf(filled('Ratio', search('crossing', { beta: [1, 2] }), resultAt, asRatio));
    expect(series[0].marks[0].y).toBe(y.infinity.at);
    expect(series[0].marks.at(-1)).toMatchObject({ x: 2, y: 4, low: 2, high: 5 });
    expect(ticksOf(y, 6).at(-1).label).toBe('never');
    expect(y.infinity.breakAt).toBeGreaterThan(5);
  });

  it('stay costs in a game without one benefit', () => {
    const design = { ...search('crossing', {}), game: { kind: 'snowdrift' } };
    expect(heights(panelOf(filled('Snow', design, () => found(0.25), asRatio)).series[0])).toEqual([0.25]);
  });

  it('are 0 on a star, on an axis that does not span the rounding error', () => {
    const noise = found(-2e-16, { low: -5e-11, high: 5e-11 });
    const { series, y } = panelOf(filled('Star', { ...search('crossing', { n: [20] }), ...STAR }, () => noise));
    expect(new Set(series.flatMap(heights))).toEqual(new Set([0]));
    expect(y.max - y.min).toBeGreaterThan(0.1);
  });

  it('do not hide each other, and their arrows point as the legend’s do', () => {
    const rules = [{ kind: 'birth-death' }, { kind: 'pairwise' }];
    const panel = panelOf(filled('Rules', { ...search('crossing', { beta: [2, 3] }), rules }, () => NEVER));
    const [one, other] = panel.series.map(({ marks }) => marks[0].x);
    expect(other - one).toBeGreaterThan(0.02);
    expect((one + other) / 2).toBeCloseTo(2, 12);
    expect(panel.caption).toContain('shifted');
    expect(panel.legend.filter(({ sample }) => sample.kind === 'open')).toMatchObject([
      { sample: { direction: 'down' } },
    ]);
  });

  it('have a conjecture that falls at every step over small N', () => {
    const panel = panelOf(filled('N', search('crossing', { n: [4, 5, 6, 7, 8, 12] }), () => found(0.1)));
    const line = heights(panel.series.find(({ dash }) => dash === 'solid'));
    expect(line).toHaveLength(5);
    expect(line.every((value, index) => index === 0 || value < line[index - 1])).toBe(true);
    expect(labels(panel)).toContain('Conjecture, even N');
  });

  it('of single populations stand side by side, each formula with a dash of its own', () => {
    const ring = filled('Ring', search('fixation', { n: [10] }), () => found(0.2), { overlays: ['Star'] });
    const star = filled('Star', { ...search('fixation', { n: [10] }), ...STAR }, () => NEVER);
    const panel = panelOf(ring, star);
    expect(panel.x).toMatchObject({ label: 'Population', categories: ['Ring', 'Star'] });
    expect(new Set(panel.series.filter(({ origin }) => origin === 'theory').map(({ dash }) => dash)).size).toBe(3);
  });
});

describe('strategies', () => {
  it('keep their colours in lines and in heat maps, until others are chosen', () => {
    expect(panelOf(fixations()).series.map(({ colour }) => colour)).toEqual(Object.values(STRATEGY_COLOUR));
    const design = { values: { cost: [0.1, 0.9], beta: [1, 2] }, axes: { x: 'cost', y: 'beta' } };
    const mapOf = (figure) => panelOf(filled('Map', design, ({ cost }) => abundance(1 - cost), figure)).map;
    const isBlue = (colour) => colour.slice(5) > colour.slice(1, 3);
    expect([0, 1].map((share) => isBlue(mapColour(share, mapOf().ramp)))).toEqual([false, true]);
    expect(mapOf({ panels: { abundance: { ramp: 'grey' } } }).ramp).toBe('grey');
  });

  it('are read against a curve of 1/N along N', () => {
    const panel = panelOf(filled('N', { ...FIXATION, values: { n: [10, 40] } }, () => fixation(0.2, 0.1)));
    const { marks } = panel.series.find(({ dash }) => dash === 'dotted');
    expect([marks[0].y, marks.at(-1).y]).toEqual([expect.closeTo(0.1, 12), expect.closeTo(0.025, 12)]);
    expect(panel.y.min).toBeLessThan(0.025);
  });
});

describe('the words beside a figure', () => {
  const star = filled('Hub', { ...FIXATION, ...STAR, values: { n: [9], cost: [0.1, 0.3] } }, () => fixation(0.1, 0.12));

  it('name the model of every experiment drawn', () => {
    expect(plainText(captionOf(figureOf(brackets())))).toMatch(
      /^Ring \(power law\), donation game \(b = 1\), death-birth updating; .*N = 128; ω = 0\.02; μ = 0\.001; .*\(a\) .*dotted line.*\(b\) /,
    );
    expect(plainText(captionOf(figureOf(fixations({ overlays: ['Hub'] }), star)))).toMatch(
      /“Hub”: Star, .*N = 9; .*μ = 0\./,
    );
  });

  it('define the theory that is drawn and no other, and describe overlays', () => {
    const methods = (...all) => figureMethods(all[0], projectOf(...all)).map(plainText);
    expect(methods(brackets())[1]).toMatch(/conjecture.*calibrated weak-selection threshold/);
    expect(methods(brackets({ panels: { threshold: { theory: [] } } }))).toHaveLength(1);
    const [, overlay, theory] = methods(fixations({ overlays: ['Hub'] }), star);
    expect(overlay).toMatch(/^The figure also shows “Hub”\. .*star/);
    expect(theory).toMatch(/finite-size threshold.*coalescence threshold/);
  });
});

it('a figure saved at another width takes a height to suit, and keeps its own otherwise', () => {
  const tall = brackets({ height: 200 });
  expect(figureOf(atWidth(tall, 86))).toMatchObject({ width: 86, columns: 1, height: 138 });
  expect(figureOf(atWidth(tall, 178)).height).toBe(200);
});
