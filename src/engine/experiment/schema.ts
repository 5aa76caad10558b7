import { z } from 'zod';
import { gameSchema } from '../games';
import { questionSchema } from '../questions';
import { RULE_KINDS } from '../rules';
import { structureSchema } from '../structures/stored';
import { numberFor } from './number-schema';
import {
  GAME_PARAMETER,
  isGameParameter,
  PARAMETERS,
  subjectOfParameter,
  type Parameter,
  type ParameterId,
} from './parameters';
import { playShape, unlessDefault } from './play';
import { SETTINGS } from './settings';

function listFor(parameter: Parameter): z.ZodType<number[]> {
  return z.array(numberFor(parameter)).min(1, `${parameter.label} needs at least one value.`);
}

const isParameterId = (id: string): id is ParameterId => Object.hasOwn(PARAMETERS, id) || isGameParameter(id);

export const parameterIdSchema = z.custom<ParameterId>(
  (id) => typeof id === 'string' && isParameterId(id),
  'An axis must be a parameter, such as cost, or game.b for the b of a written game.',
);

/** Entries by parameter. */
export function byParameter<T>(
  schemaFor: (parameter: Parameter) => z.ZodType<T>,
): z.ZodType<Partial<Record<ParameterId, T>>> {
  const shape = Object.fromEntries(Object.entries(PARAMETERS).map(([id, known]) => [id, schemaFor(known).optional()]));
  return z.looseObject(shape).transform((entries, context) => {
    for (const id of Object.keys(entries).filter((key) => !Object.hasOwn(shape, key))) {
      if (!isGameParameter(id)) {
        context.addIssue({ code: 'unrecognized_keys', keys: [id] });
        continue;
      }
      const schema = schemaFor({ ...GAME_PARAMETER, label: subjectOfParameter(id) }).optional();
      const { data, error } = schema.safeParse(entries[id]);
      for (const { path, message } of error?.issues ?? [])
        context.addIssue({ code: 'custom', path: [id, ...path], message });
      entries[id] = data;
    }
    return entries;
  });
}

/** A replacer for JSON.stringify. */
export function infinityAsText(_key: string, value: unknown): unknown {
  return value === Infinity ? 'inf' : value;
}

const ruleSchema = z.strictObject({ kind: z.enum(RULE_KINDS) });

/** How α and β go together. `nearest-competition` reads the α list, `grid` both lists, the others the β list. */
const familySchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['nearest-competition', 'nearest-interaction', 'equal', 'grid']) }),
  z.strictObject({ kind: z.literal('ratio'), ratio: numberFor(SETTINGS.ratio) }),
]);

const methodSchema = z.discriminatedUnion('kind', [
  /** A threshold search takes its goal from the question's width, and only `maxTrials` from here. */
  z.strictObject({
    kind: z.literal('precision'),
    standardError: numberFor(SETTINGS.standardError),
    rareStandardError: numberFor(SETTINGS.rareStandardError).optional(),
    relativeError: numberFor(SETTINGS.relativeError).optional(),
    maxTrials: numberFor(SETTINGS.maxTrials),
  }),
  z.strictObject({
    kind: z.literal('paper'),
    steps: numberFor(SETTINGS.steps),
    measured: numberFor(SETTINGS.measured),
    samples: numberFor(SETTINGS.samples),
  }),
  z.strictObject({ kind: z.literal('runs'), runs: numberFor(SETTINGS.runs) }),
  z.strictObject({ kind: z.literal('exact') }),
]);

/** The shape of a design. `designProblems` adds the checks that span several fields. */
export const designSchema = z.strictObject({
  structure: structureSchema,
  game: gameSchema,
  ...playShape,
  /** `noise`: selection is given as K = 1/ω, in `values.noise`. */
  selection: unlessDefault(z.enum(['omega', 'noise']), 'omega'),
  rules: z.array(ruleSchema).min(1, 'Choose at least one update rule.'),
  /** Read only when both kernels are power laws. */
  families: z.array(familySchema).min(1, 'Choose at least one family of exponents.'),
  /** Every combination is a point. Lists of parameters that do not apply are kept and ignored. */
  values: byParameter(listFor),
  /** Further costs for the curves whose values match `where`: a fine grid near each one's threshold. */
  extraCosts: z.array(z.strictObject({ where: byParameter(numberFor), costs: listFor(PARAMETERS.cost) })),
  question: questionSchema,
  method: methodSchema,
  seed: numberFor(SETTINGS.seed),
  /** What to plot against; with `y`, as a heat map. Other swept parameters become series. No number depends on it. */
  axes: z.strictObject({ x: parameterIdSchema.optional(), y: parameterIdSchema.optional() }),
});

export type Design = z.output<typeof designSchema>;
export type Structure = Design['structure'];
export type { KernelShape } from '../structures/kernels';
export type Game = Design['game'];
export type Family = Design['families'][number];
export type Question = Design['question'];
export type Method = Design['method'];
export type MethodOf<Kind extends Method['kind']> = Extract<Method, { kind: Kind }>;
export type { ThresholdQuestion } from '../questions/threshold/schema';
