import { clique } from './edge-set';
import { circleIfSmall, networkOfN } from './network-traits';
import type { Generator } from './structure';

export const complete: Generator = {
  label: 'Complete network',
  description: 'Every site is joined to every other.',
  noun: 'complete network',
  ...networkOfN('complete'),
  parameters: [],
  isRandom: false,
  meanDegree: ({ size }) => size - 1,
  whenTooLarge: 'A ring with both exponents 0 is the same population',
  edges: ({ size }) => clique(size),
  layout: circleIfSmall,
};
