import type { Chart } from 'chart.js';
import type { Panel } from '../description';
import { styleOf, type Box, type Pen } from './pen';

const OPACITY = 0.28;

/** Shades the errors of the series that have a band in place of bars. */
export function drawErrorBands(pen: Pen, panel: Panel, { scales: { x, y } }: Chart, area: Box): void {
  const { context } = pen;
  // A band that reaches zero runs off the foot of a logarithmic axis.
  const down = (value: number): number => y.getPixelForValue(panel.y.log ? Math.max(value, y.min / 2) : value);
  // Many bands that overlap would hide their lines.
  const opacity = Math.min(OPACITY, 1 / panel.series.length);
  for (const series of panel.series) {
    const { banded, marks } = series;
    if (!banded || !marks.some(({ low, high }) => low !== high)) continue;
    context.save();
    context.beginPath();
    context.rect(area.left, area.top, area.width, area.height);
    context.clip();
    Object.assign(context, { fillStyle: styleOf(pen, series).colour, globalAlpha: opacity });
    context.beginPath();
    for (const mark of marks) context.lineTo(x.getPixelForValue(mark.x), down(mark.high ?? mark.y));
    for (const mark of marks.toReversed()) context.lineTo(x.getPixelForValue(mark.x), down(mark.low ?? mark.y));
    context.fill();
    context.restore();
  }
}
