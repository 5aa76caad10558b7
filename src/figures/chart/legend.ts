import type { LegendEntry } from '../description';
import { BAND_COLOUR } from '../palette';
import {
  dashPattern,
  drawArrow,
  drawCross,
  drawMarker,
  drawStart,
  drawTilde,
  fitted,
  LINE,
  stroke,
  styleOf,
  textWidth,
  write,
  type Pen,
} from './pen';
import { roughWidth } from './wrap';

const ROW = 1.25;
const SAMPLE = 1.8;
const GAP = 0.45;
const COLUMN_GAP = 0.9;
const FRAME_GAP = 0.3;

export interface LegendBlock {
  width: number;
  height: number;
  /** Each entry's corner, from that of the block. */
  items: { entry: LegendEntry; left: number; top: number; width: number }[];
}

function indentOf({ em }: Pen, { sample }: LegendEntry): number {
  return sample.kind === 'none' ? 0 : (SAMPLE + GAP) * em;
}

function measured(pen: Pen, entries: LegendEntry[], room: number): { entry: LegendEntry; width: number }[] {
  return entries.map((entry) => {
    const label = fitted(pen, entry.label, room - indentOf(pen, entry));
    return { entry: { ...entry, label }, width: indentOf(pen, entry) + textWidth(pen, label) };
  });
}

function blockOf({ em }: Pen, items: LegendBlock['items']): LegendBlock {
  return {
    items,
    width: Math.max(0, ...items.map(({ left, width }) => left + width)),
    height: Math.max(0, ...items.map(({ top }) => top + ROW * em)),
  };
}

/** Entries down one column after another. */
export function legendInColumns(pen: Pen, entries: LegendEntry[], columns: number, room: number): LegendBlock {
  const rows = Math.ceil(entries.length / columns);
  const all = measured(pen, entries, room);
  const items: LegendBlock['items'] = [];
  for (let first = 0, left = 0; first < all.length; first += rows) {
    const column = all.slice(first, first + rows);
    items.push(...column.map((item, row) => ({ ...item, left, top: row * ROW * pen.em })));
    left += Math.max(...column.map(({ width }) => width)) + COLUMN_GAP * pen.em;
  }
  return blockOf(pen, items);
}

/** Entries along one row after another, each starting on a common grid so that they line up. */
export function legendInRows(pen: Pen, entries: LegendEntry[], room: number): LegendBlock {
  const all = measured(pen, entries, room);
  const gap = COLUMN_GAP * pen.em;
  const [first] = all;
  // A short heading hangs to the left of the rest.
  if (all.length > 1 && first.entry.sample.kind === 'none' && first.width < room / 4) {
    const indent = first.width + GAP * pen.em;
    const rest = legendInRows(pen, entries.slice(1), room - indent).items;
    return blockOf(pen, [
      { ...first, left: 0, top: 0 },
      ...rest.map((item) => ({ ...item, left: item.left + indent })),
    ]);
  }
  const flow = (pitch: number): LegendBlock => {
    let [left, top] = [0, 0];
    const items = all.map((item) => {
      if (left > 0 && left + item.width > room) [left, top] = [0, top + ROW * pen.em];
      const placed = { ...item, left, top };
      left += Math.ceil((item.width + gap) / pitch - 1e-9) * pitch;
      return placed;
    });
    return blockOf(pen, items);
  };
  const packed = flow(1);
  if (packed.height <= ROW * pen.em || all.some(({ width }) => width > 0.6 * room)) return packed;
  const pitches = [1, 2, 3, 4, 5, 6, 7, 8].map((columns) => (room + gap) / columns);
  return pitches.map(flow).reduce((best, block) => (block.height < best.height ? block : best));
}

/** About that of `legendInRows`, before any text can be measured. All in ems. */
export function roughLegendHeight(entries: LegendEntry[], room: number): number {
  const widths = entries.map(({ label }) => SAMPLE + GAP + roughWidth(label) + COLUMN_GAP);
  if (widths.reduce((sum, width) => sum + width, -COLUMN_GAP) <= room) return entries.length > 0 ? ROW : 0;
  return ROW * Math.ceil(widths.length / Math.max(1, Math.floor(room / Math.max(...widths))));
}

function drawSample(pen: Pen, { sample }: LegendEntry, left: number, y: number): void {
  const { context, em } = pen;
  const x = left + (SAMPLE * em) / 2;
  if (sample.kind === 'not-converged') drawCross(pen, x, y);
  else if (sample.kind === 'drifting') drawTilde(pen, x, y);
  else if (sample.kind === 'start') drawStart(pen, x, y);
  else if (sample.kind === 'open') {
    const direction = sample.direction === 'up' ? -1 : 1;
    drawArrow(pen, pen.ink, x, y - direction * 0.45 * em, direction, 0.9);
  } else if (sample.kind === 'patch') {
    context.fillStyle = sample.colour;
    context.fillRect(left, y - 0.3 * em, SAMPLE * em, 0.6 * em);
  } else if (sample.kind === 'series') {
    const style = styleOf(pen, sample);
    const { colour, lineWidth, capWidth } = style;
    if (sample.dash !== 'none') {
      stroke(pen, colour, [[left, y, left + SAMPLE * em, y]], lineWidth, dashPattern(pen, sample.dash));
    }
    if (sample.intervals && sample.origin === 'simulated') {
      const [top, bottom] = [y - 0.42 * em, y + 0.42 * em];
      const caps = [top, bottom].map((at) => [x - capWidth / 2, at, x + capWidth / 2, at]);
      stroke(pen, colour, [[x, top, x, bottom], ...caps]);
    }
    drawMarker(pen, style, x, y);
  }
}

export function drawLegend(pen: Pen, block: LegendBlock, left: number, top: number, framed = false): void {
  if (framed) {
    const [across, down] = [FRAME_GAP * pen.em, (FRAME_GAP * pen.em) / 2];
    Object.assign(pen.context, { strokeStyle: BAND_COLOUR, lineWidth: LINE * pen.em });
    pen.context.strokeRect(left - across, top - down, block.width + 2 * across, block.height + 2 * down);
  }
  for (const item of block.items) {
    const y = top + item.top + (ROW * pen.em) / 2;
    drawSample(pen, item.entry, left + item.left, y);
    write(pen, item.entry.label, left + item.left + indentOf(pen, item.entry), y);
  }
}
