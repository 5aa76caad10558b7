// The series, snapshots and correlation of a result, as projects store them.
import { z } from 'zod';
import { errorsOf } from '../math/moments';
import type { Population } from '../model/model';
import { isPacked, unpackSites } from '../model/packing';
import { correlatedDistances, picturedOf, seriesSteps } from './thinning';
import type { Totals } from './totals';

const FLOAT_BYTES = 4;
const FLOAT_DIGITS = 7;

/** Little-endian 32-bit floats in base 64. */
const floats = z.base64({ abort: true });

function packFloats(values: number[]): string {
  const view = new DataView(new ArrayBuffer(FLOAT_BYTES * values.length));
  values.forEach((value, index) => view.setFloat32(FLOAT_BYTES * index, value, true));
  return btoa(String.fromCharCode(...new Uint8Array(view.buffer)));
}

function bytesOf(text: string): DataView {
  const letters = atob(text);
  return new DataView(new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index)).buffer);
}

function unpackFloats(text: string): number[] {
  const view = bytesOf(text);
  return Array.from({ length: Math.floor(view.byteLength / FLOAT_BYTES) }, (_, index) => {
    const value = view.getFloat32(FLOAT_BYTES * index, true);
    return Number.isInteger(value) ? value : Number(value.toPrecision(FLOAT_DIGITS));
  });
}

/** A large sweep keeps each of them for only some of its points. Read them with the functions below. */
export const detailShape = {
  /** `shares` and `errors` go by step, then by strategy. */
  series: z.object({ steps: floats, shares: floats, errors: floats }).optional(),
  correlation: z.object({ runs: z.int(), distances: floats, values: floats, errors: floats }).optional(),
  snapshots: z
    .object({
      steps: z.array(z.int()),
      size: z.int().min(1),
      width: z.int().min(1).optional(),
      sites: z.array(z.string()),
    })
    .optional(),
};

export type Detail = z.output<z.ZodObject<typeof detailShape>>;
type Detailed = Detail & { shares: number[] };

/** NaN unless the text holds finite numbers, and at least one. */
function floatCount(text: string): number {
  const view = bytesOf(text);
  if (view.byteLength % FLOAT_BYTES !== 0) return NaN;
  for (let at = 0; at < view.byteLength; at += FLOAT_BYTES) if (!Number.isFinite(view.getFloat32(at, true))) return NaN;
  return view.byteLength / FLOAT_BYTES || NaN;
}

/** The first whose parts do not fit each other. A series that has lost a few letters would be read out of step. */
export function damagedDetail({ shares, series, correlation, snapshots }: Detailed): keyof Detail | undefined {
  const hold = (count: number, ...texts: string[]): boolean => texts.every((text) => floatCount(text) === count);
  if (series && !hold(floatCount(series.steps) * shares.length, series.shares, series.errors)) return 'series';
  if (correlation && !hold(floatCount(correlation.distances), correlation.values, correlation.errors))
    return 'correlation';
  if (!snapshots) return undefined;
  const { steps, size, sites } = snapshots;
  const isSound = steps.length === sites.length && sites.every((letters) => isPacked(letters, size, shares.length));
  return isSound ? undefined : 'snapshots';
}

export function detailOf(totals: Totals, steps: number, snapshots: number[], population: Population): Detail {
  const { series, correlation } = totals;
  const pictured = totals.snapshots.length > 0 && picturedOf(population);
  return {
    series: {
      steps: packFloats(seriesSteps(steps)),
      shares: packFloats(series.means),
      errors: packFloats(errorsOf(series)),
    },
    // One run among many has no error bar.
    ...(correlation.count > (totals.deterministic ? 0 : 1) && {
      correlation: {
        runs: correlation.count,
        distances: packFloats(correlatedDistances(population)),
        values: packFloats(correlation.means),
        errors: packFloats(errorsOf(correlation)),
      },
    }),
    ...(pictured && { snapshots: { steps: snapshots, ...pictured, sites: totals.snapshots } }),
  };
}

/** Means over the runs, and their standard errors, by strategy and then by step. */
export function seriesIn({
  series,
  shares,
}: Detailed): { steps: number[]; shares: number[][]; errors: number[][] } | undefined {
  if (!series) return undefined;
  const byStrategy = (text: string): number[][] => {
    const values = unpackFloats(text);
    return shares.map((_, strategy) => values.filter((_value, index) => index % shares.length === strategy));
  };
  return { steps: unpackFloats(series.steps), shares: byStrategy(series.shares), errors: byStrategy(series.errors) };
}

/** After the last step, over the `runs` that still had several strategies: see correlation.ts. */
export function correlationIn({
  correlation,
}: Detail): { runs: number; distances: number[]; values: number[]; errors: number[] } | undefined {
  if (!correlation) return undefined;
  const [distances, values, errors] = [correlation.distances, correlation.values, correlation.errors].map(unpackFloats);
  return { runs: correlation.runs, distances, values, errors };
}

/** Of the first run: the strategy of each pictured site, by its place in the game. See `Pictured` for `width`. */
export function snapshotsIn({ snapshots, shares }: Detailed): { step: number; sites: Uint8Array }[] {
  if (!snapshots) return [];
  return snapshots.sites.map((letters, index) => ({
    step: snapshots.steps[index],
    sites: unpackSites(letters, shares.length, new Uint8Array(snapshots.size)),
  }));
}
