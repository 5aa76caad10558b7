import { axisTitle, valueLabel } from '../../engine/analysis/axes';
import { parameterIn } from '../../engine/experiment/labels';
import { idsIn, isGameParameter, type ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import { literal, withSymbols } from '../../project/export/markup';
import { countText } from '../../engine/wording/rounding';
import { withValues } from '../model-caption';
import type { Item, Reading } from './quantity';
import { isExponent, soleFamily } from './traces';

export function axisLabel(design: Design, axis: ParameterId, items: Item[]): string {
  if (isGameParameter(axis)) {
    const { label, symbol } = parameterIn(design, axis);
    return `${literal(label)} ${symbol.replace(/^[a-z]$/i, '*$&*')}`;
  }
  const isShared = isExponent(axis) && items.length > 0 && items.every(({ family }) => family?.kind === 'equal');
  if (isShared) return 'Exponent α = β';
  const family = isExponent(axis) ? soleFamily(items) : undefined;
  return withSymbols(axisTitle(axis, items)) + (family ? ` (${family})` : '');
}

/** A reading's tooltip, under the values that lead to it. */
export function tipAt(design: Design, item: Item, { tip, notConverged }: Reading): () => string[] {
  return () => {
    const { values, rule } = item;
    const labels = idsIn(values).map((id) => valueLabel(id, values[id] ?? NaN, design));
    const place = withValues([...(rule === 'death-birth' ? [] : [rule]), ...labels].join(', '));
    return [place, ...(tip?.() ?? []), ...(notConverged ? ['Not converged: do not rely on it'] : [])];
  };
}

export function countNote(count: number, one: string, many: string): string {
  return count === 0 ? '' : `${countText(count)} ${count === 1 ? one : many}`;
}

/** The sentence about points that are still to run, if any are. */
export function pendingNote(items: Item[]): string {
  return countNote(items.filter(({ done }) => !done).length, 'point has not run yet.', 'points have not run yet.');
}

export function notOverlaid(name: string, reason: string): string {
  return `“${literal(name)}” is not overlaid: ${reason}.`;
}

/** Explains the tilde, if any mark or cell has one. */
export function driftNote(marks: { drifting?: boolean }[]): string {
  return marks.some(({ drifting }) => drifting)
    ? 'A tilde (~) marks shares that were still drifting: they belong to that time, and not to the long run.'
    : '';
}
