import type { KernelLattice } from './structure';

export const ring: KernelLattice = {
  label: 'Ring',
  description: 'Sites on a circle, as in the paper.',
  extent: 'n',
  sites: (n) => n,
  rows: () => 1,
  place: () => 'a ring of N sites',
  distance: 'distance',
};
