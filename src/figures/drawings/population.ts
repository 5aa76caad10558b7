import { literal } from '../../project/export/markup';
import { drawLegend, legendInRows } from '../chart/legend';
import { fitted, textWidth, write, type Box, type Pen } from '../chart/pen';
import type { Painter } from '../description';
import { coloursByCode } from '../palette';
import { NAME_SIZE, placeNames, placeWithNames } from '../site-names';
import { drawEdges, drawKinds, drawStructure, place, type Picture, type Placed } from '../sites';
import { CLASSIC_KINDS, legendOf, letterAt, type Body } from './parts';
import type { DrawingOf } from './schema';

/** Sites are drawn as on a canvas of this many pixels a side, whatever the size of the page. */
const SIDE = 360;
/** The room for a line of text above a picture, in millimetres. */
const HEADING = 5;
const COLOURS = { edge: '#777777', faint: '#e4e4e4', strong: '#262626', focus: '#d55e00' };

/** Fits a picture into the largest square at the foot of a box. */
function inSquare({ context }: Pen, box: Box, picture: Picture, draw: (placed: Placed) => void): void {
  const side = Math.min(box.width, box.height);
  context.save();
  context.translate(box.left + (box.width - side) / 2, box.top + box.height - side);
  context.scale(side / SIDE, side / SIDE);
  context.lineWidth = 0.8;
  draw(place(picture, { width: SIDE, height: SIDE }));
  context.restore();
}

/** At the scale at which the names come out a little smaller than the figure's type. */
function drawNamed(page: Pen, box: Box, picture: Picture, names: string[]): void {
  const { context } = page;
  const scale = (0.85 * page.em) / NAME_SIZE;
  const extent = { width: box.width / scale, height: box.height / scale };
  const placed = placeWithNames(picture, extent);
  const pen = { ...page, em: NAME_SIZE };
  context.save();
  context.translate(box.left, box.top);
  context.scale(scale, scale);
  context.lineWidth = 1;
  drawStructure(context, placed, {}, { ...COLOURS, edge: '#aaaaaa' });
  for (const { text, left, top, width, height } of placeNames(placed, names, extent, (name) =>
    textWidth(pen, literal(name)),
  )) {
    // A veil over the edges behind it.
    context.fillStyle = '#ffffffb0';
    context.fillRect(left, top, width, height);
    write(pen, literal(text), left, top + height / 2);
  }
  context.restore();
}

/** A ring, lattice or network, for one role or for two side by side. */
export function structureBody({ portraits }: DrawingOf<'structure'>, width: number): Body {
  const { length } = portraits;
  const paint: Painter = (pen, page) =>
    portraits.forEach((portrait, index) => {
      const box = { ...page, left: (index * page.width) / length, width: page.width / length };
      if (length > 1) {
        const title = fitted(pen, `${letterAt(index, length)} ${portrait.title}`, box.width);
        write(pen, title, box.left + box.width / 2, pen.em, 'center');
      }
      const { picture, names } = portrait;
      const height = Math.min(box.width, box.height);
      if (names) drawNamed(pen, { ...box, top: box.height - height, height }, picture, names);
      else inSquare(pen, box, picture, (placed) => drawStructure(pen.context, placed, portrait, COLOURS));
    });
  return { panels: [], paint, columns: 1, height: width / length + (length > 1 ? HEADING : 0) };
}

/** Each site has the colour at its number in `sites`. */
export function drawPopulation(pen: Pen, box: Box, picture: Picture, colours: string[], sites: Uint8Array): void {
  inSquare(pen, box, picture, (placed) => {
    if (picture.kind !== 'grid') drawEdges(pen.context, placed, COLOURS.edge);
    drawKinds(pen.context, { ...placed, tiled: false, forFile: true }, colours, (site) => sites[site]);
  });
}

/** Who is where at one moment. */
export function snapshotBody(
  { picture, strategies, kinds = CLASSIC_KINDS }: DrawingOf<'snapshot'>,
  width: number,
): Body {
  const paint: Painter = (pen, page) => {
    const legend = legendInRows(pen, legendOf(kinds), page.width);
    drawLegend(pen, legend, (page.width - legend.width) / 2, 0.3 * pen.em);
    const top = legend.height + 0.4 * pen.em;
    drawPopulation(pen, { ...page, top, height: page.height - top }, picture, coloursByCode(kinds), strategies);
  };
  return { panels: [], paint, columns: 1, height: width + HEADING };
}
