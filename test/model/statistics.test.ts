import { expect, it } from 'vitest';
import { kernelStatistics, networkStatistics } from '../../src/engine/model/statistics';
import { latticeWeights, networkWeights } from '../../src/engine/model/weights';
import { karateClub } from './karate-club';

it('describes the karate club as networkx 3.6 does', () => {
  expect(networkStatistics(networkWeights(karateClub()))).toEqual({
    sites: 34,
    edges: 78,
    minDegree: 1,
    maxDegree: 17,
    weighted: false,
    clustering: { value: expect.closeTo(0.5706384782076823, 12), sampled: false },
    meanDistance: { value: expect.closeTo(2.408199643493761, 12), sampled: false },
  });
});

it('notices one edge of another weight', () => {
  const network = karateClub();
  network.weight[77] = 2;
  expect(networkStatistics(networkWeights(network)).weighted).toBe(true);
});

it('describes the eight nearest sites of a torus', () => {
  expect(kernelStatistics(latticeWeights(9, 9, { kind: 'nearest', count: 8 }))).toEqual({
    effectiveNeighbours: 8,
    meanDistance: expect.closeTo((1 + Math.SQRT2) / 2, 12),
    nearestShare: 0.5,
  });
});
