import { cellsOf } from '../../engine/course/cells';
import { startingCodes, type Start } from '../../engine/course/start';
import { isWritten, strategyNames, type Game } from '../../engine/games';
import { seededRandom } from '../../engine/math/random';
import type { Population } from '../../engine/model/model';
import { codeOf } from '../../engine/model/strategies';
import type { Picture } from '../../figures/sites';
import type { Option } from '../components/option';

/** "2 in 0" is one mutant of the third strategy among the first. `given` came with an experiment. */
export type StartName = 'random' | 'domains' | 'blank' | 'given' | `${number} in ${number}`;

export interface LiveStart extends Option<StartName> {
  /** Absent for those that no experiment has: a blank sheet, and domains on a network. */
  start?: Start;
}

export function startsOf(game: Game, population: Population): LiveStart[] {
  const names = strategyNames(game);
  const hasPlaces = cellsOf(population) !== undefined;
  const mutants = names.flatMap((name, strategy) =>
    names.flatMap((other, resident): LiveStart | [] => {
      if (strategy === resident) return [];
      return {
        value: `${strategy} in ${resident}`,
        label: isWritten(game) ? `One ${name} among ${other}` : `One mutant ${strategy ? 'defector' : 'cooperator'}`,
        start: { kind: 'mutant', strategy, resident, place: hasPlaces ? 'centre' : 'random' },
      };
    }),
  );
  return [
    { value: 'random', label: 'Random', start: { kind: 'random' } },
    {
      value: 'domains',
      label: names.length === 2 ? 'Two domains' : 'A domain for each',
      start: hasPlaces ? { kind: 'stripes' } : undefined,
    },
    ...mutants,
    { value: 'blank', label: 'Sites painted by hand' },
  ];
}

export function startingSites(
  { value, start }: LiveStart,
  { population, picture }: { population: Population; picture: Picture },
  strategies: number,
  seedName: string,
): Uint8Array {
  if (start) return startingCodes(start, population, strategies, seededRandom(seedName));
  const sites = new Uint8Array(picture.x.length);
  if (value === 'blank') return sites;
  // A network's domains are those of its picture, from left to right.
  const order = Array.from(sites, (_, site) => site).sort((a, b) => picture.x[a] - picture.x[b]);
  order.forEach((site, place) => (sites[site] = codeOf(Math.ceil(((place + 1) * strategies) / sites.length) - 1)));
  return sites;
}
