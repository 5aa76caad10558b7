import type { AxisSettings } from '../project/figure-settings';
import type { Axis } from './description';

const MARGIN = 0.05;
const INFINITY_GAP = 0.2;

type Scale = Pick<Axis, 'min' | 'max' | 'log'>;

/** Where a value lies along an axis, from 0 to 1. */
export function shareOf({ min, max, log }: Scale, value: number): number {
  return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function valueAt({ min, max, log }: Scale, share: number): number {
  return log ? min * Math.exp(share * Math.log(max / min)) : min + share * (max - min);
}

/** Whether values span so many decades that a linear axis would heap most of them at one end. */
export function spansDecades(values: number[]): boolean {
  const sorted = [...new Set(values)].filter(Number.isFinite).sort((a, b) => a - b);
  if (sorted.length < 2 || sorted[0] <= 0) return false;
  const range = { min: sorted[0], max: sorted[sorted.length - 1], log: false };
  return range.max / range.min >= 16 && shareOf(range, sorted[(sorted.length - 1) >> 1]) < 0.25;
}

function extentOf(values: number[], log: boolean): Scale {
  const shown = values.filter((value) => Number.isFinite(value) && (!log || value > 0));
  if (shown.length === 0) return { min: log ? 0.01 : 0, max: 1, log };
  const min = shown.reduce((a, b) => Math.min(a, b));
  const max = shown.reduce((a, b) => Math.max(a, b));
  if (max - min > 1e-9 * Math.abs(max)) return { min, max, log };
  const room = Math.abs(min) / 2 || 0.1;
  return log ? { min: min / 2, max: max * 2, log } : { min: min - room, max: max + room, log };
}

/** An axis that holds all the values with a margin, unless the settings say otherwise. Impossible limits are ignored. */
export function axisFor(label: string, values: number[], settings: AxisSettings = {}, margin = MARGIN): Axis {
  const log = settings.log ?? false;
  const extent = extentOf(values, log);
  const usable = (limit?: number): number | undefined => (log && limit !== undefined && limit <= 0 ? undefined : limit);
  const [from, to] = [usable(settings.min), usable(settings.max)];
  const automatic = { min: valueAt(extent, -margin), max: valueAt(extent, 1 + margin), log };
  const wanted = { min: from ?? automatic.min, max: to ?? automatic.max, log };
  const axis = { label: settings.label ?? label, ...(wanted.min < wanted.max ? wanted : automatic) };
  if (!values.includes(Infinity) || to !== undefined) return axis;
  const finite = { min: axis.min, max: Math.max(extent.max, valueAt(axis, 0.5)), log };
  const beyond = (share: number): number => valueAt(finite, 1 + share * INFINITY_GAP);
  return { ...axis, max: beyond(1.4), infinity: { at: beyond(1), breakAt: beyond(0.5) } };
}

export function categoryAxis(label: string, categories: string[], settings: AxisSettings = {}): Axis {
  return {
    label: settings.label ?? label,
    min: -0.5,
    max: Math.max(1, categories.length) - 0.5,
    log: false,
    categories,
  };
}
