import type { Chart, Plugin } from 'chart.js';
import { shareOf } from '../axis';
import type { HeatMap, Panel } from '../description';
import { isDark, mapColour } from '../palette';
import { cellColour } from './cells';
import { drawErrorBands } from './error-bands';
import { COLOUR_BAR, LABEL_GAP, TICK, verticalTicks, type Layout } from './layout';
import { drawLegend } from './legend';
import {
  drawArrow,
  drawCross,
  drawTilde,
  fitted,
  LINE,
  stroke,
  styleOf,
  TILDE_RISE,
  write,
  type Box,
  type Pen,
} from './pen';
import { drawRegions } from './regions';

const BAR_STEPS = 64;

function drawFrame({ context, ink, em }: Pen, { left, top, width, height }: Box): void {
  Object.assign(context, { strokeStyle: ink, lineWidth: LINE * em, lineJoin: 'miter' });
  context.strokeRect(left, top, width, height);
}

/** Centred on the plot, but moved along rather than cut off where it is the longer of the two. */
function drawSideTitle(pen: Pen, label: string, x: number, { area, height }: Layout, from = 0): void {
  const text = fitted(pen, label, height - from);
  const half = pen.context.measureText(text).width / 2;
  pen.context.save();
  pen.context.translate(x, Math.min(height - half, Math.max(from + half, area.top + area.height / 2)));
  pen.context.rotate(-Math.PI / 2);
  write(pen, text, 0, 0, 'center');
  pen.context.restore();
}

function drawColourBar(pen: Pen, { scale, ramp, tint }: HeatMap, layout: Layout): void {
  if (!scale) return;
  const { context, em } = pen;
  const { area } = layout;
  const bar = { ...area, left: area.left + area.width + COLOUR_BAR.gap * em, width: COLOUR_BAR.width * em };
  // Each step runs to the top and the next covers it, so no seam shows between them.
  for (let step = 0; step < BAR_STEPS; step++) {
    context.fillStyle = mapColour((step + 0.5) / BAR_STEPS, ramp, tint);
    context.fillRect(bar.left, bar.top, bar.width, bar.height * (1 - step / BAR_STEPS));
  }
  drawFrame(pen, bar);
  const edge = bar.left + bar.width;
  let widest = 0;
  for (const { value, label } of verticalTicks(pen, scale, layout.height - 4 * em)) {
    const y = bar.top + bar.height * (1 - shareOf(scale, value));
    stroke(pen, pen.ink, [[edge, y, edge + TICK * em, y]]);
    write(pen, label, edge + (TICK + LABEL_GAP) * em, y);
    widest = Math.max(widest, context.measureText(label).width);
  }
  drawSideTitle(pen, scale.label, edge + widest + (TICK + LABEL_GAP + 0.85) * em, layout);
}

function drawAxisBreak(pen: Pen, at: number, { left, top, width, height }: Box, isVertical = false): void {
  const { context, em } = pen;
  const [start, length, sides] = isVertical ? [top, height, [left, left + width]] : [left, width, [top, top + height]];
  if (at < start || at > start + length) return;
  const pair = (along: number, across: number): [number, number] => (isVertical ? [across, along] : [along, across]);
  for (const side of sides) {
    context.fillStyle = pen.ground;
    context.fillRect(...pair(at - 0.16 * em, side - 0.1 * em), ...pair(0.32 * em, 0.2 * em));
    const slashes = [at - 0.16 * em, at + 0.16 * em].map((middle) => [
      ...pair(middle - 0.12 * em, side + 0.3 * em),
      ...pair(middle + 0.12 * em, side - 0.3 * em),
    ]);
    stroke(pen, pen.ink, slashes);
  }
}

function drawDot({ context, em }: Pen, x: number, y: number, colour: string): void {
  context.fillStyle = colour;
  context.beginPath();
  context.arc(x, y, 0.18 * em, 0, 2 * Math.PI);
  context.fill();
}

function drawWarnings(pen: Pen, panel: Panel, chart: Chart): void {
  const at = ({ x, y }: { x: number; y: number }): [number, number] | undefined => {
    const spot = { x: chart.scales.x.getPixelForValue(x), y: chart.scales.y.getPixelForValue(y) };
    return chart.isPointInArea(spot) ? [spot.x, spot.y] : undefined;
  };
  for (const series of panel.series) {
    for (const mark of series.marks) {
      const spot = mark.open || mark.notConverged || mark.drifting ? at(mark) : undefined;
      if (spot && mark.open) drawArrow(pen, styleOf(pen, series).colour, ...spot, mark.open === 'up' ? -1 : 1);
      if (spot && mark.notConverged) drawCross(pen, ...spot);
      if (spot && mark.drifting) drawTilde(pen, spot[0], spot[1] - TILDE_RISE * pen.em);
    }
  }
  for (const cell of panel.map?.cells ?? []) {
    const spot = cell.notConverged || cell.isClose || cell.drifting ? at(cell) : undefined;
    if (!spot || !panel.map) continue;
    const ink = isDark(cell.colour ?? cellColour(panel.map, cell.value)) ? '#ffffff' : '#000000';
    if (cell.notConverged) drawCross(pen, ...spot, ink);
    else if (cell.isClose) drawDot(pen, ...spot, ink);
    const rise = cell.notConverged || cell.isClose ? TILDE_RISE * pen.em : 0;
    if (cell.drifting) drawTilde(pen, spot[0], spot[1] - rise, ink);
  }
}

/** What Chart.js and its plugins do not draw. It reads the panel from `current`, since a live plot's changes. */
export function decorations(current: () => { pen: Pen; panel: Panel; layout: Layout }): Plugin {
  return {
    id: 'decorations',
    beforeDatasetsDraw(chart) {
      const { pen, panel, layout } = current();
      drawErrorBands(pen, panel, chart, layout.area);
    },
    afterDatasetsDraw(chart) {
      const { pen, panel, layout } = current();
      const { area, legend, width, height } = layout;
      const { context, em } = pen;
      context.save();
      panel.paint?.(pen, area);
      if (panel.map && !panel.map.scale) drawRegions(pen, panel.map.cells, chart);
      drawWarnings(pen, panel, chart);
      drawFrame(pen, area);
      const broken = panel.x.infinity ?? panel.x.zero;
      if (broken) drawAxisBreak(pen, chart.scales.x.getPixelForValue(broken.breakAt), area);
      if (panel.y.infinity) drawAxisBreak(pen, chart.scales.y.getPixelForValue(panel.y.infinity.breakAt), area, true);
      if (panel.map) drawColourBar(pen, panel.map, layout);
      const title = fitted(pen, panel.x.label, width);
      const half = context.measureText(title).width / 2;
      write(pen, title, Math.min(width - half, area.left + area.width / 2), height - 0.8 * em, 'center');
      drawSideTitle(pen, panel.y.label, 0.7 * em, layout, panel.letter ? 1.4 * em : 0);
      if (panel.letter) write(pen, panel.letter, 0.1 * em, 0.65 * em, 'left', 'Bold');
      // After a zoom, the place found for the legend may no longer be clear.
      const isInside = legend && legend.top > area.top && legend.left < area.left + area.width;
      const isZoomed = chart.scales.x.min !== panel.x.min || chart.scales.x.max !== panel.x.max;
      if (legend && !(isInside && isZoomed)) drawLegend(pen, legend.block, legend.left, legend.top, legend.framed);
      context.restore();
    },
  };
}
