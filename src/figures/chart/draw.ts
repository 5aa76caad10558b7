import { BasicPlatform, Chart, type ChartConfiguration } from 'chart.js';
import type { Figure, Page } from '../description';
import { pixelsAt } from '../formats';
import { drawPlate, isWide } from '../plates/panel';
import { chartConfig } from './config';
import { decorations } from './decorations';
import { layoutPanels } from './layout';
import { write } from './pen';
import { enableRichText } from './rich-text';

/** Chart.js rounds to whole units, so they are kept well below the size of anything drawn. */
export const UNITS_PER_POINT = 10;
const NOTE_PITCH = 1.3;
const NOTE_GAP = 0.5;

/** The room that a figure's notes take, in ems. */
export function notesHeight({ length }: string[]): number {
  return length && NOTE_GAP + length * NOTE_PITCH;
}

export function sizeInUnits({ width, height }: Page): [width: number, height: number] {
  return [pixelsAt(72 * UNITS_PER_POINT, width), pixelsAt(72 * UNITS_PER_POINT, height)];
}

/** Part of a page posing as a canvas. Chart.js would otherwise clear the whole page and undo its transform. */
function region(context: CanvasRenderingContext2D, width: number, height: number): HTMLCanvasElement {
  const canvas = { width, height, getContext: () => view };
  const methods = new Map<string | symbol, unknown>();
  const view: CanvasRenderingContext2D = new Proxy(context, {
    get(target, name) {
      if (name === 'canvas') return canvas;
      if (name === 'clearRect' || name === 'setTransform' || name === 'resetTransform') return () => undefined;
      if (methods.has(name)) return methods.get(name);
      const member: unknown = Reflect.get(target, name);
      return typeof member === 'function' ? methods.set(name, member.bind(target)).get(name) : member;
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
  return canvas as unknown as HTMLCanvasElement;
}

/** Draws a figure, black on white, over `sizeInUnits` of a context. The editor's preview and every export call this. */
export function drawFigure(context: CanvasRenderingContext2D, figure: Figure): void {
  const { columns, wideShare = 0, notes = [] } = figure;
  const [panels, wide] = [figure.panels.filter((panel) => !isWide(panel)), figure.panels.find(isWide)];
  const pen = { context, em: figure.fontSize * UNITS_PER_POINT, font: figure.font, ink: '#000000', ground: '#ffffff' };
  const [pageWidth, pageHeight] = sizeInUnits(figure);
  const foot = pageHeight - notesHeight(notes) * pen.em;
  const rows = Math.ceil(panels.length / columns);
  const gap = Math.round((columns > 1 ? 1.2 : 0.6) * pen.em);
  const width = Math.floor((pageWidth - (columns - 1) * gap) / columns);
  const wideTop = foot * (1 - wideShare);
  const height = Math.floor((wideTop - (rows - (wide ? 0 : 1)) * gap) / rows);

  context.fillStyle = pen.ground;
  context.fillRect(0, 0, pageWidth, pageHeight);
  enableRichText(context);
  figure.paint?.(pen, { left: 0, top: 0, width: pageWidth, height: foot });
  notes.forEach((line, index) =>
    write(pen, line, 0.2 * pen.em, foot + (NOTE_GAP + (index + 0.5) * NOTE_PITCH) * pen.em),
  );
  layoutPanels(pen, panels, columns, width, height).forEach((layout, index) => {
    const panel = panels[index];
    const [left, top] = [(index % columns) * (width + gap), Math.floor(index / columns) * (height + gap)];
    if (panel.plate) return drawPlate(pen, panel, { left, top, width, height });
    const config = chartConfig(pen, panel, layout);
    context.save();
    context.translate(left, top);
    new Chart(region(context, width, height), {
      ...config,
      options: { ...config.options, devicePixelRatio: 1, events: [] },
      plugins: [decorations(() => ({ pen, panel, layout }))],
      platform: BasicPlatform,
    } as ChartConfiguration).destroy();
    context.restore();
  });
  if (wide) drawPlate(pen, wide, { left: 0, top: wideTop, width: pageWidth, height: foot - wideTop });
}
