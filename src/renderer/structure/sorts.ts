import { withDefaultValues } from '../../engine/experiment/design';
import type { Design, Structure } from '../../engine/experiment/schema';
import type { StructureName } from '../../engine/structures';
import { entryOf, structureNamed, structureParameters } from '../../engine/structures/stored';
import type { Option } from '../components/option';
import { STRUCTURES } from './options';

/** The first choice of a design: what sort of population it is about. */
export type Sort = 'ring' | 'lattice' | 'network' | 'file';

export const SORTS: Option<Sort>[] = [
  { value: 'ring', label: 'The paper’s ring', description: 'Sites on a circle, with ties that fade with distance.' },
  { value: 'lattice', label: 'A lattice', description: 'Square, triangular, honeycomb, kagome or cubic.' },
  { value: 'network', label: 'A network', description: 'Random, small-world, scale-free, star or complete.' },
  { value: 'file', label: 'My own file', description: 'A network from your data or another program.' },
];

const NEAREST = { kind: 'nearest' } as const;
/** How many sites touch one on a ring, and on a square lattice. */
const [ON_A_RING, ON_A_LATTICE] = [2, 4];

export function sortOf(structure: Structure): Sort {
  if (structure.kind === 'network') return 'file';
  if (structure.kind === 'ring') return 'ring';
  return entryOf(structure).extent === 'side' ? 'lattice' : 'network';
}

export function structuresOf(sort: Sort): Option<Exclude<StructureName, 'network'>>[] {
  return STRUCTURES.flatMap(({ value, label, description }) =>
    value !== 'network' && sortOf(structureNamed(value)) === sort
      ? [{ value, label: label.replace(' lattice (', ' ('), description }]
      : [],
  );
}

/** What most studies of this sort use. `network` is the id of an imported one, or empty. */
export function usualStructure(sort: Sort, network: string): Structure {
  if (sort === 'file') return { kind: 'network', interaction: network, competition: network };
  if (sort === 'lattice') return { kind: 'torus', interaction: NEAREST, competition: NEAREST };
  return structureNamed(structuresOf(sort)[0].value);
}

/** "Nearest neighbours" starts at those that touch a site, unless the user has given other counts. */
export function withStructure(design: Design, structure: Structure): Design {
  const values = { ...design.values };
  const had = structure.kind === design.structure.kind ? structureParameters(design.structure) : [];
  for (const id of ['interactionNeighbours', 'competitionNeighbours'] as const) {
    const [first = ON_A_RING, ...more] = values[id] ?? [];
    const isUsual = more.length === 0 && [ON_A_RING, ON_A_LATTICE].includes(first);
    if (isUsual && !had.includes(id) && structureParameters(structure).includes(id))
      values[id] = [structure.kind === 'ring' ? ON_A_RING : ON_A_LATTICE];
  }
  return withDefaultValues({ ...design, structure, values });
}
