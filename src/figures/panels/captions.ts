import { axisTitle, valueLabel } from '../../engine/analysis/axes';
import { idsIn, type ParameterId } from '../../engine/experiment/parameters';
import { withSymbols } from '../../project/export/markup';
import { countText } from '../../engine/wording/rounding';
import type { Item, Reading } from './quantity';
import { isExponent, soleFamily } from './traces';

export function axisLabel(axis: ParameterId, items: Item[]): string {
  const isShared = isExponent(axis) && items.length > 0 && items.every(({ family }) => family?.kind === 'equal');
  if (isShared) return 'Exponent α = β';
  const family = isExponent(axis) ? soleFamily(items) : undefined;
  return withSymbols(axisTitle(axis, items)) + (family ? ` (${family})` : '');
}

/** A reading's tooltip, under the values that lead to it. */
export function tipAt(item: Item, { tip, notConverged }: Reading): () => string[] {
  return () => {
    const { values, rule } = item;
    const labels = idsIn(values).map((id) => valueLabel(id, values[id] ?? NaN));
    const place = withSymbols([...(rule === 'death-birth' ? [] : [rule]), ...labels].join(', '));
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
