// A start names strategies by their places, which an edit of the game can move.
import { paintedStrategies, patternOf, type Start } from '../../engine/course/start';
import { strategiesOf, type Game, type Strategy } from '../../engine/games';
import { MAX_STRATEGIES } from '../../engine/model/model';
import { codeOf } from '../../engine/model/strategies';

/** Stands for a strategy that has left the game. The start then cannot run until the user chooses another. */
const GONE = MAX_STRATEGIES - 1;

const isBare = ({ name, label }: Strategy): boolean => label === name;

/** Doves are not defectors, though both are D. */
function isSame(first: Strategy, second: Strategy): boolean {
  return first.name === second.name && (first.label === second.label || isBare(first) || isBare(second));
}

function isRenamed(first: Strategy, second: Strategy): boolean {
  return first.name === second.name || first.label === second.label || (isBare(first) && isBare(second));
}

/** The new place of each strategy, or −1. */
function placesAfter(before: Strategy[], after: Strategy[]): number[] {
  const places = before.map((old) => after.findIndex((next) => isSame(old, next)));
  const moved = places.flatMap((place, old) => (place === old ? [] : old));
  const [only] = moved;
  const isInPlace = before.length === after.length && moved.length === 1 && isRenamed(before[only], after[only]);
  return isInPlace ? places.with(only, only) : places;
}

export function strategyAfter(strategy: number, before: Game, after: Game): number {
  const place = placesAfter(strategiesOf(before), strategiesOf(after))[strategy] ?? -1;
  return place < 0 ? GONE : place;
}

/** The start that means the same in the next game. Nothing takes the place of a strategy that has gone. */
export function startAfter(start: Start, before: Game, after: Game): Start {
  const [old, next] = [before, after].map(strategiesOf);
  const places = placesAfter(old, next);
  if (old.length === next.length && places.every((place, strategy) => place === strategy)) return start;
  const moved = (strategy: number): number => ((places[strategy] ?? -1) < 0 ? GONE : places[strategy]);
  switch (start.kind) {
    case 'random': {
      const { shares } = start;
      return shares ? { ...start, shares: next.map((_, place) => shares[places.indexOf(place)] ?? 0) } : start;
    }
    case 'mutant':
    case 'block':
      return { ...start, strategy: moved(start.strategy), resident: moved(start.resident) };
    case 'stripes':
      return start;
    case 'pattern': {
      const sites = paintedStrategies(start).map(moved);
      return patternOf(sites.map(codeOf), sites.includes(GONE) ? MAX_STRATEGIES : next.length, start.on);
    }
  }
}
