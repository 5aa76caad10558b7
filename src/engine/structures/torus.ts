import { EDGE_KINDS } from './edge-kinds';
import type { KernelLattice } from './structure';

export const torus: KernelLattice = {
  label: 'Square lattice',
  description: '4, 8, 12… neighbours, or any kernel. With periodic edges, a torus.',
  extent: 'side',
  sites: (side) => side * side,
  hasEdges: true,
  rows: (side) => side,
  place: (edges) => (edges ? `an L × L square lattice ${EDGE_KINDS.fixed.methodsText}` : 'an L × L torus'),
  distance: 'Euclidean distance',
};
