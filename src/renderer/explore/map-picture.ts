import { mapColour } from '../../figures/palette';
import { LARGEST_EXPONENT } from './explore';

/** An axis of the map runs from 0 to 1: the finite exponents, a gap, and a strip for ∞. */
const FINITE_END = 0.91;
const STRIP_START = 0.93;

export const BAND_WIDTH = 0.05;
/** From a threshold of 0 to one of ½. */
export const BAND_COLOURS = Array.from({ length: 10 }, (_, band) => mapColour(band / 9));
/** Where the threshold is not above 0. */
export const NEVER_COLOUR = '#b9bdc2';

export function placeOf(exponent: number): number {
  return exponent === Infinity ? (1 + STRIP_START) / 2 : (FINITE_END * exponent) / LARGEST_EXPONENT;
}

/** To the nearest tenth. */
export function exponentAt(place: number): number {
  if (place > STRIP_START) return Infinity;
  return Math.round(10 * LARGEST_EXPONENT * Math.min(1, Math.max(0, place / FINITE_END))) / 10;
}

/** The two nodes of the map that a place lies between, and how far along. Undefined in the gap. */
function nodesAt(place: number, count: number): { from: number; to: number; part: number } | undefined {
  if (place > STRIP_START) return { from: count - 1, to: count - 1, part: 0 };
  if (place >= FINITE_END) return undefined;
  const position = (place / FINITE_END) * (count - 2);
  return { from: Math.floor(position), to: Math.floor(position) + 1, part: position % 1 };
}

/** Bands of equal threshold, interpolated between the nodes, with β rising upward. */
export function paintMap(map: number[][], pixels: number): ImageData {
  const image = new ImageData(pixels, pixels);
  const view = new DataView(image.data.buffer);
  const colours = [NEVER_COLOUR, ...BAND_COLOURS].map((colour) => parseInt(`${colour.slice(1)}ff`, 16));
  const nodes = Array.from({ length: pixels }, (_, pixel) => nodesAt((pixel + 0.5) / pixels, map.length));
  nodes.forEach((row, y) => {
    if (!row) return;
    const line = map[row.from].map((value, node) => value + row.part * (map[row.to][node] - value));
    nodes.forEach((column, x) => {
      if (!column) return;
      const value = line[column.from] + column.part * (line[column.to] - line[column.from]);
      const band = Math.min(BAND_COLOURS.length, Math.max(0, Math.ceil(value / BAND_WIDTH - 1e-9)));
      view.setUint32(4 * ((pixels - 1 - y) * pixels + x), colours[band]);
    });
  });
  return image;
}
