import { z } from 'zod';
import { MAX_SITES } from '../../engine/experiment/parameters';
import { MAX_STRATEGIES } from '../../engine/model/model';
import { MAX_LABEL_LENGTH, SIZE_LIMITS } from '../../project/figure-settings';

// What the window draws outside an experiment's figure, as data that the process which exports it can check.

const MAX_CELLS = 16_000_000;
/** A caption holds a game's formulas, and those of the games before it. */
const MAX_CAPTION_LENGTH = 500_000;
const label = z.string().max(MAX_LABEL_LENGTH);
/** Whatever kind of buffer lies under it. */
const arrayOf = <Typed>(type: new () => unknown): z.ZodType<Typed> => z.custom<Typed>((value) => value instanceof type);
const bytes = arrayOf<Uint8Array>(Uint8Array);
const floats = arrayOf<Float32Array>(Float32Array).refine(({ length }) => length <= MAX_SITES);
const exponent = z.union([z.number().min(0), z.literal(Infinity)]);

const picture = z
  .object({
    kind: z.enum(['ring', 'grid', 'network']),
    x: floats,
    y: floats,
    edges: arrayOf<Int32Array>(Int32Array),
    scale: floats.optional(),
    radius: z.number().positive().optional(),
  })
  .refine(({ x, y }) => x.length > 0 && x.length === y.length, 'Every site needs a place');

/** A game's strategies in their order. Cooperators and defectors, when absent. */
const kinds = z
  .array(z.object({ label, colour: z.string().regex(/^#[0-9a-f]{6}$/i) }))
  .min(2)
  .max(MAX_STRATEGIES)
  .optional();

const diagram = z
  .object({
    sites: z.int().min(1),
    /** Row after row, oldest first, of the codes that sites hold. */
    rows: bytes,
  })
  .refine(({ sites, rows }) => rows.length >= sites && rows.length % sites === 0, 'The diagram needs whole rows')
  .refine(({ rows }) => rows.length <= MAX_CELLS, 'The diagram is too large');

export const drawingSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('structure'),
    /** One for each role, or one for both. */
    portraits: z
      .array(
        z.object({
          title: label,
          picture,
          levels: floats.optional(),
          focus: z.int().min(0).optional(),
          names: z.array(label).max(1000).optional(),
        }),
      )
      .min(1)
      .max(2),
  }),
  z.object({ kind: z.literal('snapshot'), picture, strategies: bytes, kinds }),
  z
    .object({
      kind: z.literal('history'),
      diagram: diagram.optional(),
      /** One for each row. */
      abundance: z.array(z.number()).min(1).optional(),
      /** In place of `abundance`: the same for each of the `kinds`. */
      shares: z.array(z.array(z.number()).min(1)).min(2).max(MAX_STRATEGIES).optional(),
      kinds,
      firstStep: z.number().min(0),
      stepsPerRow: z.number().positive(),
      /** The steps at which the user changed something. */
      changes: z.array(z.number()),
    })
    .refine(({ diagram, abundance, shares }) => diagram ?? abundance ?? shares, 'There is nothing to draw')
    .refine(({ shares, kinds }) => !shares || shares.length === kinds?.length, 'Every share needs its strategy'),
  z.object({
    kind: z.literal('threshold-map'),
    label,
    /** Even steps from 0, then ∞. */
    exponents: z.array(exponent).min(3),
    /** By β, then by α. */
    thresholds: z.array(z.array(z.number())),
    marked: z.object({ alpha: exponent, beta: exponent, label }),
  }),
  z.object({
    kind: z.literal('kernels'),
    /** The weight of one site at distance 1, 2, 3… */
    kernels: z
      .array(z.object({ title: label, weights: z.array(z.number()).min(1) }))
      .min(1)
      .max(2),
  }),
]);

export const sheetSchema = z.object({
  drawing: drawingSchema,
  /** Names the figure and its file. */
  title: label,
  /** In millimetres. */
  width: z.number().min(SIZE_LIMITS.min).max(SIZE_LIMITS.max),
  /** Printed at the foot, unless empty. */
  caption: z.string().max(MAX_CAPTION_LENGTH),
});

export type Drawing = z.output<typeof drawingSchema>;
export type DrawingOf<Kind extends Drawing['kind']> = Extract<Drawing, { kind: Kind }>;
/** A drawing as it is to be exported. */
export type Sheet = z.output<typeof sheetSchema>;
