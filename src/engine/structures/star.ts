import { networkOfN } from './network-traits';
import type { Generator } from './structure';

export const star: Generator = {
  label: 'Star',
  description: 'One hub, joined to every other site.',
  noun: 'star',
  ...networkOfN('star'),
  parameters: [],
  isRandom: false,
  meanDegree: () => 2,
  edges: ({ size }) => ({
    from: new Array<number>(size - 1).fill(0),
    to: Array.from({ length: size - 1 }, (_, leaf) => leaf + 1),
  }),
  layout: () => 'radial',
};
