// The simplex of three strategies.
import {
  drawMarker,
  drawStart,
  dashPattern,
  fitted,
  LINE,
  stroke,
  styleOf,
  write,
  type Box,
  type Pen,
  type SeriesStyle,
} from '../chart/pen';
import { mix } from '../palette';
import type { Path, Triangle } from './schema';

type Spot = [x: number, y: number];
type Placer = (shares: number[]) => Spot;

const HEIGHT = Math.sqrt(3) / 2;
const GRID = [0.2, 0.4, 0.6, 0.8];
// In ems.
const [LABEL_ROOM, SIDE_ROOM] = [1.7, 1.2];
const ARROW = { length: 0.6, halfWidth: 0.24, apart: 6, most: 5 };

/** The shares with `own` for one strategy, and the rest all to the strategy `turn` places after it. */
function onEdge(strategy: number, own: number, turn: number): number[] {
  return [0, 1, 2].map((at) => (at === strategy ? own : at === (strategy + turn) % 3 ? 1 - own : 0));
}

/** Heads at even distances along a line, but none on one too short to hold it. */
function drawArrows({ context, em }: Pen, spots: Spot[], colour: string): void {
  const lengths = spots.slice(1).map(([x, y], at) => Math.hypot(x - spots[at][0], y - spots[at][1]));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const count = total < 2 * ARROW.length * em ? 0 : Math.min(ARROW.most, Math.ceil(total / (ARROW.apart * em)));
  context.fillStyle = colour;
  for (let arrow = 0, at = 0, before = 0; arrow < count; arrow++) {
    const wanted = (total * (arrow + 0.5)) / count;
    while (before + lengths[at] < wanted) before += lengths[at++];
    const [dx, dy] = [0, 1].map((axis) => (spots[at + 1][axis] - spots[at][axis]) / lengths[at]);
    const [x, y] = [spots[at][0] + dx * (wanted - before), spots[at][1] + dy * (wanted - before)];
    const [along, aside] = [(ARROW.length * em) / 2, ARROW.halfWidth * em];
    context.beginPath();
    context.moveTo(x + dx * along, y + dy * along);
    for (const side of [-aside, aside]) context.lineTo(x - dx * along - dy * side, y - dy * along + dx * side);
    context.fill();
  }
}

function drawPath(pen: Pen, { style, shares }: Path, place: Placer): void {
  if (style.dash === 'none') return;
  const { colour, lineWidth } = styleOf(pen, style);
  const spots = shares.map(place);
  stroke(pen, colour, [spots.flat()], lineWidth, dashPattern(pen, style.dash));
  drawArrows(pen, spots, colour);
}

function endStyle(pen: Pen, { style }: Path): SeriesStyle {
  const look = styleOf(pen, style);
  return style.origin === 'exact' ? look : { ...look, radius: 1.6 * look.radius };
}

/** Clears the place of the end's marker, since the path may wind all round it. */
function drawRim(pen: Pen, path: Path, place: Placer): void {
  const look = endStyle(pen, path);
  const rim = { colour: pen.ground, fill: pen.ground, radius: look.radius && look.radius + 0.1 * pen.em };
  drawMarker(pen, { ...look, ...rim }, ...place(path.end));
}

/** Each bar points at the corner of its strategy. */
function drawEnd(pen: Pen, path: Path, place: Placer): void {
  const { end, errors } = path;
  const bars = errors.map((error, strategy) =>
    [-error, error].flatMap((change) =>
      place(end.map((share, at) => share + (at === strategy ? change : -change / 2))),
    ),
  );
  const look = endStyle(pen, path);
  stroke(pen, look.colour, bars);
  drawMarker(pen, look, ...place(end));
}

export function drawTriangle(pen: Pen, { corners, paths }: Triangle, box: Box): void {
  const { em, ink, ground, context } = pen;
  const side = Math.max(em, Math.min(box.width - 2 * SIDE_ROOM * em, (box.height - 2 * LABEL_ROOM * em) / HEIGHT));
  const [middle, foot] = [box.left + box.width / 2, box.top + (box.height + HEIGHT * side) / 2];
  const place: Placer = ([left, right, top]) => [middle + (side * (right - left)) / 2, foot - side * HEIGHT * top];
  const grid = [0, 1, 2].flatMap((strategy) =>
    GRID.map((share) => [1, 2].flatMap((turn) => place(onEdge(strategy, share, turn)))),
  );
  const tips = [0, 1, 2].map((strategy) => place(onEdge(strategy, 1, 1)));
  Object.assign(context, { lineJoin: 'round', lineCap: 'butt' });
  stroke(pen, mix(ground, ink, 0.16), grid, 0.85 * LINE * em);
  stroke(pen, ink, [[...tips, tips[0], tips[1]].flat()]);

  corners.forEach((label, strategy) => {
    const [x, y] = tips[strategy];
    const text = fitted(pen, label, strategy === 2 ? box.width : box.width / 2 - 0.6 * em);
    const half = context.measureText(text).width / 2;
    // Under its corner, but within its own half of the box.
    const reach = Math.min(Math.max(Math.abs(x - middle), half + 0.4 * em), box.width / 2 - half - 0.2 * em);
    write(pen, text, middle + [-reach, reach, 0][strategy], y + (strategy === 2 ? -1.05 : 1.05) * em, 'center');
  });
  for (const path of paths) drawPath(pen, path, place);
  for (const path of paths) drawRim(pen, path, place);
  for (const path of paths) drawStart(pen, ...place(path.shares[0]));
  for (const path of paths) drawEnd(pen, path, place);
}
