import { z } from 'zod';
import { importRecordSchema, type ImportedNetwork } from './import/record';

export const idSchema = z.string().regex(/^[A-Za-z0-9][\w.-]{0,99}$/, 'An id is made of letters, digits and hyphens.');

export const nameSchema = z
  .string()
  .trim()
  .min(1, 'An experiment needs a name.')
  .max(200, 'A name can have at most 200 characters.');

export const notesSchema = z.string().max(100_000, 'Notes can have at most 100,000 characters.');

/** Checked in one pass, without the copy that `z.array` would make of a million edges. */
function columnOf<Value>(accepts: (value: unknown) => boolean, message: string): z.ZodType<Value[]> {
  return z.custom<Value[]>((column) => Array.isArray(column) && column.every(accepts), message);
}

const sites = columnOf<number>((site) => Number.isInteger(site) && Number(site) >= 0, 'Expected site numbers.');

export const networkSchema: z.ZodType<ImportedNetwork> = z
  .object({
    name: z.string(),
    labels: columnOf<string>((label) => typeof label === 'string', 'Expected the names of sites.'),
    from: sites,
    to: sites,
    weight: columnOf<number>((weight) => Number.isFinite(weight) && Number(weight) >= 0, 'Expected weights.'),
    imported: importRecordSchema.optional(),
  })
  .refine(
    ({ labels, from, to, weight }) =>
      from.length === to.length &&
      from.length === weight.length &&
      from.every((site, edge) => site < labels.length && to[edge] < labels.length),
    'The edges of the network do not match its sites.',
  );
