import { forEachMakeUp } from './groups';
import type { GroupGame, Model, PairGame } from './model';
import { partnersOf } from './partners';
import { playOf } from './strategies';
import { forEachNeighbour, graphOf } from './weights';

/** No player's payoff lies outside these. */
export type Bounds = [least: number, most: number];

const widened = (a: Bounds, b: Bounds): Bounds => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
const none = (): Bounds => [Infinity, -Infinity];

function pairBounds({ matrix }: PairGame, { population, accounting, selfPlay }: Model): Bounds {
  const self = selfPlay ? 1 : 0;
  const strengths = accounting === 'sum' || selfPlay ? partnersOf(population).strengths : [1];
  const extremes = strengths.flatMap((strength) =>
    matrix.flatMap((row, own) =>
      row.map((payoff) => (strength * payoff + self * row[own]) / (accounting === 'sum' ? 1 : strength + self)),
    ),
  );
  return [Math.min(...extremes), Math.max(...extremes)];
}

function boundsInOneGroup(game: GroupGame, size: number): Bounds {
  const bounds = none();
  forEachMakeUp(game.strategies, size, (counts) => {
    for (let strategy = 0; strategy < counts.length; strategy++) {
      if (counts[strategy] === 0) continue;
      const payoff = game.payoff(strategy, counts);
      bounds[0] = Math.min(bounds[0], payoff);
      bounds[1] = Math.max(bounds[1], payoff);
    }
  });
  return bounds;
}

/** Each of a player's groups is taken at its worst, or at its best. */
function groupBounds(game: GroupGame, { population, accounting }: Model): Bounds {
  const { degrees } = partnersOf(population);
  const byDegree = new Map(degrees.map((degree) => [degree, boundsInOneGroup(game, degree + 1)]));
  const inAny = [...byDegree.values()].reduce(widened);
  const interaction = degrees.length > 1 ? graphOf(population).interaction : undefined;
  if (interaction?.kind !== 'sparse') {
    const groups = accounting === 'sum' ? degrees[0] + 1 : 1;
    return [groups * inAny[0], groups * inAny[1]];
  }
  const degreeOf = (site: number): number => interaction.starts[site + 1] - interaction.starts[site];
  let bounds = none();
  for (let site = 0; site < interaction.strength.length; site++) {
    let [least, most] = byDegree.get(degreeOf(site))!;
    forEachNeighbour(interaction, site, (host) => {
      const inGroup = byDegree.get(degreeOf(host))!;
      least += inGroup[0];
      most += inGroup[1];
    });
    const groups = accounting === 'sum' ? 1 : degreeOf(site) + 1;
    bounds = widened(bounds, [least / groups, most / groups]);
  }
  return bounds;
}

const known = new WeakMap<Model, Bounds>();

/** Not finite if some payoff is not. */
export function payoffBounds(model: Model): Bounds {
  const game = playOf(model);
  const bounds = known.get(model) ?? (game.kind === 'pairs' ? pairBounds(game, model) : groupBounds(game, model));
  known.set(model, bounds);
  return bounds;
}
