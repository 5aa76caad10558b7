import { isWritten, strategyNames, type Game } from '../../engine/games';
import { seededRandom } from '../../engine/math/random';
import { codeOf } from '../../engine/model/strategies';
import type { Picture } from '../../figures/sites';

/** "2 in 0" is one mutant of the third strategy among the first. */
export type Start = 'random' | 'domains' | 'blank' | `${number} in ${number}`;

export function startsOf(game: Game): { value: Start; label: string }[] {
  const names = strategyNames(game);
  const mutants = names.flatMap((name, mutant) =>
    names.flatMap((other, resident) => {
      const label = isWritten(game) ? `One ${name} among ${other}` : `One mutant ${mutant ? 'defector' : 'cooperator'}`;
      return mutant === resident ? [] : { value: `${mutant} in ${resident}` as const, label };
    }),
  );
  return [
    { value: 'random', label: 'Random' },
    { value: 'domains', label: names.length === 2 ? 'Two domains' : 'A domain for each' },
    ...mutants,
    { value: 'blank', label: 'Sites painted by hand' },
  ];
}

/** The site in the middle of the space-time diagram, where a mutant's offspring have room on both sides. */
function mutantSite({ kind, x }: Picture, tracked: number): number {
  const middle = Math.floor(tracked / 2);
  return kind === 'grid' ? middle * Math.sqrt(x.length) + middle : middle;
}

/** Orders the sites so that equal stretches of them are domains. */
function rankOf({ kind, x, y }: Picture, strategies: number): (site: number) => number {
  if (kind === 'ring') return strategies === 2 ? (site) => -y[site] : (site) => site;
  // Of two, the first has the lower half of a ring or the middle band of a torus.
  return kind === 'grid' && strategies === 2 ? (site) => Math.abs(x[site]) : (site) => x[site];
}

export function startingSites(
  start: Start,
  picture: Picture,
  strategies: number,
  tracked: number,
  seedName: string,
): Uint8Array {
  const size = picture.x.length;
  const sites = new Uint8Array(size);
  const random = seededRandom(seedName);
  if (start === 'random') return sites.map(() => codeOf(Math.floor(random() * strategies)));
  if (start === 'domains') {
    const rank = rankOf(picture, strategies);
    const order = Array.from(sites, (_, site) => site).sort((a, b) => rank(a) - rank(b));
    order.forEach((site, place) => (sites[site] = codeOf(Math.ceil(((place + 1) * strategies) / size) - 1)));
  } else if (start !== 'blank') {
    const [mutant, resident] = start.split(' in ').map((strategy) => codeOf(Number(strategy)));
    sites.fill(resident);
    sites[picture.kind === 'network' ? Math.floor(random() * size) : mutantSite(picture, tracked)] = mutant;
  }
  return sites;
}
