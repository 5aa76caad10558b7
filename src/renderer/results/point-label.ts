import { sweptParameters, valueLabel } from '../../engine/analysis/axes';
import { PARAMETER_IDS, type ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';

/** Names the points of a design from their keys, by what sets them apart: "α = 2, β = 2, c = 0.2". */
export function pointNamer(design: Design): (key: string) => string {
  const swept = sweptParameters(design);
  const telling = new Set<string>(swept.length > 0 ? [...swept, 'alpha', 'beta', 'cost'] : PARAMETER_IDS);
  return (key) => {
    const [rule, ...pairs] = key.split(' ');
    const values = pairs
      .map((pair) => pair.split('='))
      .filter(([id]) => telling.has(id))
      .map(([id, value]) => valueLabel(id as ParameterId, value === 'inf' ? Infinity : Number(value)));
    return [...(design.rules.length > 1 ? [rule] : []), ...values].join(', ');
  };
}
