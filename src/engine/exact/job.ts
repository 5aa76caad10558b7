import { MAX_EXACT_SITES } from '../experiment/parameters';
import { pow } from '../math/portable';
import { sizeOf, type Model } from '../model/model';
import { CYCLES_A_SECOND } from '../tasks/cycles';
import type { Job } from '../tasks/job';
import type { Work } from './chain';

/** Exact work as a job. Unless it says what to `save`, it starts afresh after a pause. */
export function exactJob<Outcome>(
  work: Work<Outcome>,
  { save, progress }: { save?: () => string; progress?: () => number } = {},
): Job<Outcome> {
  let slices = 0;
  let outcome: Outcome | undefined;
  return {
    advance() {
      slices++;
      return (outcome ??= work.next().value ?? undefined);
    },
    checkpoint: save ?? (() => '[]'),
    // How many rounds an iteration needs is not known in advance, so this only creeps toward 1.
    progress: () => (outcome ? 1 : (progress?.() ?? slices / (slices + 40))),
  };
}

/** A forecast for solving one model. Without mutation there are two mutants to solve for. */
export function exactCycles({ population, mu }: Model): number {
  const size = sizeOf(population);
  // A lattice's symmetries merge most of its states.
  const seconds = population.kind === 'lattice' ? 1.2 * pow(2.5, size - 16) : 4 * pow(2.2, size - 16);
  return (mu > 0 ? 1 : 2) * CYCLES_A_SECOND * (size > MAX_EXACT_SITES ? 1e-6 * size : seconds);
}
