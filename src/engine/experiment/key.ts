// The form of a point's key stands here alone. Keys are stored in projects and name the streams of random numbers.
import type { RuleKind } from '../model/model';
import { isGameParameter, PARAMETER_IDS, type ParameterId, type Values } from './parameters';

function part(id: ParameterId, value: number | ''): string {
  return ` ${id}=${value === Infinity ? 'inf' : value}`;
}

/** Names a result within its experiment: "death-birth n=128 alpha=2 beta=inf omega=0.02 mu=0.001 cost=0.2", or "… game.b=1.5". */
export function keyOf(rule: RuleKind, values: Values): string {
  let key: string = rule;
  // The order of `idsIn`, without its copies: a sweep may have 100,000 curves.
  const own = Object.keys(values).filter(isGameParameter);
  for (const id of own.length > 0 ? [...PARAMETER_IDS, ...own.sort()] : PARAMETER_IDS) {
    const value = values[id];
    if (value !== undefined) key += part(id, value);
  }
  return key;
}

const BEFORE_COST = part('cost', '');

/** The keys of a curve's points. A game with a cost names no parameter of its own. Cost is then the last, so each starts with the curve's own key. */
export function keysAlong(curveKey: string, costs: number[]): string[] {
  const stem = curveKey + BEFORE_COST;
  return costs.map((cost) => stem + cost);
}

/** The key of the curve that a point lies on. */
export function curveKeyOf(key: string): string {
  return key.split(BEFORE_COST)[0];
}

/** The inverse of `keyOf`. */
export function placeOf(key: string): { rule: RuleKind; values: Values } {
  const [rule, ...parts] = key.split(' ');
  const entries = parts
    .map((text) => text.split('='))
    .map(([id, value]) => [id, value === 'inf' ? Infinity : Number(value)]);
  return { rule: rule as RuleKind, values: Object.fromEntries(entries) };
}
