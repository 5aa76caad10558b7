import type { KernelLattice } from './structure';

export const torus: KernelLattice = {
  label: 'Torus',
  description: 'A square grid that wraps round.',
  extent: 'side',
  sites: (side) => side * side,
  rows: (side) => side,
  place: 'an L × L torus',
  distance: 'Euclidean distance',
};
