import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';
import { describeFigure } from '../../src/figures/describe';
import { renderFigure } from '../../src/figures/node/render';
import { drawTile } from '../../src/figures/plates/tile';
import { COLOURS, cycle, ended, followed, RING, scrambled, snapshotsFrom, SQUARE, sweep } from './followed';
import { filled, projectOf } from './helpers';
import { colourAt, edgeColours, pixelsOf } from './pixels';

const [ON, OFF] = [{ hidden: false }, { hidden: true }];
const figureOf = (experiment) => describeFigure(experiment, projectOf(experiment));
const generated = (family, changes = {}) => ({ kind: 'generated', family, seed: 1, ...changes });

function pictured(structure, values, sites, count, width?) {
  const result = ended(
    COLOURS.slice(0, count).map(() => 1 / count),
    { snapshots: snapshotsFrom({ 0: sites }, count, width) },
  );
  return figureOf(
    filled('Picture', followed(count, values, { structure }), () => result, { panels: { course: OFF, triangle: OFF } }),
  );
}

/** The colour of a figure's one snapshot, at shares of its width and height. */
function drawn({ panels: [{ plate }] }, width, height = width) {
  const context = createCanvas(width, height).getContext('2d') as unknown as CanvasRenderingContext2D;
  const pen = { context, em: 1, font: 'sans', ink: '#000000', ground: '#ffffff' } as const;
  drawTile(pen, plate.rows[0].tiles[0], plate.colours, { left: 0, top: 0, width, height });
  const pixels = context.getImageData(0, 0, width, height);
  return (x, y) => `#${colourAt(pixels, Math.floor(x * width), Math.floor(y * height)).slice(0, 6)}`;
}

describe('a snapshot', () => {
  it.each([2, 3, 8])('of a square lattice with %i strategies has each site in its place', (count) => {
    const sites = scrambled(23 * 23, count);
    const at = drawn(pictured(SQUARE, { side: [23] }, sites, count), 150);
    const seen = sites.map((_, site) => at(((site % 23) + 0.5) / 23, (Math.floor(site / 23) + 0.5) / 23));
    expect(seen).toEqual(sites.map((strategy) => COLOURS[strategy]));
  });

  it('shows no third colour between two domains', () => {
    // Stripes that meet in the middle of a pixel, beside the commonest strategy.
    const sites = Array.from({ length: 64 }, (_, site) => [1, 1, 1, 2, 0, 0, 0, 0][site % 8]);
    const border = drawn(pictured(SQUARE, {}, sites, 3), 100)(3 / 8, 0.5);
    // Half of #e3a04f and half of #4aa17f.
    [0x96, 0xa0, 0x67].forEach((channel, at) =>
      expect(Math.abs(parseInt(border.slice(1 + 2 * at, 3 + 2 * at), 16) - channel)).toBeLessThanOrEqual(2),
    );
  });

  it('of a triangular lattice shifts each row by half a site', () => {
    const sites = scrambled(28 * 28, 3);
    const at = drawn(pictured(generated('triangular'), { side: [28] }, sites, 3), 280, 242);
    const seen = sites.map((_, site) => {
      const row = Math.floor(site / 28);
      return at(((((site % 28) + row / 2) % 28) + 0.25) / 28, (row + 0.5) / 28);
    });
    expect(seen).toEqual(sites.map((strategy) => COLOURS[strategy]));
  });

  it('of a ring runs clockwise from the top, or in rows if it is long', () => {
    const sites = scrambled(100, 3);
    const round = drawn(pictured(RING, { n: [100] }, sites, 3), 300);
    const turns = sites.map((_, site) => (2 * Math.PI * site) / 100);
    expect(turns.map((turn) => round(0.5 + 0.44 * Math.sin(turn), 0.5 - 0.44 * Math.cos(turn)))).toEqual(
      sites.map((one) => COLOURS[one]),
    );
    const long = scrambled(890, 2);
    const figure = pictured(RING, { n: [890] }, long, 2);
    const at = drawn(figure, 150);
    expect(long.map((_, site) => at(((site % 30) + 0.5) / 30, (Math.floor(site / 30) + 0.5) / 30))).toEqual(
      long.map((one) => COLOURS[one]),
    );
    expect(figure.panels[0].caption).toContain('rows of 30 sites');
  });

  it('of an ensemble says which network it shows', () => {
    const { panels } = pictured(generated('scale-free', { networks: 20 }), { n: [30] }, scrambled(30, 2), 2);
    expect(panels[0].caption).toContain('on the first network of the ensemble');
  });

  it('of a large lattice says that it is the centre, and stays vectors of a modest size', () => {
    const figure = pictured(SQUARE, { side: [400] }, scrambled(256 * 256, 2), 2, 256);
    expect(figure.panels[0].caption).toContain('Only the central 256 × 256 sites');
    const svg = renderFigure(figure, 'svg');
    // Under three bytes a site, where a rectangle for each would take sixty.
    expect(svg.length).toBeLessThan(3 * 256 * 256);
    expect(svg.toString()).not.toContain('<image');
  });
});

