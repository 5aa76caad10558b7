import { z } from 'zod';
import { designSchema } from '../../engine/experiment/schema';
import { idSchema as id, nameSchema as name, networkSchema, notesSchema } from '../fields';
import { figureSettingsSchema } from '../figure-settings';

const index = z.int().min(0);

/** Everything that a user can do to an open project. `add`, `duplicate`, `undo` and `add-network` answer with an id. */
export const commandSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('add'),
    name,
    design: designSchema,
    notes: notesSchema.optional(),
    figure: figureSettingsSchema.optional(),
  }),
  z.object({ type: z.literal('rename'), id, name }),
  z.object({ type: z.literal('set-notes'), id, notes: notesSchema }),
  z.object({ type: z.literal('set-figure'), id, figure: figureSettingsSchema }),
  /** Refused if the experiment has results and the model changes: send `duplicate` with the new design instead. */
  z.object({ type: z.literal('set-design'), id, design: designSchema }),
  /** As `set-design`, for a design that leaves out points: their results are dropped, and the others kept. */
  z.object({ type: z.literal('trim-design'), id, design: designSchema }),
  /** The copy keeps those results that hold for its design. */
  z.object({ type: z.literal('duplicate'), id, name: name.optional(), design: designSchema.optional() }),
  z.object({ type: z.literal('move'), id, index }),
  z.object({ type: z.literal('delete'), id }),
  z.object({ type: z.literal('clear-results'), id }),
  /** Removes the results whose error bar is in doubt, so that `run` does them again. */
  z.object({ type: z.literal('clear-doubtful'), id }),
  /** Takes back the latest `delete`, `clear-results`, `clear-doubtful` or `trim-design`. */
  z.object({ type: z.literal('undo') }),
  z.object({ type: z.literal('add-network'), id: id.optional(), network: networkSchema }),
  z.object({ type: z.literal('remove-network'), id }),
  /** Adds experiments to the end of the queue and starts it. Tasks that had failed are tried again. */
  z.object({
    type: z.literal('run'),
    ids: z.array(id),
    /** By id: a pilot's forecast of the time left on one core, from which the run's own forecast starts. */
    seconds: z.record(id, z.number().min(0)).optional(),
  }),
  z.object({ type: z.literal('move-in-queue'), id, index }),
  z.object({ type: z.literal('dequeue'), id }),
  z.object({ type: z.literal('pause') }),
  z.object({ type: z.literal('resume') }),
  /** Empties the queue. Results and checkpoints stay, so `run` goes on from here. */
  z.object({ type: z.literal('stop') }),
]);

export type Command = z.output<typeof commandSchema>;
export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>;
