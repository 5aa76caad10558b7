import { z } from 'zod';
import { numberFor } from '../../engine/experiment/number-schema';
import { playShape } from '../../engine/experiment/play';
import { byParameter, designSchema } from '../../engine/experiment/schema';
import { MAX_LIVE_SITES, MAX_TRACKED_SITES } from '../../engine/live/limits';
import type { Advanced } from '../../engine/live/population';
import { MAX_STRATEGIES, RULE_KINDS } from '../../engine/model/model';
import { LiveProcess } from '../live-process';
import { handle } from './handle';

const modelSchema = z.object({
  structure: designSchema.shape.structure,
  game: designSchema.shape.game,
  rule: z.enum(RULE_KINDS),
  ...playShape,
  values: byParameter(numberFor),
  seedName: z.string().max(100),
});

const advanceSchema = z.object({
  sites: z
    .instanceof(Uint8Array)
    .refine((sites) => sites.length <= MAX_LIVE_SITES && sites.every((site) => site < MAX_STRATEGIES)),
  frames: z.int().min(0).max(1000),
  stride: z.int().min(1),
  tracked: z.object({ first: z.int().min(0), count: z.int().min(1).max(MAX_TRACKED_SITES) }),
  inspect: z.int().min(0).optional(),
});

export function registerLive(): void {
  handle('live.load', z.tuple([modelSchema]), (workspace, model) => LiveProcess.of(workspace).load(model));
  handle('live.advance', z.tuple([advanceSchema]), async (workspace, advance) => {
    return (await LiveProcess.of(workspace).request({ advance })) as Advanced;
  });
  handle('live.close', z.tuple([]), (workspace) => LiveProcess.close(workspace));
}
