import { describe, expect, it } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { chooseGame } from '../../src/engine/games/edits';
import { captionOf, describeFigure } from '../../src/figures/describe';
import { coloursBeside } from '../../src/figures/palette';
import { plainText } from '../../src/project/export/markup';
import { abundance, filled, fixation, projectOf } from './helpers';

const COLOURS = ['#112233', '#aa0000', '#00aa00'];
const ERRORS = [0.001, 0.002, 0.003];
const game = {
  kind: 'pairs',
  strategies: ['Rock', 'Paper', 'Sci*ssors*'].map((label, at) => ({ name: label[0], label, colour: COLOURS[at] })),
  parameters: [{ name: 'a', label: 'Gain_of a *win*' }, { name: 'β' }],
  matrix: [
    ['0', '-β', 'a'],
    ['a', '0', '-β'],
    ['-β', 'a', '0'],
  ],
};
const design = (values, changes = {}) => ({ game, values: { 'game.a': [1, 2], 'game.β': [1], ...values }, ...changes });
const shares = (list, changes = {}) => abundance(list[0], ERRORS[0], { shares: list, shareErrors: ERRORS, ...changes });
const along = ({ 'game.a': a }) => shares([0.1 * a, 0.5, 0.5 - 0.1 * a]);
const figureOf = (experiment, ...others) => describeFigure(experiment, projectOf(experiment, ...others));
const labels = ({ legend }) => legend.map(({ label }) => plainText(label));

describe('the figure of a written game', () => {
  it('names only the strategies in the legend of a lone series, whose exponents are in the caption', () => {
    const figure = figureOf(filled('Own', design(), along));
    expect(labels(figure.panels[0]).slice(0, 2)).toEqual(['Rock (R)', 'Paper (P)']);
    expect(plainText(captionOf(figure))).toMatch(/α = (β = )?2/);
  });

  it('draws each share with its own error, in its own colour, against the user’s parameter', () => {
    const { panels } = figureOf(filled('Own', design(), along));
    expect(panels).toHaveLength(1);
    const [{ series, x, bands }] = panels;
    expect(series.map(({ colour }) => colour)).toEqual(COLOURS);
    expect(series.map(({ marks }) => marks[1].y)).toEqual([0.2, 0.5, 0.3]);
    series.forEach(({ marks: [{ y, low, high }] }, at) =>
      expect([low, high]).toEqual([y - ERRORS[at], y + ERRORS[at]]),
    );
    expect(plainText(x.label)).toBe('Gain_of a *win* a');
    expect(labels(panels[0])).toEqual(['Rock (R)', 'Paper (P)', 'Sci*ssors* (S)']);
    expect(series[0].marks[0].tip().map(plainText)[0]).toContain('β_game = 1');
    expect(bands).toEqual([]);
  });

  it('names the game and the settings, and nothing that does not apply', () => {
    const changes = { accounting: 'sum', timing: 'synchronous' };
    const caption = plainText(captionOf(figureOf(filled('Own', design({}, changes), along))));
    expect(caption).toContain('against R, P and S in turn, R earns 0, −β, a; P earns a, 0, −β;');
    expect(caption).toMatch(/summed payoffs, synchronous steps, death-birth updating.*a = 1 and 2/);
    expect(caption).not.toMatch(/cooperat|defect|cost|band|bracket|theory/i);
  });

  it('keeps the colours over several series, which differ by marker and line', () => {
    const [panel] = figureOf(filled('Own', design({ 'game.β': [1, 3] }), along)).panels;
    expect(panel.series.map(({ colour }) => colour)).toEqual([...COLOURS, ...COLOURS]);
    expect(panel.series[0].marker).not.toBe(panel.series[3].marker);
    expect(panel.series[0].dash).not.toBe(panel.series[3].dash);
    expect(labels(panel).slice(3)).toEqual(['β_game = 1', 'β_game = 3']);
  });

  it('draws both strategies of a game of two, and overlays only the same strategies', () => {
    const hawks = filled('Hawks', chooseGame(createDesign(), 'hawk-dove'), () => abundance(0.25), { overlays: ['C'] });
    const classic = filled('C', {}, () => abundance(0.5));
    const [panel] = figureOf(hawks, classic).panels;
    expect(panel.series.map(({ marks }) => marks[0].y)).toEqual([0.25, 0.75]);
    expect(panel.caption).toContain('“C” is not overlaid: it has other strategies.');
  });

  it('shows the fixation of one strategy in another', () => {
    const question = { kind: 'fixation', mutant: 2, resident: 0 };
    const [panel] = figureOf(filled('Own', design({}, { question }), () => fixation(0.2, 0.1))).panels;
    expect(panel.series.map(({ colour, marks }) => [colour, marks[0].y])).toEqual([
      [COLOURS[2], 0.2],
      [COLOURS[0], 0.1],
    ]);
    expect(labels(panel).slice(0, 2)).toEqual(['ρ_S in R', 'ρ_R in S']);
    expect(plainText(panel.caption)).toContain('one player of Sci*ssors* (S) in a population of Rock (R)');
  });
});

describe('a phase diagram', () => {
  // At μ = 0.0004 the limit is 0.02, and at μ = 0.01 it is 0.1.
  const SHARES = [
    [0.992, 0.004, 0.004],
    [0.5, 0.45, 0.05],
    [0.5, 0.475, 0.025],
  ];
  const sweep = design({ 'game.a': [0, 1, 2], mu: [0.0004, 0.01] }, { axes: { x: 'game.a', y: 'mu' } });
  const mapped = (figure) =>
    figureOf(filled('Map', sweep, (values) => shares(SHARES[values['game.a']]), figure)).panels[0];

  it('counts a strategy as present above √μ, and marks what is too close to call', () => {
    const panel = mapped();
    const cells = panel.map.cells.toSorted((a, b) => a.y - b.y || a.x - b.x);
    const named = ({ colour }) => panel.legend.find(({ sample }) => sample.colour === colour).label;
    expect(cells.map(named)).toEqual(['R', 'R + P + S', 'R + P + S', 'R', 'R + P', 'R + P']);
    expect(cells.map(({ region }) => region)).toEqual(cells.map(named));
    expect(cells.map(({ isClose }) => isClose)).toEqual([false, false, true, false, false, false]);
    expect(cells[0].colour).toBe(COLOURS[0]);
    expect(panel.map.scale).toBeUndefined();
    expect(panel.caption).toContain('its long-run share exceeds √μ;');
  });

  it('gives way to the map of one strategy, in its colour', () => {
    const slice = mapped().choices.slices.find(({ label }) => label.startsWith('Paper')).id;
    const { map } = mapped({ panels: { abundance: { slice } } });
    expect(new Set(map.cells.map(({ value }) => value))).toEqual(new Set([0.004, 0.45, 0.475]));
    expect(map.tint).toBe(COLOURS[1]);
  });

  it.each([4, 11, 247])('has a colour for each of %i mixtures', (count) => {
    const taken = ['#882255', '#332288', '#99ddff'];
    expect(new Set([...taken, ...coloursBeside(taken, count)]).size).toBe(count + 3);
  });
});
