import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../engine/errors';
import { companionOf, resolveLinks, writeAtomically } from './atomic';
import { ProjectLock } from './lock';
import { backupOf, soundBackupTime } from './read';

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path, { highWaterMark: 1 << 20 });
}

export function writeBackup(path: string): Promise<void> {
  return writeAtomically(backupOf(path), bytesOf(path));
}

/** Puts the backup in a project's place. The file that was there is kept, under the name that this returns. */
export async function restoreBackup(path: string): Promise<string | undefined> {
  if (!(await soundBackupTime(path))) throw new InputError(`“${path}” has no backup that can be opened.`);
  const lock = new ProjectLock(await resolveLinks(path));
  await lock.hold();
  try {
    let kept: string | undefined;
    if (existsSync(path)) {
      kept = `${path}.damaged`;
      for (let count = 2; existsSync(kept); count++) kept = `${path}.damaged-${count}`;
      await writeAtomically(kept, bytesOf(path));
    }
    await writeAtomically(path, bytesOf(backupOf(path)));
    return kept;
  } finally {
    await lock.release();
  }
}

/** Where an export may put its copy of a project: over an earlier copy, but never over one that has been worked in. */
export function copyPathIn(folder: string): string {
  for (let count = 1; ; count++) {
    const path = join(folder, `project${count > 1 ? `-${count}` : ''}.ringside`);
    if (!existsSync(backupOf(path)) && !existsSync(companionOf(path, 'lock'))) return path;
  }
}
