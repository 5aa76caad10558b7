import type { PointStyle } from 'chart.js';
import { drawPoint } from 'chart.js/helpers';
import type { Dash, Marker } from '../../project/figure-settings';
import type { Page, Series } from '../description';
import { familyOf, type Face } from '../fonts';
import { isDark, mix } from '../palette';

/** What a panel is drawn with. Every length is a multiple of `em`, the font size in the context's units. */
export interface Pen {
  context: CanvasRenderingContext2D;
  em: number;
  font: Page['font'];
  ink: string;
  ground: string;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** 0.6 pt beside 8 pt type: above the half point that journals ask for. */
export const LINE = 0.075;

const DASH_PATTERNS: Record<Dash, number[]> = {
  solid: [],
  none: [],
  dashed: [0.5, 0.28],
  dotted: [0.12, 0.22],
  'dash-dot': [0.7, 0.22, 0.12, 0.22],
  'long-dash': [1.1, 0.35],
  'dash-dot-dot': [0.55, 0.2, 0.12, 0.2, 0.12, 0.2],
};

/** Chart.js's shape, its turn, and the radius that gives all shapes about the same weight. */
const SHAPES: Record<Marker, [PointStyle, number, number]> = {
  circle: ['circle', 0, 1],
  square: ['rect', 0, 1.25],
  triangle: ['triangle', 0, 1.3],
  diamond: ['rectRot', 0, 1.25],
  down: ['triangle', 180, 1.3],
  left: ['triangle', 270, 1.3],
  right: ['triangle', 90, 1.3],
  star: ['star', 0, 1.45],
  none: ['circle', 0, 0],
};

export function setFont({ context, em, font }: Pen, face?: Face): void {
  context.font = `${em}px "${familyOf(font, face)}"`;
}

export function textWidth(pen: Pen, label: string): number {
  setFont(pen);
  return pen.context.measureText(label).width;
}

export function write(
  pen: Pen,
  label: string,
  x: number,
  y: number,
  align: CanvasTextAlign = 'left',
  face?: Face,
): void {
  setFont(pen, face);
  Object.assign(pen.context, { fillStyle: pen.ink, textAlign: align, textBaseline: 'middle' });
  pen.context.fillText(label, x, y);
}

/** Shortens a label that would be clipped. */
export function fitted(pen: Pen, label: string, room: number): string {
  let kept = [...label];
  if (textWidth(pen, label) <= room) return label;
  while (kept.length > 1 && textWidth(pen, `${kept.join('')}…`) > room) kept = kept.slice(0, -1);
  return `${kept.join('')}…`;
}

/** Each path is x, y, x, y… */
export function stroke(pen: Pen, colour: string, paths: number[][], width = LINE * pen.em, dash: number[] = []): void {
  const { context } = pen;
  Object.assign(context, { strokeStyle: colour, lineWidth: width });
  context.setLineDash(dash);
  context.beginPath();
  for (const path of paths) {
    context.moveTo(path[0], path[1]);
    for (let index = 2; index < path.length; index += 2) context.lineTo(path[index], path[index + 1]);
  }
  context.stroke();
  context.setLineDash([]);
}

export function dashPattern({ em }: Pen, dash: Dash): number[] {
  return DASH_PATTERNS[dash].map((length) => length * em);
}

export interface SeriesStyle {
  colour: string;
  fill: string;
  lineWidth: number;
  pointStyle: PointStyle;
  rotation: number;
  radius: number;
  capWidth: number;
}

export function styleOf({ em, ink, ground }: Pen, series: Omit<Series, 'marks'>): SeriesStyle {
  const own = series.colour === 'ink' ? ink : series.colour;
  const colour = isDark(ground) && isDark(own) ? mix(own, '#ffffff', 0.4) : own;
  const [pointStyle, rotation, weight] = SHAPES[series.marker];
  // An open marker is large enough to enclose a simulated one at the same place.
  const radius = series.origin === 'exact' ? 0.36 : series.intervals ? 0.15 : 0.18;
  return {
    colour,
    fill: series.origin === 'exact' ? 'rgba(0, 0, 0, 0)' : colour,
    lineWidth: em * (series.origin === 'theory' ? 1.35 * LINE : LINE),
    pointStyle,
    rotation,
    radius: em * radius * weight,
    capWidth: em * (series.intervals ? 0.8 : 0.5),
  };
}

export function drawMarker({ context, em }: Pen, { colour, fill, ...shape }: SeriesStyle, x: number, y: number): void {
  Object.assign(context, { fillStyle: fill, strokeStyle: colour, lineWidth: LINE * em });
  drawPoint(context, { ...shape, borderWidth: LINE * em }, x, y);
}

export const ARROW_LENGTH = 1.3;

/** Marks a bracket's open side. `direction` is −1 for up the page. */
export function drawArrow(
  pen: Pen,
  colour: string,
  x: number,
  y: number,
  direction: number,
  length = ARROW_LENGTH,
): void {
  const { em } = pen;
  const tip = y + direction * length * em;
  const head = [x - 0.25 * em, tip - direction * 0.4 * em, x, tip, x + 0.25 * em, tip - direction * 0.4 * em];
  stroke(pen, colour, [[x - 0.4 * em, y, x + 0.4 * em, y], [x, y, x, tip], head]);
}

/** Marks a value that has not converged. */
export function drawCross(pen: Pen, x: number, y: number, colour = pen.ink): void {
  const arm = 0.38 * pen.em;
  const paths = [
    [x - arm, y - arm, x + arm, y + arm],
    [x - arm, y + arm, x + arm, y - arm],
  ];
  stroke(pen, colour, paths, 1.2 * LINE * pen.em);
}

/** How far above its marker the sign of a drifting value stands, in ems. */
export const TILDE_RISE = 0.65;

/** Marks a value that was still drifting. */
export function drawTilde(pen: Pen, x: number, y: number, colour = pen.ink): void {
  const wave = Array.from({ length: 13 }, (_, step) => [
    x + 0.06 * (step - 6) * pen.em,
    y - 0.11 * Math.sin((step * Math.PI) / 6) * pen.em,
  ]);
  stroke(pen, colour, [wave.flat()], 1.2 * LINE * pen.em);
}

/** Marks where a path begins. */
export function drawStart(pen: Pen, x: number, y: number): void {
  const arm = 0.4 * pen.em;
  const paths = [
    [x - arm, y, x + arm, y],
    [x, y - arm, x, y + arm],
  ];
  stroke(pen, pen.ground, paths, 3.5 * LINE * pen.em);
  stroke(pen, pen.ink, paths, 1.5 * LINE * pen.em);
}
