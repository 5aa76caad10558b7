import { seededRandom } from '../../engine/math/random';
import type { Picture } from '../structure/picture';

export const STARTS = [
  { value: 'random', label: 'Random' },
  { value: 'domains', label: 'Two domains' },
  { value: 'cooperator', label: 'One mutant cooperator' },
  { value: 'defector', label: 'One mutant defector' },
  { value: 'blank', label: 'Sites painted by hand' },
] as const;
export type Start = (typeof STARTS)[number]['value'];

/** The site in the middle of the space-time diagram, where a mutant's offspring have room on both sides. */
function mutantSite({ kind, x }: Picture, tracked: number): number {
  const middle = Math.floor(tracked / 2);
  return kind === 'grid' ? middle * Math.sqrt(x.length) + middle : middle;
}

export function startingSites(start: Start, picture: Picture, tracked: number, seedName: string): Uint8Array {
  const { kind, x, y } = picture;
  const sites = new Uint8Array(x.length);
  const random = seededRandom(seedName);
  if (start === 'random') return sites.map(() => (random() < 0.5 ? 1 : 0));
  if (start === 'domains') {
    // Half of the sites: the lower half of a ring, the middle band of a torus, the left of a network's picture.
    const rank = {
      ring: (site: number) => -y[site],
      grid: (site: number) => Math.abs(x[site]),
      network: (site: number) => x[site],
    }[kind];
    const order = Array.from(x, (_, site) => site).sort((a, b) => rank(a) - rank(b));
    for (const site of order.slice(0, x.length >> 1)) sites[site] = 1;
  } else if (start !== 'blank') {
    sites.fill(start === 'defector' ? 1 : 0);
    sites[kind === 'network' ? Math.floor(random() * x.length) : mutantSite(picture, tracked)] ^= 1;
  }
  return sites;
}
