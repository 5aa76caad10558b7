// Rows of snapshots with their titles.
import { fitted, write, type Box, type Pen } from '../chart/pen';
import { linesOf } from '../chart/wrap';
import type { Snapshots, Tile } from './schema';
import { aspectOf, drawTile } from './tile';

// In ems.
const [GAP, EDGE, PITCH] = [0.7, 0.25, 1.25];
const SIDE = { least: 5.5, most: 19, alone: 28 };
/** Many rows together stay within a page. */
const TALLEST = 60;
const EMPTY_HEIGHT = 3;
const MOST_TITLE_LINES = 3;

interface Grid {
  /** A lone row that would be too crowded is broken into several. */
  rows: Tile[][];
  /** The width of a tile, and its height. */
  side: number;
  tall: number;
  /** The room for titles, beside the rows and above those that have them. */
  left: number;
  head: number;
  titledRows: number;
  width: number;
  height: number;
}

function titleLines(title: string, room: number): string[] {
  const lines = linesOf(title, room);
  const kept = lines.slice(0, MOST_TITLE_LINES - 1);
  return lines.length > MOST_TITLE_LINES ? [...kept, lines.slice(kept.length).join(' ')] : lines;
}

function broken(tiles: Tile[], width: number): Tile[][] {
  const count = Math.ceil(tiles.length / Math.max(1, Math.floor(width / (SIDE.least + GAP))));
  const each = Math.ceil(tiles.length / count);
  return Array.from({ length: Math.ceil(tiles.length / each) }, (_, row) => tiles.slice(row * each, (row + 1) * each));
}

function gridFor(plate: Snapshots, room: number, tallest: number): Grid {
  const isLone = plate.rows.length === 1;
  const rows = isLone ? broken(plate.rows[0].tiles, room) : plate.rows.map(({ tiles }) => tiles);
  const columns = Math.max(...rows.map(({ length }) => length));
  const titledRows = isLone ? rows.length : 1;
  const aspect = Math.max(...rows.flat().map(aspectOf));
  const roomFor = (titled: { title: string }[], side: number): number =>
    1.12 * PITCH * Math.max(...titled.map(({ title }) => titleLines(title, side).length));
  const within = (guess: number): Grid => {
    const [left, head] = [roomFor(plate.rows, aspect * guess), roomFor(rows.flat(), guess)];
    const across = left + (columns - 1) * GAP + 2 * EDGE;
    const down = titledRows * head + (rows.length - 1) * GAP + EDGE;
    const side = Math.max(0.5, Math.min(guess, (room - across) / columns, (tallest - down) / rows.length / aspect));
    const tall = aspect * side;
    return {
      rows,
      side,
      tall,
      left,
      head,
      titledRows,
      width: across + columns * side,
      height: down + rows.length * tall,
    };
  };
  // Smaller tiles can need more lines for their titles, which makes them smaller again.
  return within(within(within(rows.flat().length > 1 ? SIDE.most : SIDE.alone).side).side);
}

const isEmpty = ({ rows }: Snapshots): boolean => rows.every(({ tiles }) => tiles.length === 0);

/** Both in ems. */
export function snapshotsHeight(plate: Snapshots, width: number): number {
  return isEmpty(plate) ? EMPTY_HEIGHT : gridFor(plate, width, TALLEST).height;
}

/** Centred on x = 0, and ending at y = 0. */
function drawTitle(pen: Pen, title: string, room: number): void {
  titleLines(title, room).forEach((line, index, { length }) => {
    const y = (index - length + 0.38) * PITCH * pen.em;
    write(pen, fitted(pen, line, (room + GAP) * pen.em), 0, y, 'center');
  });
}

export function drawSnapshots(pen: Pen, plate: Snapshots, box: Box): void {
  const { context, em } = pen;
  if (isEmpty(plate)) return write(pen, 'No snapshots', box.left + box.width / 2, box.top + box.height / 2, 'center');
  const { rows, side, tall, left, head, titledRows, width } = gridFor(plate, box.width / em, box.height / em);
  const first = box.left + (box.width - width * em) / 2 + (EDGE + left) * em;
  const titleAt = (title: string, room: number, x: number, y: number, turn: number): void => {
    context.save();
    context.translate(x, y);
    context.rotate(turn);
    drawTitle(pen, title, room);
    context.restore();
  };
  rows.forEach((tiles, row) => {
    const top = box.top + (Math.min(row + 1, titledRows) * head + row * (tall + GAP)) * em;
    titleAt((plate.rows.at(row) ?? plate.rows[0]).title, tall, first, top + (tall * em) / 2, -Math.PI / 2);
    tiles.forEach((tile, column) => {
      const own = { left: first + column * (side + GAP) * em, top, width: side * em, height: tall * em };
      if (row < titledRows) titleAt(tile.title, side, own.left + own.width / 2, top, 0);
      drawTile(pen, tile, plate.colours, own);
    });
  });
}
