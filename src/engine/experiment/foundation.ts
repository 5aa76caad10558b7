// What a result depends on stands here alone. Tasks, the comparison of designs and the project file all read it.
import { namesOf } from '../registry';
import type { Design } from './schema';

/**
 * `foundation`: every result depends on it. `sweep`: it chooses the points, and a result depends on it only through its
 * own key. `view`: no number depends on it. A new field of a design does not compile until it is listed.
 */
const PARTS = {
  structure: 'foundation',
  game: 'foundation',
  accounting: 'foundation',
  selfPlay: 'foundation',
  fitness: 'foundation',
  timing: 'foundation',
  question: 'foundation',
  method: 'foundation',
  seed: 'foundation',
  rules: 'sweep',
  selection: 'sweep',
  families: 'sweep',
  values: 'sweep',
  extraCosts: 'sweep',
  axes: 'view',
} as const satisfies Record<keyof Design, 'foundation' | 'sweep' | 'view'>;

type Part = (typeof PARTS)[keyof Design];
type FieldOf<Chosen extends Part> = {
  [Field in keyof Design]-?: (typeof PARTS)[Field] extends Chosen ? Field : never;
}[keyof Design];

export type Foundation = Pick<Design, FieldOf<'foundation'>>;

function fieldsOf<Chosen extends Part>(part: Chosen): FieldOf<Chosen>[] {
  return namesOf(PARTS).filter((field) => PARTS[field] === part) as FieldOf<Chosen>[];
}

const FOUNDATION_FIELDS = fieldsOf('foundation');

/** For zod's `pick`. */
export const FOUNDATION_MASK = Object.fromEntries(FOUNDATION_FIELDS.map((field) => [field, true])) as Record<
  keyof Foundation,
  true
>;

function pick<Source, Field extends keyof Source>(source: Source, fields: Field[]): Pick<Source, Field> {
  const picked = {} as Pick<Source, Field>;
  for (const field of fields) if (source[field] !== undefined) picked[field] = source[field];
  return picked;
}

export function foundationOf(design: Foundation): Foundation {
  return pick(design, FOUNDATION_FIELDS);
}

export function sweepOf(design: Design): Pick<Design, FieldOf<'sweep'>> {
  return pick(design, fieldsOf('sweep'));
}
