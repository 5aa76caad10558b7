import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { messageOf } from '../engine/errors';
import { isHeld, WriteError } from '../project/file/errors';
import { LASTING_HOLD_MS, whileHeld } from '../project/file/held';
import type { ProjectSession } from '../project/session/session';
import { note } from './output';

const heldText = (path: string): string => `“${basename(path)}” is open in another program`;

/** Makes a write wait until other programs have let go of the file, and says so once. */
export function whenFree(path: string, write: () => Promise<void>, mayWait = () => true): Promise<void> {
  let told = false;
  return whileHeld(LASTING_HOLD_MS, write, () => {
    if (!mayWait()) return false;
    if (!told) note(`${heldText(path)}: waiting up to ${LASTING_HOLD_MS / 1000} seconds to save.`);
    return (told = true);
  });
}

/** Throws if the file cannot be written, unless it is merely held: the session then goes on trying. */
export function saveUnlessHeld(session: ProjectSession): Promise<void> {
  return session.save().catch((error: unknown) => (isHeld(error) ? undefined : Promise.reject(error)));
}

/** Says when the file is held and when it is free again. Gives the cause once saving fails in a way that will not pass. */
export function watchSaving(session: ProjectSession): Promise<string> {
  const watched = session.path;
  let told = '';
  return new Promise((resolve) =>
    session.onChange(({ status: { path, fileHeld, saveError } }) => {
      if (path !== watched) return;
      // One failed write may be a passing fault of a network disk.
      if (saveError && !fileHeld) return void saveUnlessHeld(session).catch((error) => resolve(messageOf(error)));
      const advice = saveError
        ? 'Close it there: the run goes on, but is not being saved.'
        : 'The run goes on, and is saved when the file is free.';
      const text = fileHeld ? `${heldText(path)}. ${advice}` : '';
      if (text !== told) note(text || `“${basename(path)}” is free again, and saved.`);
      told = text;
    }),
  );
}

/** If the file cannot be written, the work goes to the system's temporary folder rather than being lost. */
export async function closeOrRescue(session: ProjectSession, mayWait: () => boolean): Promise<void> {
  try {
    await whenFree(session.path, () => session.close(), mayWait);
  } catch (error) {
    let advice = 'The file is as it was last saved; go on with “ringside run FILE --output ANOTHER-FILE”.';
    try {
      await session.saveAs(join(await mkdtemp(join(tmpdir(), 'ringside-')), basename(session.path)));
      advice = `The work so far is in “${session.path}”: move that file to a safe place and run it again.`;
    } catch {
      // The first failure is the one to report.
    }
    await session.close({ discard: true });
    throw new WriteError(`${messageOf(error)} ${advice}`);
  }
}
