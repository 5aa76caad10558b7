// The donation game has b = 1, so a threshold cost c_th is a critical benefit-to-cost ratio of 1/c_th.
import type { Design } from '../experiment/schema';
import { measuredWithoutRounding } from '../theory/noise';
import { rangeOf } from '../questions/threshold/range';
import { exactText, roundedTo } from '../wording/rounding';
import type { ThresholdRow } from './thresholds';

/** In other games the cost is not set against one benefit. A search of a range does not give that cost. */
export function hasBenefitToCost({ game, question }: Pick<Design, 'game' | 'question'>): boolean {
  return game.kind === 'donation' && !rangeOf(question);
}

export const RATIO_OUTCOMES = {
  finite: 'cooperation is favoured above this ratio',
  'at-least': 'there is only a lower limit: the threshold cost may be 0 or less, and then no ratio is enough',
  'at-most': 'there is only an upper limit',
  never: 'cooperators lose even when helping is free. Whether spite is favoured was not measured',
  spite: 'the threshold cost is negative: cooperation is never favoured, and spite is, below this negative ratio',
  unknown: 'there is no threshold to convert',
} as const;

export interface Ratio {
  outcome: keyof typeof RATIO_OUTCOMES;
  estimate: number | null;
  /** A side without a limit is null. */
  low: number | null;
  high: number | null;
}

type Measured = Pick<ThresholdRow, 'outcome' | 'estimate' | 'low' | 'high'>;

const inverse = (cost: number | null): number | null => (cost ? 1 / cost : null);

/**
 * The ends of an interval change places, and it keeps its coverage. A search looks only at costs from 0 to 1, so one
 * that finds cooperators losing throughout has not measured a negative threshold. Only a grid of negative costs can.
 */
export function ratioOf({ outcome, ...costs }: Measured): Ratio {
  const { estimate, low, high } = measuredWithoutRounding(costs);
  const none = { estimate: null, low: null, high: null };
  if (outcome === 'below') return { ...none, outcome: 'never' };
  if (outcome === 'above') return { ...none, outcome: 'at-most', high: 1 };
  if (outcome !== 'found' && outcome !== 'open') return { ...none, outcome: 'unknown' };
  const closed = { estimate: inverse(estimate), low: inverse(high), high: inverse(low) };
  if (high !== null && high <= 0)
    return low !== null && high < 0 ? { ...closed, outcome: 'spite' } : { ...none, outcome: 'never' };
  if (low !== null && low > 0) return { ...closed, outcome: high === null ? 'at-most' : 'finite' };
  if (high === null) return { ...none, outcome: 'unknown' };
  return { ...closed, outcome: 'at-least', estimate: (estimate ?? 0) > 0 ? closed.estimate : null, high: null };
}

/** A limit to three digits, rounded away from what it bounds. */
function limitText(value: number, round: (value: number) => number, error = Math.abs(value) / 10): string {
  const step = Number(`1e${Number(error.toExponential(1).split('e')[1]) - 1}`);
  const steps = value / step;
  return exactText(step * (Math.abs(steps - Math.round(steps)) < 1e-6 ? Math.round(steps) : round(steps)), 12);
}

function spanText(low: number, high: number): string {
  const error = Math.min((high - low) / 2, Math.abs(low), Math.abs(high));
  return low < high ? `${limitText(low, Math.floor, error)} to ${limitText(high, Math.ceil, error)}` : exactText(low);
}

/** For a cell: "4.76 to 5.27", "above 10, or never". */
export function ratioText({ outcome, low, high }: Ratio): string | undefined {
  if (low !== null && high !== null)
    return outcome === 'spite' ? `never; spite below ${spanText(low, high)}` : spanText(low, high);
  if (low !== null) return `above ${limitText(low, Math.floor)}, or never`;
  if (high !== null) return `below ${limitText(high, Math.ceil)}`;
  return outcome === 'never' ? 'never' : undefined;
}

/** The estimate, to the digits that its interval supports. */
export function ratioEstimateText({ estimate, low, high }: Ratio): string | undefined {
  return estimate === null || low === null || high === null ? undefined : roundedTo(estimate, (high - low) / 2);
}

export function ratioSentence(ratio: Ratio): string {
  const text = ratioText(ratio);
  return {
    finite: `The critical benefit-to-cost ratio b/c is ${text}.`,
    'at-least': `The critical benefit-to-cost ratio b/c is ${text?.replace(', or never', '')}, if any ratio is enough.`,
    'at-most': `The critical benefit-to-cost ratio b/c is ${text}.`,
    never: 'No benefit-to-cost ratio b/c is enough. Whether spite is favoured was not measured.',
    spite: `No benefit-to-cost ratio b/c is enough. Spite, which pays to harm, is favoured below b/c = ${spanText(ratio.low ?? 0, ratio.high ?? 0)}.`,
    unknown: '',
  }[ratio.outcome];
}

/** ∞ for a threshold of 0, and negative where spite is favoured. */
export function predictedRatio(cost: number): number {
  return cost === 0 ? Infinity : 1 / cost;
}

/** Unlike a search, a formula gives negative thresholds too. */
export function predictedRatioText(cost: number, digits = 4): string {
  if (cost === 0) return 'never';
  return `${cost < 0 ? 'never; spite below ' : ''}${exactText(1 / cost, digits)}`;
}
