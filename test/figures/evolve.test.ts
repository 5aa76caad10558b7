import { describe, expect, it } from 'vitest';
import { ticksOf } from '../../src/figures/chart/ticks';
import { captionOf, describeFigure } from '../../src/figures/describe';
import { plainText } from '../../src/project/export/markup';
import {
  COLOURS,
  cycle,
  ended,
  followed,
  RING,
  scrambled,
  seriesFrom,
  snapshotsFrom,
  STEPS,
  sweep,
  TEMPTATIONS,
} from './followed';
import { filled, projectOf } from './helpers';

const ON = { hidden: false };
const figureOf = (...experiments) => describeFigure(experiments[0], projectOf(...experiments));
const idsOf = (experiment) => figureOf(experiment).panels.map(({ id }) => id);
const panelOf = (id, ...experiments) => figureOf(...experiments).panels.find((panel) => panel.id === id);
const labels = ({ legend }) => legend.map(({ label }) => plainText(label));
const titles = ({ plate }) => plate.rows.map((row) => [row, ...row.tiles].map(({ title }) => plainText(title)));

describe('the figure of a followed population', () => {
  it('opens with the panels that suit one point, a sweep or an exact result', () => {
    expect(idsOf(cycle())).toEqual(['course', 'triangle', 'snapshots']);
    expect(idsOf(sweep())).toEqual(['shares', 'course', 'snapshots']);
    const exact = followed(2, { n: [6] }, { structure: RING, method: { kind: 'exact' } });
    expect(idsOf(filled('Exact', exact, () => undefined, { panels: { snapshots: ON, correlation: ON } }))).toEqual([
      'course',
    ]);
  });

  it('has a caption with the start, the steps and the runs', () => {
    const caption = plainText(captionOf(figureOf(sweep())));
    expect(caption).toContain('Runs of 1,000 steps from strategies drawn at random, with equal chances.');
    expect(caption).toContain('over the last 200 steps. Error bars are ± one standard error of the mean of 20 runs.');
    expect(caption).not.toMatch(/long-run share|abundance|theory/);
  });

  it('passes over a chosen point that has left the design', () => {
    const { caption, series } = panelOf(
      'course',
      sweep({ panels: { course: { points: ['game.b=3', 'game.b=1.75'] } } }),
    );
    expect(series.map(({ marks }) => marks.at(-1).y)).toEqual([0.25, 0.75]);
    expect(caption).not.toContain('chosen point');
  });

  it('pictures a sweep at the last step that still has a pattern', () => {
    const stepFor = (byStep) =>
      titles(
        panelOf(
          'snapshots',
          sweep({}, () => ({ snapshots: snapshotsFrom(byStep, 2) })),
        ),
      )[0][0];
    const [mixed, alike] = [scrambled(64, 2), Array(64).fill(1)];
    expect(stepFor({ 0: mixed, 10: mixed, 100: mixed, 1000: alike })).toBe('Step 100');
    expect(stepFor({ 0: mixed, 1000: alike })).toBe('Step 1,000');
  });

  it('says what is not stored, or has not run', () => {
    const all = { panels: { correlation: ON } };
    const bare = figureOf(cycle(all, { series: undefined, snapshots: undefined, correlation: undefined }));
    expect(bare.panels.map(({ caption }) => /No result has its ([a-z ]+) stored/.exec(caption)?.[1])).toEqual([
      'time course',
      'time course',
      'correlation',
      'snapshots',
    ]);
    for (const { caption } of figureOf({ ...cycle(all), results: {} }).panels)
      expect(caption).toContain('No point has finished yet.');
  });
});

