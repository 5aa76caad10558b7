import { parameterOf, type ParameterId, type Values } from '../../engine/experiment/parameters';
import { valueText } from '../../engine/wording/rounding';
import { withSymbols } from '../../project/export/markup';

export { structureCaption } from '../../figures/model-caption';

// Words for captions, in the notation of labels.

export function symbolOf(id: ParameterId): string {
  return withSymbols(parameterOf(id).symbol);
}

/** "N = 128, α = 2". */
export function valuesCaption(values: Values): string {
  const entries = Object.entries(values) as [ParameterId, number][];
  return entries.map(([id, value]) => `${symbolOf(id)} = ${valueText(value)}`).join(', ');
}
