import type { Dash, LegendPlace, Marker, PanelId, RampName, TheoryCurve } from '../project/figure-settings';
import type { Box, Pen } from './chart/pen';
import type { Plate } from './plates/schema';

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
  infinity?: { at: number; breakAt: number; label?: string };
  /** The same for 0, before a logarithmic axis. */
  zero?: { at: number; breakAt: number };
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
  /** It was still changing while it was measured. */
  drifting?: boolean;
  /** It has no marker, as most marks of a dense curve do not. */
  bare?: boolean;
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
  /** Its errors are a shaded band, in place of bars. */
  banded?: boolean;
}

export interface LegendEntry {
  label: string;
  sample:
    | ({ kind: 'series' } & Omit<Series, 'marks'>)
    | { kind: 'patch'; colour: string }
    | { kind: 'open'; direction: 'up' | 'down' }
    | { kind: 'not-converged' | 'drifting' | 'start' | 'none' };
}

export interface Cell {
  /** Positions on the two category axes. */
  x: number;
  y: number;
  /** Absent where the run gave no value, as for an open bracket. */
  value?: number;
  /** In a map without a scale. */
  colour?: string;
  /** The plain name of that colour. Neighbours that share it are drawn as one region. */
  region?: string;
  /** Its errors leave its colour in doubt. */
  isClose?: boolean;
  notConverged?: boolean;
  drifting?: boolean;
  tip?: () => string[];
}

export interface HeatMap {
  cells: Cell[];
  /** Absent where the cells have colours of their own, which the legend explains. */
  scale?: Axis;
  /** When absent, from white to the `tint`, or else viridis. */
  ramp?: RampName;
  tint?: string;
}

/** A dotted line across a panel. */
export interface Guide {
  axis: 'x' | 'y';
  at: number;
  /** For the legend. */
  label?: string;
  /** Completes "The dotted line marks …". */
  meaning?: string;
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
  /** The points whose runs could be drawn, and the keys of those that are. */
  points?: { stored: { key: string; label: string }[]; shown: string[] };
  /** The steps of snapshots. */
  steps?: { stored: number[]; shown: number[] };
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
  /** A tinted range of the horizontal axis. */
  strip?: { low: number; high: number; colour?: string };
  guides: Guide[];
  map?: HeatMap;
  /** Drawn in place of a plot, whose axes and series then mean nothing. */
  plate?: Plate;
  /** Draws in the plot, over its series. */
  paint?: Painter;
  legend: LegendEntry[];
  legendPlace: LegendPlace;
  /** How to read the panel, and anything that it leaves out. */
  caption: string;
  /** Sentences that define the theory shown. */
  definitions?: string[];
  /** The ids of the other experiments drawn. */
  overlaid?: string[];
  choices?: Choices;
}

export interface Page {
  /** In millimetres. */
  width: number;
  height: number;
  columns: number;
  /** The part of the height that goes to a last panel which spans the page. */
  wideShare?: number;
  font: 'sans' | 'serif';
  /** In points. */
  fontSize: number;
}

export interface Figure extends Page {
  title: string;
  /** The start of the caption: the model of each experiment drawn. */
  models?: string;
  panels: Panel[];
  /** A picture without axes, in place of panels. */
  paint?: Painter;
  /** Lines of text at the foot, within the figure's height. */
  notes?: string[];
}
