import type { Box } from '../chart/pen';
import { shareOf } from '../axis';
import type { Axis, Figure, LegendEntry, Panel } from '../description';
import { STRATEGY_COLOUR } from '../palette';
import type { DrawingOf } from './schema';

/** What a kind of drawing gives its figure. Its height, in millimetres, leaves out the caption. */
export type Body = Pick<Figure, 'panels' | 'paint' | 'columns' | 'height'>;

/** Makes a bitmap of this size, in the window or in Node. */
export type NewContext = (width: number, height: number) => CanvasRenderingContext2D;

export type Kinds = NonNullable<DrawingOf<'snapshot'>['kinds']>;

export const CLASSIC_KINDS: Kinds = [
  { label: 'Cooperator', colour: STRATEGY_COLOUR.cooperator },
  { label: 'Defector', colour: STRATEGY_COLOUR.defector },
];

export function legendOf(kinds: Kinds): LegendEntry[] {
  return kinds.map(({ label, colour }) => ({ label, sample: { kind: 'patch', colour } }));
}

export function plot(parts: Pick<Panel, 'x' | 'y'> & Partial<Panel>): Panel {
  return { id: 'drawing', series: [], bands: [], guides: [], legend: [], legendPlace: 'above', caption: '', ...parts };
}

export function letterAt(index: number, count: number): string | undefined {
  return count > 1 ? `(${'ab'[index]})` : undefined;
}

export const across = ({ left, width }: Box, axis: Axis, value: number): number => left + width * shareOf(axis, value);
export const down = ({ top, height }: Box, axis: Axis, value: number): number =>
  top + height * (1 - shareOf(axis, value));
