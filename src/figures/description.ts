import type { Dash, LegendPlace, Marker, PanelId, TheoryCurve } from '../project/figure-settings';
import type { Box, Pen } from './chart/pen';

// A figure as plain data. Every label is in the notation of project/export/markup.ts.

export interface Axis {
  label: string;
  min: number;
  max: number;
  log: boolean;
  /** Only whole numbers get ticks. */
  whole?: boolean;
  /** The names of positions 0, 1, 2…, for an axis without a numeric scale. */
  categories?: string[];
  /** Where ∞ is drawn, and where the axis is broken to reach it. */
  infinity?: { at: number; breakAt: number };
}

export interface Mark {
  x: number;
  /** NaN breaks a line. */
  y: number;
  low?: number;
  high?: number;
  /** The quantity lies somewhere beyond `y`, in this direction. */
  open?: 'up' | 'down';
  notConverged?: boolean;
  /** The lines of its tooltip. */
  tip?: () => string[];
}

export interface Look {
  /** A hex colour, or `ink` for that of the text. */
  colour: string;
  marker: Marker;
  dash: Dash;
}

/** Simulated values have filled markers, exact ones open markers, and theory is a line alone. */
export type Origin = 'simulated' | 'exact' | 'theory';

export interface Series extends Look {
  origin: Origin;
  marks: Mark[];
  /** The marks are intervals that may be very short, so their markers are small and their caps wide. */
  intervals?: boolean;
}

export interface LegendEntry {
  label: string;
  sample:
    | ({ kind: 'series' } & Omit<Series, 'marks'>)
    | { kind: 'patch'; colour: string }
    | { kind: 'not-converged' | 'open' | 'none' };
}

export interface Cell {
  /** Positions on the two category axes. */
  x: number;
  y: number;
  /** Absent where the run gave no value, as for an open bracket. */
  value?: number;
  notConverged?: boolean;
  tip?: () => string[];
}

export interface HeatMap {
  cells: Cell[];
  scale: Axis;
  diverging: boolean;
}

/** Something in a panel whose look the user can set, under `key` in the settings. */
export interface Styled extends Look {
  key: string;
  label: string;
  origin: Origin;
}

/** What the figure editor can offer for a panel. */
export interface Choices {
  series: Styled[];
  theory: { curve: TheoryCurve; label: string; shown: boolean }[];
  slices: { id: string; label: string }[];
}

export type Painter = (pen: Pen, box: Box) => void;

export interface Panel {
  id: PanelId | 'drawing';
  /** "(a)", in a figure of several panels. */
  letter?: string;
  x: Axis;
  y: Axis;
  series: Series[];
  bands: { low: number; high: number }[];
  /** Dotted lines across the panel. */
  guides: { axis: 'x' | 'y'; at: number }[];
  map?: HeatMap;
  /** Draws in the plot, over its series. */
  paint?: Painter;
  legend: LegendEntry[];
  legendPlace: LegendPlace;
  /** How to read the panel, and anything that it leaves out. */
  caption: string;
  choices?: Choices;
}

export interface Page {
  /** In millimetres. */
  width: number;
  height: number;
  columns: number;
  font: 'sans' | 'serif';
  /** In points. */
  fontSize: number;
}

export interface Figure extends Page {
  title: string;
  panels: Panel[];
  /** A picture without axes, in place of panels. */
  paint?: Painter;
  /** Lines of text at the foot, within the figure's height. */
  notes?: string[];
}
