import { randomBytes } from 'node:crypto';
import { access, constants, open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, writeError } from './errors';

export type Content = string | Uint8Array | Iterable<string> | AsyncIterable<Uint8Array>;

/** A hidden file beside `path`. */
export function companionOf(path: string, suffix: string): string {
  return join(dirname(path), `.${basename(path)}.${suffix}`);
}

/** The file itself when `path` is a link, so that every name of it shares one lock. */
export function resolveLinks(path: string): Promise<string> {
  return realpath(path).catch(() => path);
}

/** On Windows a virus scanner or an indexer may hold the target for a moment. */
async function replace(temporary: string, target: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(temporary, target);
    } catch (error) {
      if (attempt === 5 || !['EPERM', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
      await sleep(50 * attempt);
    }
  }
}

/**
 * Replaces a file with all of `content` or leaves it as it was, and throws a `WriteError`.
 * Not write-file-atomic: that ignores a short write, so on a full disk it puts half a file in place of a good one.
 */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  const target = await resolveLinks(path);
  const temporary = companionOf(target, `${randomBytes(4).toString('hex')}.tmp`);
  try {
    const existing = await stat(target).catch(() => undefined);
    if (existing) await access(target, constants.W_OK);
    const handle = await open(temporary, 'wx', existing?.mode);
    try {
      await writeFile(handle, content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await replace(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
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
