import { parameterIn } from '../../engine/experiment/labels';
import { parameterOf, type ParameterId, type Values } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import { valueText } from '../../engine/wording/rounding';

export { structureCaption } from '../../figures/model-caption';

// Words for captions, in the notation of labels.

type Named = Pick<Design, 'game' | 'structure'>;

/** The `model` tells a game's own parameter from another of the same letter. */
export function symbolOf(id: ParameterId, model?: Named): string {
  const { symbol } = model ? parameterIn(model, id) : parameterOf(id);
  return symbol.replace(/^[a-z]$/i, '*$&*');
}

/** "N = 128, α = 2". */
export function valuesCaption(values: Values, model?: Named): string {
  const entries = Object.entries(values) as [ParameterId, number][];
  return entries.map(([id, value]) => `${symbolOf(id, model)} = ${valueText(value)}`).join(', ');
}
