import { randomBytes } from 'node:crypto';
import { access, constants, open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { writeError } from './errors';
import { whileHeld } from './held';

/** Short, since a save holds up edits. Whoever can wait longer tries the whole write again. */
const REPLACE_MS = 1000;

export type Content = string | Uint8Array | Iterable<string> | AsyncIterable<Uint8Array>;

/** A hidden file beside `path`. */
export function companionOf(path: string, suffix: string): string {
  return join(dirname(path), `.${basename(path)}.${suffix}`);
}

/** The file itself when `path` is a link, so that every name of it shares one lock. */
export function resolveLinks(path: string): Promise<string> {
  return realpath(path).catch(() => path);
}

export function temporaryBeside(target: string): string {
  return companionOf(target, `${randomBytes(4).toString('hex')}.tmp`);
}

/** Removes a temporary file if it can. */
export function discard(temporary: string): Promise<void> {
  return rm(temporary, { force: true }).catch(() => undefined);
}

/** Writes a temporary file that is fit to take the place of `target`, and gives its path. */
export async function writeBeside(target: string, content: Content): Promise<string> {
  const existing = await stat(target).catch(() => undefined);
  if (existing?.isDirectory()) throw Object.assign(new Error(`${target} is a folder.`), { code: 'EISDIR' });
  if (existing) await access(target, constants.W_OK);
  const temporary = temporaryBeside(target);
  const handle = await open(temporary, 'wx', existing?.mode);
  try {
    try {
      await writeFile(handle, content);
      await handle.sync();
    } finally {
      await handle.close();
    }
  } catch (error) {
    await discard(temporary);
    throw error;
  }
  return temporary;
}

/**
 * Replaces a file with all of `content` or leaves it as it was, and throws a `WriteError`.
 * Not write-file-atomic: that ignores a short write, so on a full disk it puts half a file in place of a good one.
 */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  const target = await resolveLinks(path);
  try {
    const temporary = await writeBeside(target, content);
    await whileHeld(REPLACE_MS, () => rename(temporary, target)).catch(async (error: unknown) => {
      await discard(temporary);
      throw error;
    });
  } catch (error) {
    throw writeError(path, error);
  }
}

/** Removes what a crash during a write left beside a file and its backup. Only the holder of its lock may call this. */
export async function removeLeftovers(path: string): Promise<void> {
  const prefix = `.${basename(path)}.`;
  for (const name of await readdir(dirname(path))) {
    if (name.startsWith(prefix) && /^(bak\.)?[0-9a-f]{8}\.tmp$/.test(name.slice(prefix.length)))
      await rm(join(dirname(path), name), { force: true });
  }
}
