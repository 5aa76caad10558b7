import { cellsOf } from '../../engine/course/cells';
import { COURSE } from '../../engine/course/settings';
import { patternOf, startingCodes, type Start } from '../../engine/course/start';
import { ensembleSize } from '../../engine/ensemble/members';
import type { Design } from '../../engine/experiment/schema';
import { liveSizeProblem } from '../../engine/live/limits';
import { seededRandom } from '../../engine/math/random';
import { sizeOf, type Population } from '../../engine/model/model';
import { entryOf } from '../../engine/structures/stored';
import type { Option } from '../components/option';

export const START_NAMES: Record<Start['kind'], string> = {
  random: 'Random',
  mutant: 'One mutant',
  block: 'A block',
  stripes: 'Stripes',
  pattern: 'Painted',
};

/** A pattern belongs to one population, which Live view must be able to show. */
export function canBePainted(design: Design, population: Population): boolean {
  const { structure, values } = design;
  const sizes = structure.kind === 'network' ? 1 : values[entryOf(structure).extent]?.length;
  return sizes === 1 && !ensembleSize(design) && !liveSizeProblem(population);
}

/** Those that suit the structure, and the chosen one in any case. */
export function startOptions(
  design: Design,
  population: Population | undefined,
  chosen: Start,
): Option<Start['kind']>[] {
  const placed = population && cellsOf(population) ? (['block', 'stripes'] as const) : [];
  const painted = population && canBePainted(design, population) ? (['pattern'] as const) : [];
  const kinds = new Set<Start['kind']>(['random', 'mutant', ...placed, ...painted, chosen.kind]);
  return Array.from(kinds, (value) => ({ value, label: START_NAMES[value] }));
}

/** One draw of a start that has no problem, the same each time. */
export function exampleCodes(start: Start, population: Population, strategies: number): Uint8Array {
  return startingCodes(start, population, strategies, seededRandom('example of a start'));
}

/** What the form starts a kind with. A pattern is first a blank sheet of the second strategy. */
export function initialStart(kind: Start['kind'], population: Population | undefined, strategies: number): Start {
  const cells = population && cellsOf(population);
  const among = { strategy: 0, resident: 1 };
  if (kind === 'mutant') return { kind, ...among, place: cells ? 'centre' : 'random' };
  if (kind === 'block')
    return { kind, ...among, width: cells ? Math.ceil(cells.extents[0] / 4) : COURSE.width.initial };
  if (kind === 'pattern' && population) return patternOf(new Uint8Array(sizeOf(population)), strategies);
  return { kind: kind === 'stripes' ? kind : 'random' };
}
