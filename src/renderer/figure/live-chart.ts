import { Chart, Tooltip, type ChartOptions, type TooltipItem } from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';
import { chartConfig } from '../../figures/chart/config';
import { decorations } from '../../figures/chart/decorations';
import { layoutPanels, type Layout } from '../../figures/chart/layout';
import type { Pen } from '../../figures/chart/pen';
import type { Mark, Panel } from '../../figures/description';
import { familyOf } from '../../figures/fonts';

Chart.register(Tooltip);

export type Colours = Pick<Pen, 'ink' | 'ground'>;

export const FONT_SIZE = 13;

function tipOf({ raw }: TooltipItem<'scatter'>): string[] | undefined {
  return (raw as Mark).tip?.();
}

/** A panel on a canvas of the page, with tooltips, zoom and pan. */
export class LiveChart {
  private chart?: Chart;
  private scene?: { pen: Pen; panel: Panel; layout: Layout };
  /** The ranges that the user has chosen, which outlast new results. */
  private view?: Record<'x' | 'y', { min: number; max: number }>;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onZoom: (zoomed: boolean) => void,
  ) {}

  show(panel: Panel, width: number, height: number, colours: Colours): void {
    const pen: Pen = {
      context: this.canvas.getContext('2d') as CanvasRenderingContext2D,
      em: FONT_SIZE,
      font: 'sans',
      ...colours,
    };
    const before = this.scene?.panel;
    if (
      before &&
      (['x', 'y'] as const).some(
        (axis) => before[axis].log !== panel[axis].log || before[axis].label !== panel[axis].label,
      )
    )
      this.forgetView();
    const [layout] = layoutPanels(pen, [panel], 1, width, height);
    const scene = (this.scene = { pen, panel, layout });
    const config = chartConfig(pen, panel, layout);
    const options = this.interactive(config.options, pen);
    for (const axis of ['x', 'y'] as const) Object.assign(options.scales?.[axis] ?? {}, this.view?.[axis]);
    // New results must not drop the chart from under a drag or a tooltip.
    if (this.chart && !!before?.map === !!panel.map && this.chart.width === width && this.chart.height === height) {
      Object.assign(this.chart, { data: config.data, options });
      this.chart.update();
      return;
    }
    this.chart?.destroy();
    Object.assign(this.canvas, { width, height });
    Object.assign(this.canvas.style, { width: `${width}px`, height: `${height}px` });
    this.chart = new Chart(this.canvas, {
      ...config,
      options,
      plugins: [zoomPlugin, decorations(() => this.scene ?? scene)],
    });
  }

  zoom(factor: number): void {
    this.chart?.zoom(factor);
    this.keepView();
  }

  pan(x: number, y: number): void {
    this.chart?.pan({ x, y });
    this.keepView();
  }

  reset(): void {
    this.forgetView();
    if (this.scene) this.show(this.scene.panel, this.scene.layout.width, this.scene.layout.height, this.scene.pen);
  }

  destroy(): void {
    this.chart?.destroy();
  }

  private forgetView(): void {
    this.view = undefined;
    this.onZoom(false);
  }

  private keepView(): void {
    if (!this.chart) return;
    const { x, y } = this.chart.scales;
    this.view = { x: { min: x.min, max: x.max }, y: { min: y.min, max: y.max } };
    this.onZoom(true);
  }

  private interactive(options: ChartOptions, { ink, ground }: Pen): ChartOptions {
    const font = { family: `"${familyOf('sans')}"`, size: FONT_SIZE, lineHeight: 1.35 };
    const keep = (): void => this.keepView();
    return {
      ...options,
      interaction: { mode: 'nearest', axis: 'xy', intersect: true },

      plugins: {
        ...options.plugins,
        tooltip: {
          backgroundColor: ink,
          bodyColor: ground,
          bodyFont: font,
          displayColors: false,
          padding: 8,
          filter: (item) => !!(item.raw as Mark).tip,
          callbacks: { title: () => '', label: (item) => tipOf(item as TooltipItem<'scatter'>) },
        },
        zoom: {
          pan: { enabled: true, onPan: keep },
          // A bare wheel scrolls the page. A trackpad's pinch arrives as Ctrl and wheel.
          zoom: {
            wheel: { enabled: true, modifierKey: 'ctrl' },
            drag: { enabled: true, modifierKey: 'shift', threshold: 5 },
            onZoom: keep,
          },
        },
      },
    };
  }
}
