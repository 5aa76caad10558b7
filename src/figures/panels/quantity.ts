import type { Axes, Placed } from '../../engine/analysis/axes';
import type { XY } from '../../engine/analysis/predictions';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import type { Source } from '../../project/export/columns';
import type { Dash, PanelSettings, RampName, TheoryCurve } from '../../project/figure-settings';
import type { Experiment } from '../../project/project';
import type { Mark, Panel } from '../description';
import type { TheoryWords } from './theory-words';

export interface Reading extends Omit<Mark, 'x'> {
  /** Beside the share of a strategy in runs from a start: how often it died out, with the 95% interval. */
  extinct?: { part: number; low: number; high: number };
}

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
  words: TheoryWords;
  along: (places: Placed[], axis: ParameterId) => XY[];
}

export interface Part {
  label: string;
  dash: Dash;
  /** That of its strategy, if it belongs to one. Several series are told apart by colours of their own. */
  colour?: string;
  /** A heat map's colours, unless the user chooses. */
  ramp?: RampName;
}

/** What one experiment gives a panel. The same description serves a line plot and a heat map. */
export interface Quantity {
  label: string;
  axes: Axes;
  /** The things drawn for each series, such as ρ_C and ρ_D. */
  parts: Part[];
  /** The parts are the strategies of a game. Each keeps its colour, and a map can show which are present. */
  areShares?: boolean;
  /** They are not shares, though each belongs to a strategy, so they make no phase diagram. */
  withoutPhases?: boolean;
  /** Its changes in a plot of several series, where one part says it all. */
  amongSeveral?: Pick<Quantity, 'label' | 'parts' | 'areShares' | 'caption'>;
  items: Item[];
  /** Names the marks in a legend: "Simulated, 95% interval". */
  marks: string;
  /** A line for the legend, about all the marks. */
  note?: string;
  /** The sentences of the caption about how many runs were made, which a phase diagram keeps. */
  basis?: string;
  /** Which threshold it is, where it is one. */
  definition?: string;
  /** The symbol of the parameter that a threshold is a value of, if that is not the usual cost. */
  searched?: string;
  caption: string;
  /** The marks are short intervals, and are not joined by lines. */
  intervals?: boolean;
  /** The value in the middle of a heat map's colours, if values fall on either side of one. */
  centre?: number;
  /** Thresholds are drawn as b/c, which is ∞ where no ratio is enough. */
  isRatio?: boolean;
  /** It is a fixation probability, to be read against 1/N. */
  hasNeutralLine?: boolean;
  /** The threshold of a lone curve. Only a closed bracket has a span and a label. */
  threshold?: { span?: Panel['strip']; label?: string; caption: string };
  theory: TheoryLine[];
  bands?: Panel['bands'];
  guides?: Panel['guides'];
}

export interface PanelKind {
  title: string;
  /** Whether it has anything to show for this design of its question. Always, when absent. */
  isOffered?: (design: Design) => boolean;
  /** Whether it is drawn when the settings do not say. */
  isShown: (design: Design, hasOverlays: boolean) => boolean;
  quantity: (source: Source, settings: PanelSettings) => Quantity;
}

/** One that shows the runs of a few points, and not one value for each point. */
export interface RunPanelKind extends Omit<PanelKind, 'quantity'> {
  /** The figure's own experiment comes first, and then its overlays. */
  describe: (experiments: Experiment[], networks: Networks) => Panel;
}

export { originName } from '../../engine/ensemble/origin';
