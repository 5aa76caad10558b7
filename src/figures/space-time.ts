import { z } from 'zod';
import { literal } from '../project/export/markup';
import { MAX_LABEL_LENGTH } from '../project/figure-settings';
import { COLUMN_WIDTHS, pageFor } from './describe';
import type { Figure, LegendEntry } from './description';
import { heading } from './panels/legend-entries';

const MAX_CELLS = 16_000_000;
/** Dark against light, so that the domains show in greyscale. */
export const STRATEGY_COLOURS = ['#f3d9a4', '#1f5f94'] as const;

export const spaceTimeSchema = z
  .object({
    sites: z.int().min(1),
    /** Row after row, oldest first; 1 is a cooperator. */
    rows: z.instanceof(Uint8Array),
    firstStep: z.number().min(0),
    stepsPerRow: z.number().positive(),
    /** The parameters, as plain text. */
    caption: z.string().max(5 * MAX_LABEL_LENGTH),
  })
  .refine(({ sites, rows }) => rows.length >= sites && rows.length % sites === 0, 'The diagram needs whole rows')
  .refine(({ rows }) => rows.length <= MAX_CELLS, 'The diagram is too large');

export type SpaceTime = z.output<typeof spaceTimeSchema>;

/** Breaks after a comma or semicolon where it can, into lines that fit two columns. */
function linesOf(caption: string): string[] {
  return caption.match(/\S.{0,109}(?:[,;](?= )|$)|\S.{0,109}/g) ?? [];
}

/** Sites against time. `backdrop` is the picture of the rows, with time running to the right and site 0 at the foot. */
export function spaceTimeFigure(diagram: SpaceTime, backdrop: CanvasImageSource): Figure {
  const { sites, rows, firstStep, stepsPerRow, caption } = diagram;
  const legend: LegendEntry[] = [
    { label: 'Cooperator', sample: { kind: 'patch', colour: STRATEGY_COLOURS[1] } },
    { label: 'Defector', sample: { kind: 'patch', colour: STRATEGY_COLOURS[0] } },
    ...linesOf(caption).map((line) => heading(literal(line))),
  ];
  const x = { label: 'Time (steps)', min: firstStep, max: firstStep + (rows.length / sites) * stepsPerRow, log: false };
  const y = { label: 'Site', min: -0.5, max: sites - 0.5, log: false, whole: true };
  return {
    ...pageFor({ overlays: [], width: COLUMN_WIDTHS.two, height: 70 }, 1),
    title: 'Space-time diagram',
    panels: [
      { id: 'space-time', x, y, series: [], bands: [], guides: [], backdrop, legend, legendPlace: 'above', caption },
    ],
  };
}
