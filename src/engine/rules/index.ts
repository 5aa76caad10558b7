import { memberOf, namesOf } from '../registry';
import { best } from './best';
import { birthDeath } from './birth-death';
import { deathBirth } from './death-birth';
import { imitation } from './imitation';
import { pairwise } from './pairwise';
import { proportional } from './proportional';
import type { Rule } from './rule';

/** The first is the default. */
export const RULES = {
  'death-birth': deathBirth,
  'birth-death': birthDeath,
  imitation,
  pairwise,
  best,
  proportional,
} satisfies Record<string, Rule>;

export type RuleKind = keyof typeof RULES;
export const RULE_KINDS = namesOf(RULES);

export function ruleOf(kind: RuleKind): Rule {
  return memberOf(RULES, kind, 'update rule');
}

/** Without selection: no payoff enters the model. */
export function isNeutral({ omega, rule }: { omega: number; rule: RuleKind }): boolean {
  return omega === 0 && ruleOf(rule).usesOmega;
}
