import type { LegendPlace } from '../../project/figure-settings';
import { shareOf } from '../axis';
import type { Panel } from '../description';
import { legendInColumns, type LegendBlock } from './legend';
import { ARROW_LENGTH, TILDE_RISE, type Box, type Pen } from './pen';

export interface PlacedLegend {
  block: LegendBlock;
  left: number;
  top: number;
  /** Its samples could be taken for data, so it has a frame. */
  framed?: boolean;
}

type Spot = [x: number, y: number];

const INSET = 0.65;
const CLEARANCE = 0.45;
const CORNERS: Partial<Record<LegendPlace, Spot>> = {
  'top-right': [1, 0],
  'top-left': [0, 0],
  'bottom-left': [0, 1],
  'bottom-right': [1, 1],
};
const BETWEEN_CORNERS: Spot[] = [0.5, 0.25, 0.75].flatMap((share): Spot[] => [
  [1, share],
  [0, share],
  [share, 1],
  [share, 0],
]);

/** Spots, no more than half an em apart, on everything that a panel draws inside its plot. */
export function inkedSpots(panel: Panel, area: Box, em: number): Spot[] {
  const [right, bottom] = [area.left + area.width, area.top + area.height];
  const within = (share: number): number => Math.min(3, Math.max(-2, Number.isNaN(share) ? -2 : share));
  const across = (x: number): number => area.left + area.width * within(shareOf(panel.x, x));
  const down = (y: number): number => bottom - area.height * within(shareOf(panel.y, y));
  const spots: Spot[] = [];
  const trace = (x0: number, y0: number, x1: number, y1: number): void => {
    const steps = Math.max(1, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / (em / 2)));
    for (let step = 0; step <= steps; step++)
      spots.push([x0 + ((x1 - x0) * step) / steps, y0 + ((y1 - y0) * step) / steps]);
  };
  for (const { marks, dash } of panel.series) {
    marks.forEach(({ x, y, low = y, high = y, open, drifting }, index) => {
      if (Number.isNaN(y)) return;
      trace(across(x), down(low), across(x), down(high));
      if (open) trace(across(x), down(y), across(x), down(y) + (open === 'up' ? -1 : 1) * ARROW_LENGTH * em);
      if (drifting) spots.push([across(x), down(y) - TILDE_RISE * em]);
      const next = marks[index + 1];
      if (dash !== 'none' && next && !Number.isNaN(next.y)) trace(across(x), down(y), across(next.x), down(next.y));
    });
  }
  for (const { low, high } of panel.bands) for (const y of [low, high]) trace(area.left, down(y), right, down(y));
  for (const x of panel.strip ? [panel.strip.low, panel.strip.high] : []) trace(across(x), area.top, across(x), bottom);
  for (const { axis, at } of panel.guides) {
    if (axis === 'x') trace(across(at), area.top, across(at), bottom);
    else trace(area.left, down(at), right, down(at));
  }
  return spots;
}

function placed(block: LegendBlock, area: Box, [x, y]: Spot, em: number): PlacedLegend {
  const inset = INSET * em;
  return {
    block,
    left: area.left + inset + x * (area.width - 2 * inset - block.width),
    top: area.top + inset + y * (area.height - 2 * inset - block.height),
  };
}

/** The corner asked for, or else a place in the plot that covers nothing. Undefined if there is none. */
export function legendInside(pen: Pen, panel: Panel, area: Box): PlacedLegend | undefined {
  const { em } = pen;
  const [width, height] = [area.width - 2 * INSET * em, area.height - 2 * INSET * em];
  const blocks = [1, 2, 3]
    .map((columns) => legendInColumns(pen, panel.legend, columns, area.width))
    .filter((block) => block.width <= width && block.height <= height);
  const framed = !panel.map && (!!panel.x.categories || panel.series.some(({ intervals }) => intervals));
  const corner = CORNERS[panel.legendPlace];
  if (corner) return blocks.length > 0 ? { ...placed(blocks[0], area, corner, em), framed } : undefined;
  if (panel.legendPlace !== 'auto' || panel.map || panel.paint) return undefined;

  const spots = inkedSpots(panel, area, em);
  const room = CLEARANCE * em;
  const isClear = ({ block, left, top }: PlacedLegend): boolean =>
    block.items.every((item) => {
      const [x0, y0] = [left + item.left - room, top + item.top - room];
      const [x1, y1] = [x0 + (framed ? block.width - item.left : item.width) + 2 * room, y0 + 1.25 * em + 2 * room];
      return !spots.some((spot) => spot[0] > x0 && spot[0] < x1 && spot[1] > y0 && spot[1] < y1);
    });
  return [Object.values(CORNERS), BETWEEN_CORNERS]
    .flatMap((anchors) =>
      blocks.flatMap((block) => anchors.map((anchor) => ({ ...placed(block, area, anchor, em), framed }))),
    )
    .find(isClear);
}
