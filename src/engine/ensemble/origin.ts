import type { Origin } from '../experiment/provenance';
import type { Design } from '../experiment/schema';
import { ensembleSize } from './members';

type Made = Pick<Design, 'method' | 'structure'>;

/** `originOf` a design's results, before there are any. */
export function originIn(design: Made): Origin {
  return design.method.kind !== 'exact' ? 'simulated' : ensembleSize(design) ? 'sampled' : 'exact';
}

/** Whether its results have no error at all. */
export function isExact(design: Made): boolean {
  return originIn(design) === 'exact';
}

/** Opens a caption: "… abundance of cooperators". */
export function originName(design: Made): string {
  return { simulated: 'Simulated', exact: 'Exact', sampled: 'Network-averaged exact' }[originIn(design)];
}
