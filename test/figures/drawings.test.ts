import { describe, expect, it } from 'vitest';
import { sheetSchema } from '../../src/figures/drawings/schema';
import { renderSheet } from '../../src/figures/node/render';
import { mapColour, NO_VALUE_COLOUR, STRATEGY_COLOUR } from '../../src/figures/palette';
import { MAP_EXPONENTS, thresholdMap } from '../../src/renderer/explore/explore';
import { exploreOffers } from '../../src/renderer/explore/offers';
import { portraitsOf } from '../../src/renderer/structure/describe';
import { latticePicture } from '../../src/figures/picture';
import { karateClub } from '../model/karate-club';
import { colourAt, pixelsOf } from './pixels';

const { cooperator: C, defector: D } = STRATEGY_COLOUR;
const sheetOf = (drawing, changes = {}) =>
  sheetSchema.parse({ drawing, title: 'Test', width: 86, caption: '', ...changes });
const svgOf = (drawing, changes) => String(renderSheet(sheetOf(drawing, changes), 'svg'));

/** Reads the colour at shares of the picture's width and height. */
async function coloursOf(drawing) {
  const pixels = await pixelsOf(renderSheet(sheetOf(drawing), 'png', 100));
  return (x, y) => `#${colourAt(pixels, Math.round(x * pixels.width), Math.round(y * pixels.height)).slice(0, 6)}`;
}

const channelsOf = (colour) => [...Buffer.from(colour.slice(1), 'hex')];

const HISTORY = { kind: 'history', firstStep: 0, stepsPerRow: 5, changes: [] };
const diagram = { sites: 2, rows: Uint8Array.of(1, 0, 0, 0) };
const SNAPSHOT = { kind: 'snapshot', picture: latticePicture(2, 2), strategies: Uint8Array.of(0, 1, 0, 0) };
const club = karateClub();
const NETWORK = {
  kind: 'structure',
  portraits: portraitsOf({ kind: 'network', interaction: club, competition: club }),
};
const [map, kernels] = exploreOffers(
  'crossing',
  { alpha: 2, beta: Infinity, n: 16, mu: 0.01 },
  thresholdMap('crossing', 16, 0.01),
);

it('draws a space-time diagram with time to the right and site 0 at the foot', async () => {
  const at = await coloursOf({ ...HISTORY, diagram });
  expect([at(0.3, 0.7), at(0.3, 0.3), at(0.75, 0.7)]).toEqual([C, D, D]);
});

it('marks each change in both the diagram and the trace', () => {
  // The dashes lie on white strips.
  const dashed = (changes) =>
    svgOf({ ...HISTORY, diagram, abundance: [0.5, 0], changes }).match(/<path[^>]*stroke="white"[^>]*d="M[^>]*>/g) ??
    [];
  expect(dashed([])).toEqual([]);
  expect(dashed([2, 7]).map((path) => path.match(/M/g).length)).toEqual([2, 2]);
});

it('draws a snapshot of a lattice row by row from the top', async () => {
  const at = await coloursOf(SNAPSHOT);
  expect([at(0.25, 0.3), at(0.75, 0.3), at(0.25, 0.8), at(0.75, 0.8)]).toEqual([D, C, D, D]);
});

it('draws more strategies in their own colours, with a trace for each', async () => {
  const kinds = ['#aa0000', '#00aa00', '#0000aa'].map((colour, place) => ({ label: `Kind ${place}`, colour }));
  const [first, second, third] = kinds.map(({ colour }) => colour);
  const sites = await coloursOf({ ...SNAPSHOT, kinds, strategies: Uint8Array.of(1, 0, 2, 2) });
  expect([sites(0.25, 0.3), sites(0.75, 0.3), sites(0.25, 0.8)]).toEqual([first, second, third]);
  const past = await coloursOf({ ...HISTORY, kinds, diagram: { sites: 2, rows: Uint8Array.of(1, 2, 0, 0) } });
  expect([past(0.3, 0.7), past(0.3, 0.3), past(0.75, 0.7)]).toEqual([first, third, second]);
  const svg = svgOf({ ...HISTORY, kinds, shares: kinds.map((_, place) => [place / 3, 1 / 3]) });
  for (const colour of ['#A00', '#0A0', '#00A']) expect(svg.toUpperCase()).toContain(`STROKE="${colour}"`);
  expect(svg).not.toMatch(/cooperator/i);
});

it('draws every edge and site of a network as a vector', () => {
  const svg = svgOf({ ...NETWORK, portraits: [{ ...NETWORK.portraits[0], names: undefined }] });
  expect(svg.match(/<path[^>]*stroke="#777"/g)).toHaveLength(78);
  expect(svg.match(/<path[^>]*fill="#262626"/g)).toHaveLength(34);
  expect(svg).not.toContain('<image');
});

it('writes the names of sites as they were typed', () => {
  const names = club.labels.map((label) => `*ant*_${label}`);
  expect(svgOf({ ...NETWORK, portraits: [{ ...NETWORK.portraits[0], names }] })).toMatch(/>\s*\*ant\*_34\s*</);
});

it('draws a map with α across and β upward, grey where there is no threshold', async () => {
  const thresholds = MAP_EXPONENTS.map((beta) =>
    MAP_EXPONENTS.map((alpha) => (beta < 3 ? 1e-16 : alpha < 3 ? 0.1 : 0.4)),
  );
  const at = await coloursOf({ ...map.drawing, thresholds });
  // Where the soft edge of one cell lies on another, blending rounds a channel by 1.
  const near = (colour) => channelsOf(colour).map((channel) => expect.closeTo(channel, -0.5));
  expect([at(0.2, 0.25), at(0.6, 0.25), at(0.6, 0.75)].map(channelsOf)).toEqual(
    [mapColour(0.2), mapColour(0.8), NO_VALUE_COLOUR].map(near),
  );
});

describe.each([
  ['history', { ...HISTORY, diagram, abundance: [0.5, 0] }],
  ['snapshot', SNAPSHOT],
  ['network', NETWORK],
  ['map', map.drawing],
  ['kernels', kernels.drawing],
])('the %s with a caption', (_name, drawing) => {
  it.each([60, 178])('is %i mm wide, with nothing cut off at its edges', async (width) => {
    const pixels = await pixelsOf(renderSheet(sheetOf(drawing, { width, caption: map.caption }), 'png', 127));
    expect(pixels.width).toBe(5 * width);
    const edge = new Set();
    for (let y = 0; y < pixels.height; y++) edge.add(colourAt(pixels, pixels.width - 1, y));
    for (let x = 0; x < pixels.width; x++) edge.add(colourAt(pixels, x, pixels.height - 1));
    expect([...edge]).toEqual(['ffffffff']);
  });
});

it('refuses a diagram with half a row, and a history with nothing in it', () => {
  expect(() => sheetOf({ ...HISTORY, diagram: { ...diagram, sites: 3 } })).toThrow(/whole rows/);
  expect(() => sheetOf(HISTORY)).toThrow(/nothing to draw/);
});
