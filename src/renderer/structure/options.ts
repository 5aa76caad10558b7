import type { Game, Structure } from '../../engine/experiment/schema';
import { gameLabel } from '../../engine/games';
import { namesOf } from '../../engine/registry';
import { RULES as ALL_RULES, type RuleKind } from '../../engine/rules';
import { STRUCTURES as ALL_STRUCTURES } from '../../engine/structures';
import { EDGE_KINDS } from '../../engine/structures/edge-kinds';
import { KERNELS as ALL_KERNELS } from '../../engine/structures/kernels';
import { structureLabel } from '../../engine/structures/stored';
import type { Option } from '../components/option';

/** A registry of the engine as the options of a field. */
export function optionsOf<Name extends string>(
  registry: Record<Name, { label: string; description: string }>,
): Option<Name>[] {
  return namesOf(registry).map((value) => ({
    value,
    label: registry[value].label,
    description: registry[value].description,
  }));
}

export const STRUCTURES = optionsOf(ALL_STRUCTURES);
export const EDGES = optionsOf(EDGE_KINDS);
export const KERNELS = optionsOf(ALL_KERNELS);
export const RULES = optionsOf(ALL_RULES);

export function labelOf<Value>(options: Option<Value>[], chosen: Value): string {
  return options.find(({ value }) => value === chosen)?.label ?? '';
}

/** "Ring · Donation game · Death-birth". */
export function summaryOf(structure: Structure, game: Game, rules: RuleKind[]): string {
  const ruleLabels = rules.map((rule) => labelOf(RULES, rule)).join(', ');
  return [structureLabel(structure), gameLabel(game), ruleLabels].join(' · ');
}
