import { app } from 'electron';
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { basename, dirname, join, parse } from 'node:path';
import type { ProjectTitle } from '../../preload/updates';
import { PROJECT_EXTENSION } from '../../project/project';

// A project that the user has not saved is an ordinary file in a folder of its own, so it is autosaved like any other.

const FOLDER = 'unsaved-projects';
const root = (): string => join(app.getPath('userData'), FOLDER);

export function titleOf(path: string): ProjectTitle {
  return { name: parse(path).name, unsaved: dirname(dirname(path)) === root() };
}

export async function newUnsavedPath(name: string): Promise<string> {
  await mkdir(root(), { recursive: true });
  return join(await mkdtemp(join(root(), 'project-')), `${basename(name)}.${PROJECT_EXTENSION}`);
}

export async function unsavedPaths(): Promise<string[]> {
  const names = await readdir(root(), { recursive: true }).catch(() => []);
  return names.filter((name) => name.endsWith(`.${PROJECT_EXTENSION}`)).map((name) => join(root(), name));
}

/** Does nothing to a file of the user's. */
export async function discardIfUnsaved(path: string): Promise<void> {
  if (!titleOf(path).unsaved) return;
  // A virus scanner may hold the file. What stays is offered again, which is better than a window that cannot close.
  await rm(dirname(path), { recursive: true, force: true, maxRetries: 5 }).catch((error) => console.error(error));
}
