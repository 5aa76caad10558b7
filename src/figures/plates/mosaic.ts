// A population as a grid of cells, drawn with one shape for each strategy.
import type { Drawn } from '../../engine/structures/structure';
import type { Box } from '../chart/pen';
import type { Picture } from '../sites';
import { traceOutline } from './outline';

export interface Mosaic {
  columns: number;
  /** Row after row, the site that each cell shows, or −1. */
  siteAt: Int32Array;
  /** The height of the whole over its width. */
  aspect: number;
}

/** About 0.1 mm at the usual size of a snapshot. */
const SCATTERED_CELLS = 400;
const NO_SITE = 255;

export function inRows(size: number, columns: number): Mosaic {
  const rows = Math.ceil(size / columns);
  const siteAt = Int32Array.from({ length: rows * columns }, (_, cell) => (cell < size ? cell : -1));
  return { columns, siteAt, aspect: rows / columns };
}

/** Cells along one axis. Each has its centre at `first + (index + ½) · pitch`. */
interface Ruler {
  first: number;
  pitch: number;
  count: number;
}

/** Each cell shows the nearest site within `reach`. */
function nearest(x: ArrayLike<number>, y: ArrayLike<number>, across: Ruler, down: Ruler, reach: number): Mosaic {
  const siteAt = new Int32Array(across.count * down.count).fill(-1);
  const least = new Float64Array(siteAt.length).fill(reach * reach);
  const from = ({ first, pitch }: Ruler, at: number): number => Math.max(0, Math.floor((at - reach - first) / pitch));
  const to = ({ first, pitch, count }: Ruler, at: number): number => Math.min(count, (at + reach - first) / pitch);
  for (let site = 0; site < x.length; site++) {
    const [left, right, foot] = [from(across, x[site]), to(across, x[site]), to(down, y[site])];
    for (let row = from(down, y[site]); row < foot; row++) {
      const dy = down.first + (row + 0.5) * down.pitch - y[site];
      for (let column = left, cell = row * across.count + left; column < right; column++, cell++) {
        const dx = across.first + (column + 0.5) * across.pitch - x[site];
        if (dx * dx + dy * dy >= least[cell]) continue;
        least[cell] = dx * dx + dy * dy;
        siteAt[cell] = site;
      }
    }
  }
  return { columns: across.count, siteAt, aspect: (down.count * down.pitch) / (across.count * across.pitch) };
}

/** Two cells to each step between a lattice's lines of sites, so that no cell lies half way between two. */
function rulerFor(places: number[]): Ruler {
  const lines = [...new Set(places.map((place) => place.toFixed(3)))].map(Number).sort((a, b) => a - b);
  const [min, max] = [lines[0], lines[lines.length - 1]];
  const gap = lines.slice(1).reduce((least, line, index) => Math.min(least, line - lines[index]), Infinity);
  const steps = Math.round((max - min) / gap);
  const pitch = (max - min) / steps / 2;
  return { first: min - pitch, pitch, count: 2 * steps + 2 };
}

/** Each site fills the space around it. The gaps between the layers of a cube stay empty. */
export function latticeMosaic({ placeOf, spacing }: Drawn, size: number, isLayered: boolean): Mosaic {
  const places = Array.from({ length: size }, (_, site) => placeOf(site));
  const [x, y] = [0, 1].map((axis) => places.map((place) => place[axis]));
  return nearest(x, y, rulerFor(x), rulerFor(y), (isLayered ? 0.5 : 1) * spacing);
}

/** The sites of a large network, as dots. */
export function scatteredMosaic({ x, y }: Picture): Mosaic {
  const ruler = { first: -1.02, pitch: 2.04 / SCATTERED_CELLS, count: SCATTERED_CELLS };
  return nearest(x, y, ruler, ruler, Math.max(ruler.pitch, 0.6 / Math.sqrt(x.length)));
}

/**
 * The commonest strategy lies under all the others, and each later one reaches a cell under those that follow it.
 * So no viewer can show a hairline of the ground, or of a third colour, between two domains.
 */
export function drawCells(
  context: CanvasRenderingContext2D,
  { columns, siteAt }: Mosaic,
  sites: Uint8Array,
  colours: string[],
  box: Box,
): void {
  const counts = colours.map(() => 0);
  for (const strategy of sites) counts[strategy]++;
  const order = [...counts.keys()].filter((strategy) => counts[strategy] > 0).sort((a, b) => counts[b] - counts[a]);
  const layerOf = counts.map((_, strategy) => order.indexOf(strategy));
  const layers = new Uint8Array(siteAt.length).map((_, cell) =>
    siteAt[cell] < 0 ? NO_SITE : layerOf[sites[siteAt[cell]]],
  );
  context.save();
  context.translate(box.left, box.top);
  context.scale(box.width / columns, (box.height * columns) / layers.length);
  order.forEach((strategy, layer) => {
    const touches = (cell: number): boolean =>
      layers[cell - columns] === layer ||
      layers[cell + columns] === layer ||
      (cell % columns > 0 && layers[cell - 1] === layer) ||
      ((cell + 1) % columns > 0 && layers[cell + 1] === layer);
    const covered = layers.map((own, cell) =>
      Number(own === layer || (own > layer && own !== NO_SITE && (layer === 0 || touches(cell)))),
    );
    context.fillStyle = colours[strategy];
    context.beginPath();
    traceOutline(context, covered, columns);
    context.fill();
  });
  context.restore();
}
