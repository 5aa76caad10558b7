// What assembly/general/duels.ts needs to know of the rivals.
import type { Weights } from '../../model/weights';
import { hasEqualWeights } from './rows';

/** The most that a site's chance of picking a rival is exceeded by that rival's of picking it; 0 where that is not kept. */
export function duelRateOf(competition: Weights): number {
  if (competition.kind === 'lattice') return 1;
  if (!hasEqualWeights(competition)) return 0;
  const { starts, sites } = competition;
  let most = 1;
  for (let site = 0; site + 1 < starts.length; site++) {
    for (let entry = starts[site]; entry < starts[site + 1]; entry++)
      most = Math.max(most, (starts[site + 1] - starts[site]) / (starts[sites[entry] + 1] - starts[sites[entry]]));
  }
  return most;
}
