import type { Box } from '../chart/pen';
import { shareOf } from '../axis';
import type { Axis, Figure, LegendEntry, Panel } from '../description';
import { STRATEGY_COLOURS } from '../palette';

/** What a kind of drawing gives its figure. Its height, in millimetres, leaves out the caption. */
export type Body = Pick<Figure, 'panels' | 'paint' | 'columns' | 'height'>;

/** Makes a bitmap of this size, in the window or in Node. */
export type NewContext = (width: number, height: number) => CanvasRenderingContext2D;

export const STRATEGY_LEGEND: LegendEntry[] = [
  { label: 'Cooperator', sample: { kind: 'patch', colour: STRATEGY_COLOURS[1] } },
  { label: 'Defector', sample: { kind: 'patch', colour: STRATEGY_COLOURS[0] } },
];

export function plot(parts: Pick<Panel, 'x' | 'y'> & Partial<Panel>): Panel {
  return { id: 'drawing', series: [], bands: [], guides: [], legend: [], legendPlace: 'above', caption: '', ...parts };
}

export function letterAt(index: number, count: number): string | undefined {
  return count > 1 ? `(${'ab'[index]})` : undefined;
}

export const across = ({ left, width }: Box, axis: Axis, value: number): number => left + width * shareOf(axis, value);
export const down = ({ top, height }: Box, axis: Axis, value: number): number =>
  top + height * (1 - shareOf(axis, value));
