import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { messageOf } from '../../engine/errors';
import { decodeText } from '../input/decode';
import { MAX_FILE_BYTES } from '../limits';
import type { Project } from '../project';
import { causeOf, codeOf, OpenError } from './errors';
import { escapedJson } from './escaped-json';
import { BRIEF_HOLD_MS, whileHeld } from './held';
import { parseProject } from './parse';

export function backupOf(path: string): string {
  return `${path}.bak`;
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new OpenError('unreadable', `“${path}” is a folder or a device, not a project file.`);
    if (stats.size > MAX_FILE_BYTES)
      throw new OpenError(
        'too-large',
        `“${path}” is larger than the ${MAX_FILE_BYTES / 1e6} MB that a project can be.`,
      );
    return await whileHeld(BRIEF_HOLD_MS, () => readFile(path));
  } catch (error) {
    if (error instanceof OpenError) throw error;
    if (codeOf(error) === 'ENOENT')
      throw new OpenError('missing', `There is no file “${path}”: it may have been moved, renamed or deleted.`);
    throw new OpenError('unreadable', `“${path}” could not be read: ${causeOf(error)}.`);
  }
}

function parseBytes(bytes: Uint8Array, path: string): Project {
  let text: string;
  try {
    text = escapedJson(bytes) ?? decodeText(bytes);
  } catch (error) {
    throw new OpenError('damaged', `“${basename(path)}” is damaged or is not a Ringside project. ${messageOf(error)}`);
  }
  return parseProject(text, basename(path));
}

/** When the backup of a project was written, if it has one that opens. */
export async function soundBackupTime(path: string): Promise<Date | undefined> {
  try {
    parseBytes(await readBytes(backupOf(path)), path);
    return (await stat(backupOf(path))).mtime;
  } catch {
    return undefined;
  }
}

/** Reads a project without locking it: a save replaces the file whole, so a reader never sees half of one. */
export async function readProject(path: string, bytes?: Uint8Array): Promise<Project> {
  try {
    return parseBytes(bytes ?? (await readBytes(path)), path);
  } catch (error) {
    if (!(error instanceof OpenError) || !['damaged', 'invalid'].includes(error.problem)) throw error;
    throw new OpenError(error.problem, error.message, await soundBackupTime(path));
  }
}
