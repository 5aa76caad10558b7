// Which site is which in a structure, as a painted pattern remembers it.
import { namesOf } from '../registry';
import { STRUCTURES } from '../structures';
import { isRandom, nameOfStructure, type Structure } from '../structures/stored';

/** Equal for structures whose sites correspond, at one size. Kernels and edges move no site. Projects store it. */
export function layoutOf(structure: Structure): string {
  if (structure.kind === 'network') return `network ${structure.competition}`;
  return isRandom(structure) ? `${structure.family} ${structure.seed}` : nameOfStructure(structure);
}

/** Completes "It was painted on …", for a structure with another layout. */
export function layoutText(layout: string): string {
  const [stored, seed] = layout.split(' ');
  const name = namesOf(STRUCTURES).find((known) => known === stored);
  if (!name) return 'another structure';
  if (name === 'network') return 'an imported network other than this one';
  return `“${STRUCTURES[name].label}”${seed ? ` with seed ${seed}` : ''}`;
}
