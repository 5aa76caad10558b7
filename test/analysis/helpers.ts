import { createDesign } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';

export const BAND = { kind: 'abundance', reference: 'band' };

export function sweep(values, changes = {}) {
  return createDesign({ families: [{ kind: 'equal' }], values, ...changes });
}

/** Results made up from a function of each point's values. */
export function madeUp(design, meanAt, standardError = 0.001) {
  const result = (mean) => ({ kind: 'abundance', mean, standardError, method: 'precision', trials: 10, flags: [] });
  return Object.fromEntries([...pointsOf(design)].map(({ key, values }) => [key, result(meanAt(values))]));
}
