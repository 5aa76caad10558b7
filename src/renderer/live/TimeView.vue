<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { DIAGRAM_COLUMNS, type Diagram } from '../../engine/live/history';
import { coloursByCode } from '../../figures/palette';
import { useCanvas } from '../structure/canvas';
import { usePalette } from '../theme/palette';
import type { Kind } from './kinds';
import { pixelOf } from './pixels';

/** The space-time diagram, and under it the abundance on the same time axis. */
const props = defineProps<{
  diagram: Diagram;
  changes: number[];
  size: number;
  /** Counted from the diagram's first site. */
  selected?: number;
  kinds: Kind[]; /** Otherwise only the first strategy has a trace. */
  tracesAll: boolean;
}>();

const [LEFT, RIGHT, TOP, FOOT, GAP] = [46, 8, 6, 20, 14];
const palette = usePalette();
const cells = new OffscreenCanvas(DIAGRAM_COLUMNS, 1);

interface Area {
  top: number;
  width: number;
  height: number;
}

function drawCells(context: CanvasRenderingContext2D, { top, width, height }: Area, rows: number): void {
  const image = new ImageData(DIAGRAM_COLUMNS, rows);
  const pixels = new Uint32Array(image.data.buffer);
  const colours = coloursByCode(props.kinds).map(pixelOf);
  props.diagram.columns.forEach(({ tracked }, column) => {
    for (let site = 0; site < rows; site++)
      pixels[(rows - 1 - site) * DIAGRAM_COLUMNS + column] = colours[tracked[site]];
  });
  if (cells.height !== rows) cells.height = rows;
  cells.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = rows > height;
  context.drawImage(cells, LEFT, top, width, height);
}

function line(
  context: CanvasRenderingContext2D,
  colour: string,
  dash: number[],
  ...ends: [number, number, number, number]
): void {
  Object.assign(context, { strokeStyle: colour, lineWidth: 1 }).setLineDash(dash);
  context.beginPath();
  context.moveTo(ends[0], ends[1]);
  context.lineTo(ends[2], ends[3]);
  context.stroke();
  context.setLineDash([]);
}

function drawAbundance(context: CanvasRenderingContext2D, { top, width, height }: Area): void {
  const { columns } = props.diagram;
  const xOf = (column: number): number => LEFT + ((column + 0.5) * width) / DIAGRAM_COLUMNS;
  line(context, palette.value.lineStrong, [2, 3], LEFT, top + height / 2, LEFT + width, top + height / 2);
  (props.tracesAll ? props.kinds : [props.kinds[0]]).forEach(({ colour }, strategy) => {
    context.beginPath();
    columns.forEach(({ counts }, column) =>
      context.lineTo(xOf(column), top + height * (1 - counts[strategy] / props.size)),
    );
    Object.assign(context, { strokeStyle: colour, lineWidth: 1.5, lineJoin: 'round' }).stroke();
  });
  if (props.tracesAll) return;
  context.lineTo(xOf(columns.length - 1), top + height);
  context.lineTo(xOf(0), top + height);
  Object.assign(context, { fillStyle: `${props.kinds[0].colour}30` }).fill();
}

function labelSide(
  context: CanvasRenderingContext2D,
  { top, height }: Area,
  title: string,
  ticks: [share: number, text: string][],
): void {
  context.textAlign = 'right';
  for (const [share, text] of ticks) context.fillText(text, LEFT - 5, top + 4 + (1 - share) * (height - 8));
  context.save();
  context.translate(8, top + height / 2);
  context.rotate(-Math.PI / 2);
  Object.assign(context, { textAlign: 'center' }).fillText(title, 0, 0);
  context.restore();
}

function labelTime(
  context: CanvasRenderingContext2D,
  { top, width, height }: Area,
  xOf: (time: number) => number,
): void {
  const { start, end } = props.diagram;
  const least = ((end - start) * 80) / width;
  const decade = 10 ** Math.floor(Math.log10(least));
  const spacing = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const y = top + height;
  Object.assign(context, { textAlign: 'right' }).fillText('steps', LEFT + width, y + 13);
  context.textAlign = 'center';
  for (let tick = Math.ceil(start / spacing); xOf(tick * spacing) < LEFT + width - 62; tick++) {
    const x = xOf(tick * spacing);
    line(context, palette.value.lineStrong, [], x, y, x, y + 4);
    context.fillText((tick * spacing).toLocaleString('en'), x, y + 13);
  }
}

useCanvas(useTemplateRef('canvas'), (context, extent) => {
  const { start, end, columns } = props.diagram;
  const { sunken, ink, inkSoft } = palette.value;
  const rows = columns[0].tracked.length;
  const width = Math.max(1, extent.width - LEFT - RIGHT);
  const room = extent.height - TOP - GAP - FOOT;
  const upper = { top: TOP, width, height: Math.round(0.7 * room) };
  const lower = { top: TOP + upper.height + GAP, width, height: room - upper.height };
  const xOf = (time: number): number => LEFT + (width * (time - start)) / (end - start);

  context.fillStyle = sunken;
  for (const { top, height } of [upper, lower]) context.fillRect(LEFT, top, width, height);
  drawCells(context, upper, rows);
  drawAbundance(context, lower);
  for (const time of props.changes) line(context, ink, [4, 3], xOf(time), TOP, xOf(time), lower.top + lower.height);
  if (props.selected !== undefined && props.selected >= 0 && props.selected < rows) {
    const y = TOP + upper.height * (1 - (props.selected + 0.5) / rows);
    line(context, ink, [1, 3], LEFT, y, LEFT + width, y);
  }
  Object.assign(context, { fillStyle: inkSoft, textBaseline: 'middle', font: '12.5px "Source Sans 3 Variable"' });
  labelSide(context, upper, 'Site', [
    [0, '0'],
    [1, `${rows - 1}`],
  ]);
  labelSide(context, lower, 'Abundance', [
    [0, '0'],
    [0.5, '½'],
    [1, '1'],
  ]);
  labelTime(context, lower, xOf);
});
</script>

<template>
  <canvas ref="canvas" role="img" aria-label="Space-time diagram, and abundance over time" />
</template>

<style scoped>
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
</style>