describe('the files of a followed population', () => {
  it.each([
    ['cycle', cycle({ panels: { correlation: ON } })],
    ['followed-sweep', sweep({ width: 86, panels: { course: OFF } })],
  ])('match the SVG of %s', async (name, experiment) => {
    await expect(renderFigure(figureOf(experiment), 'svg').toString()).toMatchFileSnapshot(`snapshots/${name}.svg`);
  });

  it('show the same sites in SVG as in PNG', async () => {
    const figure = pictured(SQUARE, { side: [16] }, scrambled(256, 3), 3);
    const png = await pixelsOf(renderFigure(figure, 'png', 100));
    const sized = renderFigure(figure, 'svg')
      .toString()
      .replace(/width="\d+mm" height="\d+mm"/, `width="${png.width}" height="${png.height}"`);
    expect(sized).toMatch(/h-?\dv-?\d/);
    const svg = await pixelsOf(Buffer.from(sized));
    const places = Array.from({ length: png.width * png.height }, (_, at) => 4 * at).filter(
      (at) => png.data[at] === 0xe3 && png.data[at + 2] === 0x4f,
    );
    expect(places.length).toBeGreaterThan(10_000);
    expect(places.filter((at) => svg.data[at] < 0xa0).length).toBeLessThan(places.length / 100);
  });

  it('put the end of a path where its shares weigh the corners', async () => {
    const own = cycle(
      { panels: { course: OFF, snapshots: OFF, triangle: { legend: 'none' } } },
      { shareErrors: [0, 0, 0] },
    );
    const [{ key }] = figureOf(own).panels[0].choices.series;
    own.figure = { ...own.figure, series: { [key]: { colour: '#ff0000', dash: 'none' } } };
    const svg = renderFigure(figureOf(own), 'svg').toString();
    const pointsOf = (pattern) => [...pattern.exec(svg)[1].matchAll(/([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [+x, +y]);
    const corners = pointsOf(/stroke="black"[^>]* d="(M[^"M]*)"/).slice(0, 3);
    const marker = pointsOf(/fill="red" [^>]*d="([^"]*)"/);
    expect([corners[0][0] < corners[2][0], corners[2][0] < corners[1][0], corners[2][1] < corners[0][1]]).toEqual([
      true,
      true,
      true,
    ]);
    for (const axis of [0, 1]) {
      const places = marker.map((point) => point[axis]);
      const wanted = 0.25 * corners[0][axis] + 0.3125 * corners[1][axis] + 0.4375 * corners[2][axis];
      expect((Math.min(...places) + Math.max(...places)) / 2).toBeCloseTo(wanted, 0);
    }
  });

  it('hold no bitmap as PDF', () => {
    expect(renderFigure(figureOf(cycle()), 'pdf').toString('latin1')).not.toMatch(/\/Subtype\s*\/(Image|Type3)/);
  });

  it.each([
    ['two columns', cycle()],
    [
      'a small page',
      sweep({
        width: 50,
        height: 60,
        fontSize: 6,
        panels: { course: OFF, snapshots: { points: ['game.b=1', 'game.b=2'] } },
      }),
    ],
    ['no results', { ...cycle({ width: 86 }), results: {} }],
  ])('have nothing cut off at the edge: %s', async (_name, experiment) => {
    const pixels = await pixelsOf(renderFigure(figureOf(experiment), 'png', 300));
    expect(edgeColours(pixels)).toEqual(['ffffffff']);
  });
});
