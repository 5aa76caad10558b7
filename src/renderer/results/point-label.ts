import { sweptParameters, valueLabel } from '../../engine/analysis/axes';
import { placeOf } from '../../engine/experiment/key';
import { idsIn } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';

/** Names the points of a design from their keys, by what sets them apart: "α = 2, β = 2, c = 0.2". */
export function pointNamer(design: Design): (key: string) => string {
  const swept = sweptParameters(design);
  const telling = new Set<string>([...swept, 'alpha', 'beta', 'cost']);
  return (key) => {
    const { rule, values } = placeOf(key);
    const labels = idsIn(values).flatMap((id) =>
      swept.length === 0 || telling.has(id) ? valueLabel(id, values[id] ?? NaN, design) : [],
    );
    return [...(design.rules.length > 1 ? [rule] : []), ...labels].join(', ');
  };
}
