import { createDesign, precisionMethod } from '../src/engine/experiment/design';
import type { Design } from '../src/engine/experiment/schema';

const nearest = { kind: 'nearest' } as const;

const fixationAt = (omega: number, standardError: number): Design =>
  createDesign({
    values: { n: [64], cost: [0.18], omega: [omega] },
    question: { kind: 'fixation' },
    method: precisionMethod(standardError),
  });

/** Questions one step away from the paper's own. */
export const STEP_AWAY = {
  'fixation, ω = 0.02': fixationAt(0.02, 4e-6),
  'fixation, ω = 0.2': fixationAt(0.2, 5e-5),
  'fixation, ω = 1': fixationAt(1, 2e-4),
  'fixation threshold': createDesign({
    values: { n: [64] },
    question: { kind: 'threshold', definition: 'fixation', width: 0.01 },
  }),
  snowdrift: createDesign({
    structure: { kind: 'torus', interaction: nearest, competition: nearest },
    game: { kind: 'snowdrift' },
    rules: [{ kind: 'pairwise' }],
    values: { side: [100], interactionNeighbours: [4], competitionNeighbours: [4], cost: [0.5], omega: [10] },
    method: precisionMethod(0.01),
  }),
  'ring of 30,000': createDesign({ values: { n: [30_000] } }),
  'ω = 5': createDesign({ values: { cost: [0.17], omega: [5] }, method: precisionMethod(0.005) }),
};