describe('shares at the end', () => {
  it('have their own errors, and a sign where they drift', () => {
    const panel = panelOf('shares', sweep());
    expect(panel.series.map(({ colour }) => colour)).toEqual(COLOURS.slice(0, 2));
    expect(panel.series[1].marks.map(({ x, y, low, high, drifting }) => [x, y, low, high, drifting])).toEqual(
      TEMPTATIONS.map((b) => [b, b - 1, b - 1 - 1 / 32, b - 1 + 1 / 32, b === 1.875]),
    );
    expect(labels(panel)).toEqual(['A', 'B', 'Still drifting']);
    expect(panel.caption).toContain('A tilde (~) marks');
  });

  it('are those of the first of two strategies alone, where there are several series', () => {
    const design = followed(2, { side: [8, 16], 'game.b': [1.25, 1.5, 1.75] }, { axes: { x: 'game.b' } });
    const sizes = filled('Sizes', design, ({ side }) => ended([2 / side, 1 - 2 / side]));
    const { series, y, caption } = panelOf('shares', sizes);
    expect(series.map(({ marks }) => marks[0].y)).toEqual([0.25, 0.125]);
    expect(series[0].colour).not.toBe(series[1].colour);
    expect(y.label).toBe('Share of A');
    expect(caption).toContain('share of A over');
    expect(panelOf('extinct', { ...sizes, figure: { ...sizes.figure, panels: { extinct: ON } } }).series).toHaveLength(
      4,
    );
  });

  it('are labelled deterministic, and then have no bars', () => {
    const once = () => ({ deterministic: true, samples: 1, shareErrors: [0, 0], flags: [] });
    for (const id of ['shares', 'course']) {
      const panel = panelOf(id, sweep({}, once));
      expect(labels(panel)[0]).toBe('Deterministic');
      expect(panel.caption).toContain('The dynamics are deterministic');
      expect(panel.caption).not.toContain('standard error');
      expect(panel.series[0].marks.filter(({ low }) => low !== undefined)).toEqual([]);
    }
    const some = sweep({}, (b) => (b < 1.2 ? once() : {}));
    expect(panelOf('shares', some).caption).toMatch(/20 runs\. At 2 of 9 points the dynamics are deterministic/);
  });

  it('give extinction with Wilson’s interval', () => {
    // Newcombe (1998), Statistics in Medicine 17, 857: 81 of 263.
    const panel = panelOf(
      'extinct',
      sweep({ panels: { extinct: ON } }, () => ({ samples: 263, extinct: [81 / 263, 0] })),
    );
    const [{ y, low, high }] = panel.series[0].marks;
    expect([y, low, high].map((value) => value.toFixed(4))).toEqual(['0.3080', '0.2553', '0.3662']);
  });

  it('make a phase diagram by extinction, however small a share is', () => {
    const found = {
      1: ended([0.0001, 0.9999, 0]),
      2: ended([0.3, 0.7, 0], { extinct: [0.55, 0.1, 1] }),
      3: ended([0.35, 0.35, 0.3], {
        extinct: [0.65, 0.65, 0.7],
        samples: 200,
        flags: ['drifting'],
        drifts: [0.1, -0.1, 0],
      }),
    };
    const design = followed(3, { 'game.b': [1, 2, 3], mu: [0, 0.0001] }, { axes: { x: 'game.b', y: 'mu' } });
    const panel = panelOf(
      'shares',
      filled('Map', design, (values) => found[values['game.b']]),
    );
    const cell = (x, y) => panel.map.cells.find((one) => one.x === x && one.y === y);
    const read = (x, y) => [cell(x, y).tip()[1], cell(x, y).isClose, !!cell(x, y).drifting];
    expect([read(0, 0), read(1, 0), read(2, 0)]).toEqual([
      ['Present: A + B', false, false],
      ['Present: B', true, false],
      ['Present: None present', false, true],
    ]);
    // With mutation, a share below √μ is only mutants.
    expect(read(0, 1)[0]).toBe('Present: B');
    expect(panel.caption).toMatch(/more than half of the runs end with it.*20 to 200 runs.*tilde/);
  });
});

