import type { Axes, Placed } from '../../engine/analysis/axes';
import type { XY } from '../../engine/analysis/predictions';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Source } from '../../project/export/columns';
import type { Dash, PanelSettings, TheoryCurve } from '../../project/figure-settings';
import type { Mark, Panel } from '../description';

export type Reading = Omit<Mark, 'x'>;

/** One place in a sweep, with what was found there for each of the quantity's `parts`. */
export interface Item extends Placed {
  /** Undefined where there is nothing to draw. */
  readings: (Reading | undefined)[];
  /** It has run, though it may have no reading. */
  done: boolean;
}

export interface TheoryLine {
  curve: TheoryCurve;
  label: string;
  dash: Dash;
  byDefault: boolean;
  along: (places: Placed[], axis: ParameterId) => XY[];
}

/** What one experiment gives a panel. The same description serves a line plot and a heat map. */
export interface Quantity {
  label: string;
  axes: Axes;
  /** The things drawn for each series, such as ρ_C and ρ_D. */
  parts: { label: string; dash: Dash }[];
  items: Item[];
  /** Names the marks in a legend: "Simulated, 95% interval". */
  marks: string;
  /** Which threshold it is, where it is one. */
  definition?: string;
  caption: string;
  /** The marks are short intervals, and are not joined by lines. */
  intervals?: boolean;
  /** The value in the middle of a heat map's colours, if values fall on either side of one. */
  centre?: number;
  theory: TheoryLine[];
  bands?: Panel['bands'];
  guides?: Panel['guides'];
}

export interface PanelKind {
  title: string;
  /** Whether it has anything to show for this design of its question. Always, when absent. */
  isOffered?: (design: Design) => boolean;
  /** Whether it is drawn when the settings do not say. */
  isShown: (design: Design) => boolean;
  quantity: (source: Source, settings: PanelSettings) => Quantity;
}

export function originName({ method }: Design): string {
  return method.kind === 'exact' ? 'Exact' : 'Simulated';
}
