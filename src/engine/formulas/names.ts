import { InputError } from '../errors';
import { listText } from '../wording/list';
import { FUNCTIONS, type Formula, type Scope } from './formula';

export const MAX_NAME_LENGTH = 20;

/** Look-alikes, such as the micro sign and μ, become one letter. */
export function tidyName(name: string): string {
  return name.normalize('NFKC').trim();
}

/** Why a strategy or parameter cannot have this name. One that can is safe in keys, columns and TeX. */
export function nameProblem(name: string): string | undefined {
  if (name === '') return 'Enter a name.';
  if (name.length > MAX_NAME_LENGTH) return `A name can have ${MAX_NAME_LENGTH} characters at most.`;
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name) || name !== name.normalize('NFKC'))
    return `“${name}” cannot be a name: start with a letter, and go on with letters, digits or _.`;
  return name === 'inf' ? '“inf” stands for infinity, so it cannot be a name.' : undefined;
}

/** What a name means in any formula of a group, whatever the parameters are called. */
export function groupMeaning(name: string, strategies: string[] | undefined): Formula | undefined {
  if (!strategies) return undefined;
  if (name === 'G') return { kind: 'size' };
  const strategy = strategies.findIndex((counted) => name === `n${counted}` || name === `n_${counted}`);
  return strategy < 0 ? undefined : { kind: 'count', strategy };
}

export function isFunctionName(name: string): boolean {
  return FUNCTIONS.some((known) => known === name.toLowerCase());
}

/** A name that a formula uses and nothing defines. A form can offer to make it a parameter. */
export class UnknownName extends InputError {
  constructor(
    readonly unknown: string,
    advice: string,
  ) {
    super(`“${unknown}” is not known. ${advice}`);
  }
}

/** Known names that spell a word when written together. */
function factorsOf(word: string, known: string[]): string[] | undefined {
  if (word === '') return [];
  const first = known.filter((name) => name && word.startsWith(name)).sort((a, b) => b.length - a.length)[0];
  const others = first === undefined ? undefined : factorsOf(word.slice(first.length), known);
  return others && [first, ...others];
}

function adviceOn(name: string, { parameters, strategies }: Scope): string {
  const known = [...parameters, ...(strategies ? ['G', ...strategies.map((strategy) => `n${strategy}`)] : [])];
  const alike = known.find((other) => other.toLowerCase() === name.toLowerCase());
  if (alike) return `Did you mean ${alike}?`;
  const factors = factorsOf(name, known);
  if (factors) return `For a product, write ${factors.join('*')}.`;
  if (!strategies && /^(G|n_?\p{Lu}.*)$/u.test(name))
    return 'Only a game in groups has a size G and counts of strategies. Otherwise make it a parameter.';
  return `Make it a parameter, with a value${known.length > 0 ? `; known so far: ${listText(known)}` : ''}.`;
}

export function meaningOf(name: string, scope: Scope): Formula {
  const meaning = groupMeaning(name, scope.strategies);
  if (meaning) return meaning;
  if (scope.parameters.includes(name)) return { kind: 'parameter', name };
  if (isFunctionName(name)) throw new InputError(`“${name}” needs its values in brackets.`);
  throw new UnknownName(name, adviceOn(name, scope));
}
