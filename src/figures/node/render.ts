import { createCanvas, PDFDocument, SvgExportFlag } from '@napi-rs/canvas';
import { InputError } from '../../engine/errors';
import { drawFigure, sizeInUnits, UNITS_PER_POINT } from '../chart/draw';
import type { Figure } from '../description';
import { describeSheet } from '../drawings';
import type { NewContext } from '../drawings/parts';
import type { Sheet } from '../drawings/schema';
import { DEFAULT_RESOLUTION, MM_PER_INCH, pixelsAt, type Format } from '../formats';
import { registerFonts } from './fonts';
import { withResolution } from './png';
import { finishSvg } from './svg';

const MAX_PIXELS = 150_000_000;

/** Skia's context has all that is used of the browser's, but is a type of its own. */
function drawOn(context: unknown, figure: Figure): void {
  drawFigure(context as CanvasRenderingContext2D, figure);
}

function png(figure: Figure, dpi: number): Buffer {
  const [width, height] = [pixelsAt(dpi, figure.width), pixelsAt(dpi, figure.height)];
  if (width * height > MAX_PIXELS) {
    throw new InputError(
      `At ${dpi} dpi this figure would be ${width} × ${height} pixels, which is too large. Choose a lower resolution, or PDF.`,
    );
  }
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const [across, down] = sizeInUnits(figure);
  context.scale(width / across, height / down);
  drawOn(context, figure);
  return withResolution(canvas.toBuffer('image/png'), dpi);
}

function svg(figure: Figure): Buffer {
  const canvas = createCanvas(...sizeInUnits(figure), SvgExportFlag.NoPrettyXML);
  drawOn(canvas.getContext('2d'), figure);
  return Buffer.from(finishSvg(canvas.getContent().toString(), figure));
}

function pdf(figure: Figure): Buffer {
  // Skia's pages measure whole points. Rounded down, a figure is never wider than its column.
  const [width, height] = sizeInUnits(figure).map((units) => Math.floor(units / UNITS_PER_POINT));
  const document = new PDFDocument({ title: figure.title, creator: 'Ringside' });
  const context = document.beginPage(width, height);
  context.scale(1 / UNITS_PER_POINT, 1 / UNITS_PER_POINT);
  drawOn(context, { ...figure, width: (width / 72) * MM_PER_INCH, height: (height / 72) * MM_PER_INCH });
  document.endPage();
  return document.close();
}

/** The bytes of a figure's file. Only PNG has a resolution. */
export function renderFigure(figure: Figure, format: Format, dpi: number = DEFAULT_RESOLUTION): Buffer {
  registerFonts();
  return format === 'png' ? png(figure, dpi) : format === 'svg' ? svg(figure) : pdf(figure);
}

export function renderSheet(sheet: Sheet, format: Format, dpi?: number): Buffer {
  const newContext: NewContext = (width, height) =>
    createCanvas(width, height).getContext('2d') as unknown as CanvasRenderingContext2D;
  return renderFigure(describeSheet(sheet, newContext), format, dpi);
}
