// One snapshot: as cells where sites are many or lie on a square lattice, and else as discs.
import { cellsOf } from '../../engine/course/cells';
import { gridOf, sizeOf, type Population } from '../../engine/model/model';
import { generatorOf } from '../../engine/structures';
import { countText } from '../../engine/wording/rounding';
import { LINE, type Box, type Pen } from '../chart/pen';
import { drawPopulation } from '../drawings/population';
import { GUIDE_COLOUR } from '../palette';
import { DRAWN_EDGES, layoutOf, MOST_JOINED_SITES, pictureOf } from '../picture';
import type { Picture } from '../sites';
import { drawCells, inRows, latticeMosaic, scatteredMosaic, type Mosaic } from './mosaic';
import type { Tile } from './schema';

/** The sites of a longer ring would be thinner than a printed line. */
const LONGEST_RING = 512;
/** A shape for each of more sites makes files of megabytes, and shows no more. */
const MOST_DISCS = 2500;
const MOST_KEPT = 12;

type Form = 'square' | 'ring' | 'folded-ring' | 'lattice' | 'crowd' | 'discs';

function formOf(population: Population): Form {
  const [grid, size] = [gridOf(population), sizeOf(population)];
  if (grid) return grid.rows > 1 ? 'square' : size > LONGEST_RING ? 'folded-ring' : 'ring';
  if (typeof layoutOf(population) === 'object') return size > MOST_JOINED_SITES ? 'lattice' : 'discs';
  return size > MOST_DISCS ? 'crowd' : 'discs';
}

const isCube = (population: Population): boolean => cellsOf(population)?.extents.length === 3;
const rowLength = ({ sites }: Tile): number => Math.ceil(Math.sqrt(sites.length));

/** Roughly, without building the network. */
function edgesIn(population: Population): number {
  if (population.kind === 'network') return population.competition.from.length;
  return population.kind === 'generated'
    ? (population.size * generatorOf(population.generator).meanDegree(population)) / 2
    : 0;
}

/** What a caption must say about how the sites are laid out. */
export function arrangementText(tile: Tile): string {
  const { population, width } = tile;
  const form = formOf(population);
  if (form === 'square') return width ? `Only the central ${width} × ${width} sites are stored and shown.` : '';
  if (form === 'ring') return 'The ring runs clockwise from the top.';
  if (form === 'folded-ring') {
    const part = width ? `Only ${countText(width)} sites at the middle of the ring are stored. It` : 'The ring';
    return `${part} is cut into rows of ${rowLength(tile)} sites, which read like lines of text.`;
  }
  const layout = layoutOf(population);
  if (typeof layout === 'object') return form === 'discs' || isCube(population) ? (layout.caption ?? '') : '';
  const isOne = population.kind !== 'network' || population.interaction === population.competition;
  const network = isOne ? 'The layout of the network' : 'The competition network is drawn. Its layout';
  if (form === 'crowd') return `${network} is only for display; edges are left out, and sites may hide each other.`;
  const sample = edgesIn(population) > DRAWN_EDGES ? `, and only about ${countText(DRAWN_EDGES)} edges are drawn` : '';
  return `${network} is only for display; larger discs have more neighbours${sample}.`;
}

function arrange(tile: Tile): Mosaic | Picture {
  const { population, sites } = tile;
  const form = formOf(population);
  if (form === 'square' || form === 'folded-ring') return inRows(sites.length, rowLength(tile));
  const layout = layoutOf(population);
  if (form === 'lattice' && typeof layout === 'object') return latticeMosaic(layout, sites.length, isCube(population));
  return form === 'crowd' ? scatteredMosaic(pictureOf(population)) : pictureOf(population);
}

const kept = new Map<unknown, Mosaic | Picture>();

/** Laying out a network takes up to a second, and a figure is redrawn with every new result. */
function arranged(tile: Tile): Mosaic | Picture {
  const { population } = tile;
  const key = population.kind === 'network' ? population.competition : JSON.stringify(population);
  const found = kept.get(key) ?? arrange(tile);
  kept.delete(key);
  kept.set(key, found);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value);
  return found;
}

/** Its height over its width, at most 1. */
export function aspectOf(tile: Tile): number {
  const found = formOf(tile.population) === 'lattice' && arranged(tile);
  return found && 'aspect' in found ? Math.min(1, found.aspect) : 1;
}

export function drawTile(pen: Pen, tile: Tile, colours: string[], box: Box): void {
  const found = arranged(tile);
  if ('kind' in found) return drawPopulation(pen, box, found, colours, tile.sites);
  // The gaps between cubes must be wider than those between their layers.
  const width = (isCube(tile.population) ? 0.9 : 1) * Math.min(box.width, box.height / found.aspect);
  const own = { ...box, left: box.left + (box.width - width) / 2, width, height: width * found.aspect };
  drawCells(pen.context, found, tile.sites, colours, own);
  if (found.siteAt.includes(-1)) return;
  // A pale strategy would otherwise run into the page.
  Object.assign(pen.context, { strokeStyle: GUIDE_COLOUR, lineWidth: LINE * pen.em, lineJoin: 'miter' });
  pen.context.strokeRect(own.left, own.top, own.width, own.height);
}
