import { z } from 'zod';
import { designSchema } from '../engine/experiment/schema';

/** What a panel shows. An experiment offers those that its question answers. */
export const PANEL_IDS = [
  'abundance',
  'fixation',
  'time',
  'threshold',
  'difference',
  'shares',
  'extinct',
  'course',
  'snapshots',
  'triangle',
  'correlation',
] as const;
export type PanelId = (typeof PANEL_IDS)[number];

/** `comparison` is 1/(2ζ(β)), the conjecture at α = ∞. The abundance panel draws `weak-selection` alone. */
export const THEORY_CURVES = ['conjecture', 'conjecture-limit', 'finite-size', 'weak-selection', 'comparison'] as const;
export type TheoryCurve = (typeof THEORY_CURVES)[number];

export const MARKERS = ['circle', 'square', 'triangle', 'diamond', 'down', 'left', 'right', 'star', 'none'] as const;
export type Marker = (typeof MARKERS)[number];

export const DASHES = ['solid', 'dashed', 'dotted', 'dash-dot', 'long-dash', 'dash-dot-dot', 'none'] as const;
export type Dash = (typeof DASHES)[number];

/** The colours of a heat map. */
export const RAMP_NAMES = ['viridis', 'magma', 'grey', 'cooperator', 'defector', 'strategies', 'purple-green'] as const;
export type RampName = (typeof RAMP_NAMES)[number];

export const LEGEND_PLACES = [
  'auto',
  'above',
  'right',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
  'none',
] as const;
export type LegendPlace = (typeof LEGEND_PLACES)[number];

export const SIZE_LIMITS = { min: 40, max: 400 } as const;
export const FONT_SIZE_LIMITS = { min: 5, max: 24 } as const;
export const MAX_LABEL_LENGTH = 200;
/** As many as there are dashes to tell their curves apart. */
export const MOST_POINTS_SHOWN = DASHES.length - 1;

const millimetres = z.number().min(SIZE_LIMITS.min).max(SIZE_LIMITS.max);
const label = z.string().max(MAX_LABEL_LENGTH);

const axisSchema = z.object({
  label: label.optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  log: z.boolean().optional(),
});

const panelSchema = z.object({
  hidden: z.boolean().optional(),
  /** The families of exponents drawn; all when absent. */
  families: z.array(designSchema.shape.families.element).optional(),
  theory: z.array(z.enum(THEORY_CURVES)).optional(),
  legend: z.enum(LEGEND_PLACES).optional(),
  x: axisSchema.optional(),
  y: axisSchema.optional(),
  /** The colour scale of a heat map. */
  colour: axisSchema.optional(),
  /** For snapshots, even steps along it take the place of the strategies' own colours. */
  ramp: z.enum(RAMP_NAMES).optional(),
  /** Thresholds of the donation game are drawn as benefit-to-cost ratios. */
  ratio: z.boolean().optional(),
  /** Which heat map to draw when the sweep holds several, by the id of its series. */
  slice: z.string().optional(),
  /** The points whose runs are drawn, each by its key or by some of the key's words: "game.b=1.5". */
  points: z.array(z.string()).max(MOST_POINTS_SHOWN).optional(),
  /** Which of the stored snapshots are drawn; all when absent. */
  steps: z.array(z.int().min(0)).optional(),
  /** Whether a time course has its measured steps tinted. It has when absent. */
  tinted: z.boolean().optional(),
});

const seriesSchema = z.object({
  hidden: z.boolean().optional(),
  label: label.optional(),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i)
    .optional(),
  marker: z.enum(MARKERS).optional(),
  dash: z.enum(DASHES).optional(),
});

/** How an experiment's figure looks. `{}` parses, and whatever is absent is chosen to suit the data. */
export const figureSettingsSchema = z.object({
  /** In millimetres, whatever the `unit` shown in the editor. */
  width: millimetres.optional(),
  height: millimetres.optional(),
  unit: z.enum(['mm', 'in']).optional(),
  font: z.enum(['sans', 'serif']).optional(),
  /** In points. */
  fontSize: z.number().min(FONT_SIZE_LIMITS.min).max(FONT_SIZE_LIMITS.max).optional(),
  arrangement: z.enum(['row', 'column']).optional(),
  panels: z.partialRecord(z.enum(PANEL_IDS), panelSchema).optional(),
  /** By the key of the series. */
  series: z.record(z.string(), seriesSchema).optional(),
  /** Ids of other experiments whose series are drawn too. */
  overlays: z.array(z.string()).default([]),
});

export type FigureSettings = z.output<typeof figureSettingsSchema>;
export type PanelSettings = z.output<typeof panelSchema>;
export type AxisSettings = z.output<typeof axisSchema>;
export type SeriesSettings = z.output<typeof seriesSchema>;
