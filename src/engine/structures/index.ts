import { memberOf, namesOf } from '../registry';
import { complete } from './complete';
import { erdosRenyi } from './erdos-renyi';
import { randomRegular } from './random-regular';
import { ring } from './ring';
import { scaleFree } from './scale-free';
import { smallWorld } from './small-world';
import { star } from './star';
import type { Generator, KernelLattice, Offered } from './structure';
import { cubic, honeycomb, kagome, triangular } from './tilings';
import { torus } from './torus';

export const KERNEL_LATTICES = { ring, torus } satisfies Record<string, KernelLattice>;

export const GENERATORS = {
  'random-regular': randomRegular,
  'small-world': smallWorld,
  'scale-free': scaleFree,
  'erdos-renyi': erdosRenyi,
  star,
  complete,
  triangular,
  honeycomb,
  kagome,
  cubic,
} satisfies Record<string, Generator>;

/** All that the form offers. */
export const STRUCTURES = {
  ...KERNEL_LATTICES,
  ...GENERATORS,
  network: { label: 'Your own network', description: 'Imported from a file.' },
} satisfies Record<string, Offered>;

export type KernelLatticeName = keyof typeof KERNEL_LATTICES;
export type GeneratorName = keyof typeof GENERATORS;
export type StructureName = keyof typeof STRUCTURES;

export const KERNEL_LATTICE_NAMES = namesOf(KERNEL_LATTICES);
export const GENERATOR_NAMES = namesOf(GENERATORS);

export function kernelLatticeOf(name: KernelLatticeName): KernelLattice {
  return memberOf(KERNEL_LATTICES, name, 'structure');
}

export function generatorOf(name: GeneratorName): Generator {
  return memberOf(GENERATORS, name, 'structure');
}

export function isGenerator(name: StructureName): name is GeneratorName {
  return Object.hasOwn(GENERATORS, name);
}
