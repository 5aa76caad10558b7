import type { Offered } from './structure';

/** What lies beyond the edge of a lattice. A structure stores `edges` only when they are fixed. */
export const EDGE_KINDS = {
  periodic: {
    label: 'Periodic',
    description: 'Opposite edges are joined, so all sites are alike.',
    methodsText: 'with periodic edges',
  },
  fixed: {
    label: 'Fixed',
    description: 'Sites beyond the edge do not exist.',
    methodsText: 'with fixed edges, beyond which there were no sites',
  },
} satisfies Record<string, Offered & { methodsText: string }>;

export type EdgeKind = keyof typeof EDGE_KINDS;
