import { sweptParameters, valueLabel } from '../../engine/analysis/axes';
import { placeOf } from '../../engine/experiment/key';
import { PARAMETER_IDS } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';

/** Names the points of a design from their keys, by what sets them apart: "α = 2, β = 2, c = 0.2". */
export function pointNamer(design: Design): (key: string) => string {
  const swept = sweptParameters(design);
  const telling = new Set<string>(swept.length > 0 ? [...swept, 'alpha', 'beta', 'cost'] : PARAMETER_IDS);
  return (key) => {
    const { rule, values } = placeOf(key);
    const labels = PARAMETER_IDS.flatMap((id) =>
      telling.has(id) && values[id] !== undefined ? valueLabel(id, values[id]) : [],
    );
    return [...(design.rules.length > 1 ? [rule] : []), ...labels].join(', ');
  };
}
