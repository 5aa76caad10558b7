import type { Structure } from '../../engine/experiment/schema';
import { networksOf, type Networks } from '../../engine/experiment/task';
import type { Network } from '../../engine/model/model';

/** Those of a project's networks that a structure names. */
export function networksFor(structure: Structure, networks: Networks): Networks {
  const ids = networksOf({ structure });
  return Object.fromEntries(Object.entries(networks).filter(([id]) => ids.includes(id)));
}

function digestOf(content: unknown[]): string {
  const text = JSON.stringify(content);
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ a, 0x85ebca6b);
  }
  return [a, b].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

/**
 * A network's key in a project, from its name and content: importing a file again adds nothing, and a changed file
 * never takes the place of the network that earlier results came from.
 */
export function networkId({ name, labels, from, to, weight }: Network): string {
  return `network-${digestOf([name, labels, from, to, weight])}`;
}

const edgeDigests = new WeakMap<Network, string>();

/** Stands for all of a network that a result depends on: not its name, nor those of its sites. Projects store it. */
export function edgesDigest(network: Network): string {
  const { labels, from, to, weight } = network;
  const digest = edgeDigests.get(network) ?? digestOf([labels.length, from, to, weight]);
  edgeDigests.set(network, digest);
  return digest;
}
