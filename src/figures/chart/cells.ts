import type { ChartDataset } from 'chart.js';
import { MatrixController, type MatrixElement } from 'chartjs-chart-matrix';
import { shareOf } from '../axis';
import type { Cell, HeatMap } from '../description';
import { mapColour, NO_VALUE_COLOUR } from '../palette';
import type { Pen } from './pen';

export function cellColour({ scale, ramp, tint }: HeatMap, value: number | undefined): string {
  const share = value === undefined || !scale ? NaN : shareOf(scale, value);
  return Number.isNaN(share) ? NO_VALUE_COLOUR : mapColour(share, ramp, tint);
}

interface CellDataset {
  type: 'cells';
  data: Cell[];
  clip: number;
  colours: string[];
  /** Hides the seams that PDF viewers draw between touching rectangles. */
  overlap: number;
}

export function cellDataset({ em }: Pen, map: HeatMap): ChartDataset {
  const colours = map.cells.map(({ value, colour }) => colour ?? cellColour(map, value));
  const dataset: CellDataset = { type: 'cells', data: map.cells, clip: 0, colours, overlap: 0.04 * em };
  return dataset as unknown as ChartDataset;
}

/** Places and draws cells directly: Chart.js resolves options for each element in turn, which takes minutes on a large map. */
export class CellController extends MatrixController {
  static override readonly id = 'cells' as 'matrix';

  override updateElements(elements: MatrixElement[], start: number, count: number): void {
    const { x, y } = this.chart.scales;
    const { data, overlap } = this.getDataset() as unknown as CellDataset;
    const [width, height] = [x, y].map(
      (scale) => Math.abs(scale.getPixelForValue(1) - scale.getPixelForValue(0)) + overlap,
    );
    const options = {};
    for (let index = start; index < start + count; index++) {
      const element = elements[index];
      element.x = x.getPixelForValue(data[index].x) - width / 2;
      element.y = y.getPixelForValue(data[index].y) - height / 2;
      element.width = width;
      element.height = height;
      element.options = options as MatrixElement['options'];
    }
  }

  override draw(): void {
    const { ctx: context } = this.chart;
    const { colours } = this.getDataset() as unknown as CellDataset;
    context.save();
    (this.getMeta().data as unknown as MatrixElement[]).forEach(({ x, y, width, height }, index) => {
      if (colours[index] !== colours[index - 1]) context.fillStyle = colours[index];
      context.fillRect(x, y, width, height);
    });
    context.restore();
  }

  // A cell's colour is its value, so pointing at it must not change it.
  override setHoverStyle(): void {}
  override removeHoverStyle(): void {}
}
