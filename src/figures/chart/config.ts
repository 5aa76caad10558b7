import {
  Chart,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  type ChartConfiguration,
  type ChartDataset,
  type ChartOptions,
  type ScaleOptions,
} from 'chart.js';
import { PointWithErrorBar, ScatterWithErrorBarsController } from 'chartjs-chart-error-bars';
import { MatrixElement } from 'chartjs-chart-matrix';
import annotationPlugin, { type AnnotationOptions } from 'chartjs-plugin-annotation';
import type { Axis, Panel, Series } from '../description';
import { familyOf } from '../fonts';
import { BAND_COLOUR, GUIDE_COLOUR, THRESHOLD_TINT } from '../palette';
import { CellController, cellDataset } from './cells';
import { horizontalTicks, LABEL_GAP, TICK, verticalTicks, type Layout } from './layout';
import { dashPattern, LINE, styleOf, type Pen } from './pen';

Chart.register(LinearScale, LogarithmicScale, LineElement, PointElement, annotationPlugin);
Chart.register(ScatterWithErrorBarsController, PointWithErrorBar, CellController, MatrixElement);

function seriesDataset(pen: Pen, series: Series, y: Axis): ChartDataset {
  const { colour, fill, lineWidth, pointStyle, rotation, radius, capWidth } = styleOf(pen, series);
  // A bar that reaches zero runs off the foot of a logarithmic axis.
  const end = (value?: number): number | undefined =>
    y.log && value !== undefined && value <= 0 ? y.min / 1e3 : value;
  const line = LINE * pen.em;
  const dataset = {
    type: 'scatterWithErrorBars',
    data: series.marks.map(({ x, y: value, low, high, tip }) => ({
      x,
      y: y.log && value <= 0 ? NaN : value,
      yMin: series.banded ? undefined : end(low),
      yMax: series.banded ? undefined : end(high),
      tip,
    })),
    clip: 0,
    // Chart.js draws the highest order first.
    order: series.origin === 'theory' ? 1 : 0,
    showLine: series.dash !== 'none',
    borderColor: colour,
    borderWidth: lineWidth,
    borderDash: dashPattern(pen, series.dash),
    borderJoinStyle: 'round',
    backgroundColor: fill,
    pointStyle,
    // The element with error bars does not read the options prefixed with `point`.
    rotation,
    radius: series.marks.some(({ bare }) => bare) ? series.marks.map(({ bare }) => (bare ? 0 : radius)) : radius,
    hoverRadius: 1.4 * radius,
    hitRadius: series.origin === 'theory' ? 0 : 0.7 * pen.em,
    errorBarColor: colour,
    errorBarLineWidth: line,
    errorBarWhiskerColor: colour,
    errorBarWhiskerLineWidth: line,
    errorBarWhiskerSize: capWidth,
  };
  return dataset as ChartDataset;
}

function scaleOptions(pen: Pen, axis: Axis, direction: 'x' | 'y', { area, height }: Layout): ScaleOptions {
  const { em, ink } = pen;
  let labels = new Map<number, string>();
  const options: ScaleOptions<'linear'> = {
    min: axis.min,
    max: axis.max,
    offset: false,
    reverse: false,
    border: { display: false },
    grid: { drawOnChartArea: false, tickLength: TICK * em, tickWidth: LINE * em, tickColor: ink },
    ticks: {
      color: ink,
      font: { family: `"${familyOf(pen.font)}"`, size: em, lineHeight: 1 },
      padding: LABEL_GAP * em,
      autoSkip: false,
      maxRotation: 0,
      callback: (value) => labels.get(Number(value)) ?? '',
    },
    afterBuildTicks(scale) {
      const shown = { ...axis, min: scale.min, max: scale.max };
      const ticks =
        direction === 'x' ? horizontalTicks(pen, shown, area.width) : verticalTicks(pen, shown, height - 4 * em);
      labels = new Map(ticks.map(({ value, label }) => [value, label]));
      scale.ticks = ticks.map(({ value }) => ({ value }));
    },
    // The layout has fixed the plot's edges, since the legend's place depends on them.
    afterFit(scale) {
      Object.assign(scale, { paddingLeft: 0, paddingRight: 0, paddingTop: 0, paddingBottom: 0 });
      if (direction === 'x') scale.height = height - area.top - area.height;
      else scale.width = area.left;
    },
  };
  return { ...options, type: axis.log ? 'logarithmic' : 'linear' } as ScaleOptions;
}

function annotations(pen: Pen, { bands, strip, guides, x, y }: Panel): AnnotationOptions[] {
  const common = { drawTime: 'beforeDatasetsDraw', adjustScaleRange: false, borderWidth: LINE * pen.em } as const;
  return [
    ...(strip ? [strip] : []).map(({ low, high, colour = THRESHOLD_TINT }): AnnotationOptions => {
      const tint = { backgroundColor: colour, borderColor: colour };
      return { ...common, ...tint, type: 'box', xMin: x.log && low <= 0 ? undefined : low, xMax: high };
    }),
    ...bands.map(({ low, high }): AnnotationOptions => {
      const edges = { yMin: y.log && low <= 0 ? undefined : low, yMax: high };
      return { ...common, ...edges, type: 'box', backgroundColor: BAND_COLOUR, borderColor: BAND_COLOUR };
    }),
    ...guides.map(({ axis, at }): AnnotationOptions => {
      const dots = { borderColor: GUIDE_COLOUR, borderDash: dashPattern(pen, 'dotted') };
      return { ...common, ...dots, type: 'line', scaleID: axis, value: at };
    }),
  ];
}

/** A panel for Chart.js: the same on screen and in every export. Add the `decorations` plugin to it. */
export function chartConfig(pen: Pen, panel: Panel, layout: Layout): ChartConfiguration & { options: ChartOptions } {
  const { area, width } = layout;
  const datasets = panel.map
    ? [cellDataset(pen, panel.map)]
    : panel.series.map((one) => seriesDataset(pen, one, panel.y));
  return {
    type: 'scatterWithErrorBars',
    data: { datasets },
    options: {
      responsive: false,
      animation: false,
      layout: { autoPadding: false, padding: { top: area.top, right: width - area.left - area.width } },
      scales: { x: scaleOptions(pen, panel.x, 'x', layout), y: scaleOptions(pen, panel.y, 'y', layout) },
      plugins: { annotation: { annotations: annotations(pen, panel) } },
    },
  };
}
