import type { Structure } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import type { Network } from '../../engine/model/model';

/** Those of a project's networks that a structure names. */
export function networksFor(structure: Structure, networks: Networks): Networks {
  if (structure.kind !== 'network') return {};
  const { interaction, competition } = structure;
  return Object.fromEntries(Object.entries(networks).filter(([id]) => id === interaction || id === competition));
}

/**
 * A network's key in a project, from its name and content: importing a file again adds nothing, and a changed file
 * never takes the place of the network that earlier results came from.
 */
export function networkId({ name, labels, from, to, weight }: Network): string {
  const text = JSON.stringify([name, labels, from, to, weight]);
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ a, 0x85ebca6b);
  }
  return `network-${[a, b].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('')}`;
}
