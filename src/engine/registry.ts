// A registry is a plain object: its keys are the public names of its members, in the order in which they are offered.

export function namesOf<Registry extends object>(registry: Registry): (keyof Registry & string)[] {
  return Object.keys(registry) as (keyof Registry & string)[];
}

/** Throws for a name that the types did not rule out, so that it can never be taken for another member. */
export function memberOf<Member>(registry: Record<string, Member>, name: string, noun: string): Member {
  if (!Object.hasOwn(registry, name)) throw new Error(`There is no ${noun} "${name}".`);
  return registry[name];
}

/** For zod, whose unions want a list that is known not to be empty. */
export function someOf<Item>([first, ...rest]: Item[]): [Item, ...Item[]] {
  return [first, ...rest];
}
