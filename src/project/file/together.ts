import { mkdir, rename, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join, resolve, toNamespacedPath } from 'node:path';
import { discard, resolveLinks, temporaryBeside, writeBeside, type Content } from './atomic';
import { writeError } from './errors';
import { BRIEF_HOLD_MS, whileHeld } from './held';

export type NamedContent = [name: string, content: Content];

const move = (from: string, to: string): Promise<void> => whileHeld(BRIEF_HOLD_MS, () => rename(from, to));

/** Removes `folder` and its parents up to `firstMade`, as far as they are empty. */
async function unmake(folder: string, firstMade: string): Promise<void> {
  await rmdir(folder);
  if (toNamespacedPath(folder) !== toNamespacedPath(firstMade)) await unmake(dirname(folder), firstMade);
}

/**
 * Writes all of the files into a folder and gives their paths, or leaves the folder as it was and throws a `WriteError`.
 * Every old file steps aside before the first new one takes its name, so not even a crash leaves old beside new.
 */
export async function writeTogether(folder: string, files: NamedContent[]): Promise<string[]> {
  const undo: (() => Promise<void>)[] = [];
  const written: { path: string; target: string; fresh: string }[] = [];
  const replaced: string[] = [];
  let current = folder;
  try {
    const firstMade = await mkdir(resolve(folder), { recursive: true });
    if (firstMade) undo.push(() => unmake(resolve(folder), firstMade));
    for (const [name, content] of files) {
      current = join(folder, name);
      const target = await resolveLinks(current);
      const fresh = await writeBeside(target, content);
      undo.push(() => rm(fresh, { force: true }));
      written.push({ path: current, target, fresh });
    }
    for (const { path, target } of written) {
      current = path;
      if (!(await stat(target).catch(() => undefined))) continue;
      const aside = temporaryBeside(target);
      await move(target, aside);
      undo.push(() => move(aside, target));
      replaced.push(aside);
    }
    for (const { path, target, fresh } of written) {
      current = path;
      await move(fresh, target);
      undo.push(() => rm(target));
    }
  } catch (error) {
    for (const step of undo.reverse()) await step().catch(() => undefined);
    throw writeError(current, error);
  }
  await Promise.all(replaced.map(discard));
  return written.map(({ path }) => path);
}
