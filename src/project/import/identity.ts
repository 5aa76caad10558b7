import type { Network } from '../../engine/model/model';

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
