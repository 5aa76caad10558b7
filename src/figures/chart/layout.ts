import { shareOf } from '../axis';
import type { Axis, Panel } from '../description';
import { legendInColumns, legendInRows } from './legend';
import { legendInside, type PlacedLegend } from './legend-place';
import { textWidth, type Box, type Pen } from './pen';
import { enableRichText } from './rich-text';
import { ticksOf, type Tick } from './ticks';

export interface Layout {
  width: number;
  height: number;
  /** The framed plot. */
  area: Box;
  legend?: PlacedLegend;
}

interface Margins {
  left: number;
  top: number;
  right: number;
}

export const TICK = 0.35;
export const LABEL_GAP = 0.3;
export const TITLE = 1.65;
export const COLOUR_BAR = { gap: 0.7, width: 0.9 };
const BOTTOM = 3.3;

function widest(pen: Pen, ticks: Tick[]): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(pen, label)));
}

export function verticalTicks({ em }: Pen, axis: Axis, height: number): Tick[] {
  return ticksOf(
    axis,
    Math.max(3, Math.min(axis.categories ? 30 : 8, Math.floor(height / (em * (axis.categories ? 1.3 : 1.9))))),
  );
}

/** As many as leave a space between neighbouring labels. */
export function horizontalTicks(pen: Pen, axis: Axis, width: number): Tick[] {
  for (let most = axis.categories ? 30 : 9; ; most--) {
    const ticks = ticksOf(axis, most);
    const labelled = ticks.filter(({ label }) => label).length;
    if (most <= 2 || labelled * (widest(pen, ticks) + (axis.categories ? 0.4 : 1.1) * pen.em) <= width) return ticks;
  }
}

/** How far the last label of a horizontal axis reaches past its end. */
function overhang(pen: Pen, axis: Axis, width: number): number {
  const last = horizontalTicks(pen, axis, width).findLast(({ label }) => label);
  return last ? textWidth(pen, last.label) / 2 - width * (1 - shareOf(axis, last.value)) : 0;
}

function plainMargins(pen: Pen, panel: Panel, width: number, height: number): Margins {
  const { em } = pen;
  const labels = (axis: Axis): number =>
    widest(pen, verticalTicks(pen, axis, height - 4 * em)) + (TICK + LABEL_GAP + TITLE) * em;
  return {
    left: labels(panel.y),
    top: (panel.letter ? 1.5 : 0.7) * em,
    right: panel.map?.scale
      ? labels(panel.map.scale) + (COLOUR_BAR.gap + COLOUR_BAR.width) * em
      : Math.max(1.1 * em, 0.3 * em + overhang(pen, panel.x, width - labels(panel.y) - 1.1 * em)),
  };
}

function layoutOf(pen: Pen, panel: Panel, width: number, height: number, least: Partial<Margins>): Layout {
  const { em } = pen;
  const plain = plainMargins(pen, panel, width, height);
  const left = Math.max(plain.left, least.left ?? 0);
  const areaFor = (ownTop: number, right: number): Box => {
    const top = Math.max(ownTop, least.top ?? 0);
    return { left, top, width: Math.max(em, width - left - right), height: Math.max(em, height - top - BOTTOM * em) };
  };
  const area = areaFor(plain.top, plain.right);
  if (panel.legendPlace === 'none' || panel.legend.length === 0) return { width, height, area };
  const inside = legendInside(pen, panel, area);
  if (inside) return { width, height, area, legend: inside };

  const rows = legendInRows(pen, panel.legend, width - left - 0.3 * em);
  const under = areaFor(rows.height + 0.5 * em, plain.right);
  const above = { width, height, area: under, legend: { block: rows, left, top: under.top - rows.height - 0.35 * em } };
  const columns = Math.ceil((panel.legend.length * 1.25 * em) / (height - area.top));
  const forced = panel.legendPlace === 'right';
  const list = legendInColumns(pen, panel.legend, columns, forced ? width / 2 / columns : width);
  const beside = areaFor(plain.top, (panel.map?.scale ? plain.right : 0) + list.width + em);
  const right = {
    width,
    height,
    area: beside,
    legend: { block: list, left: width - list.width - 0.2 * em, top: beside.top },
  };
  const isRoomier = beside.width * beside.height > under.width * under.height;
  return forced || (panel.legendPlace !== 'above' && isRoomier) ? right : above;
}

/** Lays out panels of one size, so that the frames in a row, and those in a column, line up. */
export function layoutPanels(pen: Pen, panels: Panel[], columns: number, width: number, height: number): Layout[] {
  enableRichText(pen.context);
  // A plate has no frame to line up with.
  const alone = panels.map((panel) =>
    panel.plate ? { left: 0, top: 0 } : layoutOf(pen, panel, width, height, {}).area,
  );
  return panels.map((panel, index) => {
    const row = alone.filter((_, other) => Math.floor(other / columns) === Math.floor(index / columns));
    const column = alone.filter((_, other) => other % columns === index % columns);
    const least = { top: Math.max(...row.map(({ top }) => top)), left: Math.max(...column.map(({ left }) => left)) };
    return layoutOf(pen, panel, width, height, least);
  });
}
