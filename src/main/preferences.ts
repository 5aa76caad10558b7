import Store from 'electron-store';
import { z } from 'zod';
import type { Preferences } from '../preload/api/preferences';

export const preferencesSchema = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  workers: z.int().min(1).max(1024).nullable(),
  exportFormat: z.enum(['png', 'svg', 'pdf']),
  exportDpi: z.literal([300, 600, 1200]),
  csvDialect: z.enum(['comma', 'semicolon']),
}) satisfies z.ZodType<Preferences>;

const { shape } = preferencesSchema;

/** A value that is missing or unreadable falls back to its default, and leaves the others as they are. */
const storedSchema = z.object({
  theme: shape.theme.catch('system'),
  workers: shape.workers.catch(null),
  exportFormat: shape.exportFormat.catch('pdf'),
  exportDpi: shape.exportDpi.catch(600),
  csvDialect: shape.csvDialect.catch('comma'),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() })
    .optional()
    .catch(undefined),
  lastFolder: z.string().optional().catch(undefined),
  recentProjects: z.array(z.object({ path: z.string(), summary: z.string(), usedAt: z.number() })).catch([]),
});
type Stored = z.output<typeof storedSchema>;

const openStore = (): Store => new Store({ name: 'preferences', clearInvalidConfig: true });

let stored: Stored | undefined;

export function remembered(): Stored {
  try {
    stored ??= storedSchema.parse(openStore().store);
  } catch (error) {
    console.error('Preferences could not be read.', error);
    stored = storedSchema.parse({});
  }
  return stored;
}

/** On a full disk the change still holds until the app closes: a preference must never get in the way of a rescue. */
export function remember(changes: Partial<Stored>): void {
  stored = { ...remembered(), ...changes };
  try {
    openStore().set(changes);
  } catch (error) {
    console.error('Preferences could not be saved.', error);
  }
}

export function preferences(): Preferences {
  return z.object(shape).parse(remembered());
}
