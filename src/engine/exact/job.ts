import { log, pow } from '../math/portable';
import { sizeOf, type Model } from '../model/model';
import { strategyCount } from '../model/strategies';
import { CYCLES_A_SECOND } from '../tasks/cycles';
import type { Job } from '../tasks/job';
import type { Work } from './chain';
import { mostExactSites } from './limits';
import { MOST_TRANSITIONS } from './transitions';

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
export function exactCycles(model: Model): number {
  const { population, mu, timing } = model;
  const [sites, codes] = [sizeOf(population), strategyCount(model)];
  if (sites > mostExactSites(codes)) return (mu > 0 ? 1 : 2) * CYCLES_A_SECOND * 1e-6 * sites;
  // As many sites of two strategies would have the same number of configurations.
  const size = codes === 2 ? sites : (sites * log(codes)) / Math.LN2;
  // A lattice's symmetries merge most of its states.
  const seconds = population.kind === 'lattice' ? 1.2 * pow(2.5, size - 16) : 4 * pow(2.2, size - 16);
  if (timing !== 'synchronous') return (mu > 0 ? 1 : 2) * CYCLES_A_SECOND * seconds;
  const configurations = pow(codes, sites);
  const states = configurations / (population.kind === 'lattice' ? 2 * sites : 1);
  const products = 40 * (codes - 1) * states * configurations;
  return states * states > MOST_TRANSITIONS ? products : (states * states * states) / 3 + 10 * states * configurations;
}
