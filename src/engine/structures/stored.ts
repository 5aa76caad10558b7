// A structure as a design stores it, and what follows from the registry for each of its three forms.
import { z } from 'zod';
import {
  GENERATOR_NAMES,
  generatorOf,
  isGenerator,
  KERNEL_LATTICE_NAMES,
  kernelLatticeOf,
  STRUCTURES,
  type StructureName,
} from '.';
import { InputError } from '../errors';
import { numberFor } from '../experiment/number-schema';
import { requiredValue, type ParameterId, type Values } from '../experiment/parameters';
import { SETTINGS } from '../experiment/settings';
import type { Network, Population } from '../model/model';
import { choicesText } from '../wording/list';
import type { EdgeKind } from './edge-kinds';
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

/** Absent when periodic, so that one population has one form. */
const edges = z.literal('fixed').optional();

export const structureSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(KERNEL_LATTICE_NAMES), interaction: kernelSchema, competition: kernelSchema, edges }),
  /** Project files call the generator `family`. Everywhere else that word is a coupling of α and β. */
  z.strictObject({
    kind: z.literal('generated'),
    family: z.enum(GENERATOR_NAMES),
    seed: numberFor(SETTINGS.seed),
    edges,
    /** An ensemble: results are means over this many networks of a random generator. */
    networks: numberFor(SETTINGS.networks).optional(),
  }),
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

/** "Ring", "Torus" or "Square lattice with fixed edges". */
export function structureLabel(structure: Structure): string {
  const { label } = STRUCTURES[nameOfStructure(structure)];
  if (edgeKindOf(structure) === 'fixed') return `${label} with fixed edges`;
  return structure.kind === 'torus' ? 'Torus' : label;
}

export function hasKernels(structure: Structure): structure is Exclude<BuiltStructure, { kind: 'generated' }> {
  return structure.kind !== 'generated' && structure.kind !== 'network';
}

/** Absent unless it is a lattice that can have either. */
export function edgeKindOf(structure: Structure): EdgeKind | undefined {
  return structure.kind !== 'network' && entryOf(structure).hasEdges ? (structure.edges ?? 'periodic') : undefined;
}

/** Whether edges are added to connect it. */
export function joinsPieces(structure: Structure): boolean {
  return structure.kind === 'generated' && generatorOf(structure.family).edgesBeforeJoining !== undefined;
}

export function isRandom(structure: Structure): structure is Extract<Structure, { kind: 'generated' }> {
  return structure.kind === 'generated' && generatorOf(structure.family).isRandom;
}

/** Why a structure that is not random cannot be an ensemble. */
export function noEnsembleText(structure: Structure): string {
  const random = GENERATOR_NAMES.filter((name) => generatorOf(name).isRandom);
  const reason =
    structure.kind === 'network'
      ? 'An imported network is a single one'
      : `“${structureLabel(structure)}” is the same every time`;
  return `${reason}, so there is nothing to average over. A mean over networks needs a random generator: ${choicesText(random)}.`;
}

/** As an ensemble of this many networks, or as one. */
export function withNetworks(structure: Structure, networks: number | undefined): Structure {
  if (!isRandom(structure)) return structure;
  const single = { ...structure };
  delete single.networks;
  return networks === undefined ? single : { ...single, networks };
}

export function withEdges(structure: BuiltStructure, kind: EdgeKind | undefined): BuiltStructure {
  const changed = { ...structure };
  delete changed.edges;
  return kind === 'fixed' && entryOf(structure).hasEdges ? { ...changed, edges: kind } : changed;
}

/** With the kernels, the seed, the ensemble or the edges of the structure that it replaces, where both have them. */
export function structureNamed(name: Exclude<StructureName, 'network'>, old?: Structure): BuiltStructure {
  return withEdges(withPartsOf(name, old), old && edgeKindOf(old));
}

function withPartsOf(name: Exclude<StructureName, 'network'>, old?: Structure): BuiltStructure {
  if (isGenerator(name)) {
    const { seed = SETTINGS.seed.initial, networks } = old?.kind === 'generated' ? old : {};
    return { kind: 'generated', family: name, seed, ...(networks && generatorOf(name).isRandom && { networks }) };
  }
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
    const { family: generator, seed, edges } = structure;
    const { degree = 0, rewiring = 0, side = 0 } = values;
    const size = sitesOf(structure, values);
    return { kind: 'generated', generator, seed, size, side, degree, rewiring, ...(edges && { edges }) };
  }
  const { extent, rows } = kernelLatticeOf(structure.kind);
  const columns = requiredValue(values, extent);
  const [interaction, competition] = ROLES.map((role) => kernelOf(role, structure[role], values));
  if (edgeKindOf(structure) === 'fixed') return { kind: 'bounded', side: columns, interaction, competition };
  return { kind: 'lattice', rows: rows(columns), columns, interaction, competition };
}

/** The sentences of the methods text. */
export function builtStructureText(structure: BuiltStructure): string {
  if (structure.kind === 'generated')
    return `Players occupied ${generatorOf(structure.family).place(structure.seed, structure.edges)}, and interacted and competed ${edgeKindOf(structure) ? 'with their neighbours' : 'along its edges'}.`;
  const { place, distance } = kernelLatticeOf(structure.kind);
  const [interaction, competition] = ROLES.map((role) => kernelText(role, structure[role]));
  const fewer = structure.edges ? ' Sites near an edge had only those neighbours that lay inside it.' : '';
  const weights = ROLES.every((role) => structure[role].kind === 'nearest')
    ? `Each interacted with its k_a nearest sites and competed with its k_g nearest, by ${distance}, with equal weights`
    : `At ${distance} r, interaction weights were ${interaction} and competition weights ${competition}`;
  return `Players occupied ${place(structure.edges)}. ${weights}.${fewer}`;
}
