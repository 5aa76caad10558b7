// A structure as a design stores it, and what follows from the registry for each of its three forms.
import { z } from 'zod';
import {
  GENERATOR_NAMES,
  generatorOf,
  isGenerator,
  KERNEL_LATTICE_NAMES,
  kernelLatticeOf,
  type StructureName,
} from '.';
import { InputError } from '../errors';
import { numberFor } from '../experiment/number-schema';
import { requiredValue, type ParameterId, type Values } from '../experiment/parameters';
import { SETTINGS } from '../experiment/settings';
import type { Network, Population } from '../model/model';
import { kernelOf, kernelParameter, kernelText, PARAMETRIC_KERNEL_KINDS, ROLES } from './kernels';
import type { Generator, KernelLattice } from './structure';

const kernelSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(PARAMETRIC_KERNEL_KINDS) }),
  z.strictObject({
    kind: z.literal('table'),
    weights: z
      .array(z.number().min(0, 'A weight cannot be negative.'))
      .refine((weights) => weights.some((weight) => weight > 0), 'The table needs a weight above 0.'),
  }),
]);

export const structureSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(KERNEL_LATTICE_NAMES), interaction: kernelSchema, competition: kernelSchema }),
  /** Project files call the generator `family`. Everywhere else that word is a coupling of α and β. */
  z.strictObject({ kind: z.literal('generated'), family: z.enum(GENERATOR_NAMES), seed: numberFor(SETTINGS.seed) }),
  /** Ids of networks in the project; the same one twice if it serves both roles. */
  z.strictObject({ kind: z.literal('network'), interaction: z.string(), competition: z.string() }),
]);

export type Structure = z.output<typeof structureSchema>;
/** One that is built from parameters alone. */
export type BuiltStructure = Exclude<Structure, { kind: 'network' }>;

/** The networks of a project, by id. */
export type Networks = Record<string, Network>;

export function nameOfStructure(structure: Structure): StructureName {
  return structure.kind === 'generated' ? structure.family : structure.kind;
}

export function hasKernels(structure: Structure): structure is Exclude<BuiltStructure, { kind: 'generated' }> {
  return structure.kind !== 'generated' && structure.kind !== 'network';
}

/** With the kernels or the seed of the structure that it replaces, where that has them. */
export function structureNamed(name: Exclude<StructureName, 'network'>, old?: Structure): BuiltStructure {
  if (isGenerator(name))
    return { kind: 'generated', family: name, seed: old?.kind === 'generated' ? old.seed : SETTINGS.seed.initial };
  if (old && hasKernels(old)) return { ...old, kind: name };
  return { kind: name, interaction: { kind: 'power' }, competition: { kind: 'power' } };
}

export function entryOf(structure: BuiltStructure): Generator | KernelLattice {
  return structure.kind === 'generated' ? generatorOf(structure.family) : kernelLatticeOf(structure.kind);
}

export function structureParameters(structure: Structure): ParameterId[] {
  if (structure.kind === 'network') return [];
  const { extent } = entryOf(structure);
  if (structure.kind === 'generated') return [extent, ...generatorOf(structure.family).parameters];
  return [extent, ...ROLES.flatMap((role) => kernelParameter(role, structure[role]) ?? [])];
}

export function sitesOf(structure: BuiltStructure, values: Values): number {
  const { extent, sites } = entryOf(structure);
  return sites(requiredValue(values, extent));
}

export function networkNamed(networks: Networks, id: string): Network {
  if (!Object.hasOwn(networks, id))
    throw new InputError('The experiment needs a network that the project does not hold.');
  return networks[id];
}

export function populationOf(structure: Structure, values: Values, networks: Networks = {}): Population {
  if (structure.kind === 'network') {
    return {
      kind: 'network',
      interaction: networkNamed(networks, structure.interaction),
      competition: networkNamed(networks, structure.competition),
    };
  }
  if (structure.kind === 'generated') {
    const { family: generator, seed } = structure;
    const { degree = 0, rewiring = 0, side = 0 } = values;
    return { kind: 'generated', generator, seed, size: sitesOf(structure, values), side, degree, rewiring };
  }
  const { extent, rows } = kernelLatticeOf(structure.kind);
  const columns = requiredValue(values, extent);
  return {
    kind: 'lattice',
    rows: rows(columns),
    columns,
    interaction: kernelOf('interaction', structure.interaction, values),
    competition: kernelOf('competition', structure.competition, values),
  };
}

/** The sentences of the methods text. */
export function builtStructureText(structure: BuiltStructure): string {
  if (structure.kind === 'generated')
    return `Players occupied ${generatorOf(structure.family).place(structure.seed)}, and interacted and competed along its edges.`;
  const { place, distance } = kernelLatticeOf(structure.kind);
  const [interaction, competition] = ROLES.map((role) => kernelText(role, structure[role]));
  return `Players occupied ${place}. At ${distance} r, interaction weights were ${interaction} and competition weights ${competition}.`;
}
