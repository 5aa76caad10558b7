import { z } from 'zod';

/** How an experiment's figures look. Every field has a default, so `{}` parses. */
export const figureSettingsSchema = z.object({
  /** Ids of other experiments whose series are drawn too. */
  overlays: z.array(z.string()).default([]),
});

export type FigureSettings = z.output<typeof figureSettingsSchema>;