describe('shares against time', () => {
  it('have a band of one standard error, and the measured steps tinted', () => {
    const panel = panelOf('course', cycle({ panels: { course: { x: { log: false } } } }));
    const { marks, banded, colour } = panel.series[2];
    expect([banded, colour]).toEqual([true, COLOURS[2]]);
    expect(marks.map(({ x }) => x)).toEqual(STEPS);
    expect(marks.map(({ y }) => y)).toEqual([0.125, 0.125, 0.125, 0.625, 0.5, 0.375]);
    expect([marks[3].low, marks[3].high]).toEqual([0.625 - 3 / 128, 0.625 + 3 / 128]);
    expect(panel.strip).toMatchObject({ low: 800, high: 1000 });
    expect(panelOf('course', cycle({ panels: { course: { tinted: false } } })).strip).toBeUndefined();
  });

  it('keep step 0 on a logarithmic axis, before a break', () => {
    const { x, series } = panelOf('course', sweep());
    const start = series[0].marks[0].x;
    expect([x.log, x.min < start, start < x.zero.breakAt, x.zero.breakAt < 1]).toEqual([true, true, true, true]);
    const ticks = ticksOf(x, 8).filter(({ label }) => label);
    expect(ticks.map(({ value, label }) => [value, label])).toEqual([
      [start, '0'],
      [1, '1'],
      [10, '10'],
      [100, '100'],
      [1000, '1000'],
    ]);
    const later = panelOf('course', sweep({ panels: { course: { x: { min: 5 } } } }));
    expect([later.x.zero, later.series[0].marks[0].x]).toEqual([undefined, 1]);
  });

  it('have a linear axis if they change late', () => {
    const series = seriesFrom((step) => [1 - step / 1000, step / 1000, 0]);
    expect(panelOf('course', cycle({}, { series })).x.log).toBe(false);
  });

  it('show a few points with several strategies left, or those chosen', () => {
    const usual = panelOf('course', sweep());
    expect(labels(usual)).toEqual(['b = 1.125', 'b = 1.375', 'b = 1.625', 'b = 1.875']);
    expect(usual.series.map(({ marks }) => marks.at(-1).y)).toEqual([0.875, 0.625, 0.375, 0.125]);
    expect(plainText(usual.caption)).toContain('still drifting in the measured steps (b = 1.875)');
    // "game.b=1" must not be found in "game.b=1.125", which is the first point here.
    const without = (b) => (b === 1 ? { series: undefined } : {});
    const chosen = panelOf(
      'course',
      sweep({ panels: { course: { points: ['game.b=1', 'mu=0 game.b=1.75'] } } }, without),
    );
    expect(chosen.series.map(({ marks }) => marks.at(-1).y)).toEqual([0.25, 0.75]);
    expect(plainText(chosen.caption)).toMatch(/\(b = 1\.75\).*1 chosen point has no time course stored/);
  });

  it('take overlays of the same strategies, and follow the user’s looks', () => {
    const other = { ...cycle(), id: 'Other', name: 'Other' };
    const own = cycle({ overlays: ['Other', 'Sweep'] });
    const panel = panelOf('course', own, other, sweep());
    expect(labels(panel)).toEqual(['A', 'B', 'C', 'Cycle', 'Other']);
    expect(panel.series.map(({ dash }) => dash)).toEqual(['solid', 'solid', 'solid', 'dashed', 'dashed', 'dashed']);
    expect(panel.caption).toContain('“Sweep” is not overlaid: it has other strategies.');
    const [first, second] = panelOf('course', cycle()).choices.series;
    const restyled = panelOf(
      'course',
      cycle({ series: { [first.key]: { hidden: true }, [second.key]: { label: 'Mine' } } }),
    );
    expect([labels(restyled), restyled.series.length]).toEqual([['Mine', 'C'], 2]);
  });
});

it('draws the correlation with its errors, and counts only the runs that have one', () => {
  const { series, caption } = panelOf('correlation', cycle({ panels: { correlation: ON } }));
  expect(series[0].marks.map(({ x, low, y, high }) => [x, low, y, high])).toEqual([
    [1, 0.6875, 0.75, 0.8125],
    [2, 0.21875, 0.25, 0.28125],
    [4, -0.140625, -0.125, -0.109375],
  ]);
  expect(caption).toContain('the 7 runs that ended with several strategies');
});

it('lays out snapshots by step for one point, by point for a sweep, and by both when points are chosen', () => {
  expect(titles(panelOf('snapshots', cycle()))).toEqual([['', 'Step 0', 'Step 10', 'Step 1,000']]);
  expect(titles(panelOf('snapshots', cycle({ panels: { snapshots: { steps: [10, 77] } } })))).toEqual([
    ['', 'Step 10'],
  ]);
  expect(titles(panelOf('snapshots', sweep()))).toEqual([
    ['Step 1,000', 'b = 1.125', 'b = 1.375', 'b = 1.625', 'b = 1.875'],
  ]);
  expect(titles(panelOf('snapshots', sweep({ panels: { snapshots: { points: ['game.b=2', 'game.b=1'] } } })))).toEqual([
    ['b = 2', 'Step 0', 'Step 1,000'],
    ['b = 1', 'Step 0', 'Step 1,000'],
  ]);
});

it('gives snapshots greys that are well apart, in the legend too', () => {
  const { plate, legend } = panelOf('snapshots', cycle({ panels: { snapshots: { ramp: 'grey' } } }));
  const levels = plate.colours.map((colour) => parseInt(/^#(..)\1\1$/.exec(colour)![1], 16));
  expect(Math.min(levels[1] - levels[0], levels[2] - levels[1])).toBeGreaterThan(90);
  expect(legend.map(({ sample }) => sample.colour)).toEqual(plate.colours);
});
