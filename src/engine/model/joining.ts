// What a generator added to connect its network. It is reported wherever the network is.
import { ensembleSize } from '../ensemble/members';
import type { Design } from '../experiment/schema';
import { generatorOf } from '../structures';
import { joinsPieces } from '../structures/stored';
import type { Population } from './model';
import { graphOf, type SparseWeights } from './weights';

const MOST_KEPT = 4096;
const known = new Map<string, number>();

/** Whether there is one count to report: an ensemble has one for each network. */
export function countsJoins(design: Pick<Design, 'structure'>): boolean {
  return joinsPieces(design.structure) && !ensembleSize(design);
}

/** The edges added, one for each isolated site or piece. Absent for a population that never gets any. */
export function joinedPieces(population: Population): number | undefined {
  if (population.kind !== 'generated') return undefined;
  const before = generatorOf(population.generator).edgesBeforeJoining?.(population);
  if (before === undefined) return undefined;
  const recipe = JSON.stringify(population);
  const count = known.get(recipe) ?? (graphOf(population).competition as SparseWeights).sites.length / 2 - before;
  if (known.size >= MOST_KEPT) known.clear();
  known.set(recipe, count);
  return count;
}

/** Without a count, it holds for any number of networks. */
export function joiningText(count?: number): string {
  if (count === 0) return 'The network was connected as drawn, so no edge was added.';
  const how = 'joined to the largest piece by one added edge, between random sites of the two';
  if (count === undefined) return `Each isolated site or separate piece was ${how}.`;
  return count === 1
    ? `One isolated site or separate piece was ${how}.`
    : `Each of ${count.toLocaleString('en')} isolated sites or separate pieces was ${how}.`;
}
