import { createHash, subtle } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { MAX_FILE_BYTES } from '../limits';
import type { Project } from '../project';
import { removeLeftovers, resolveLinks, writeAtomically } from './atomic';
import { writeBackup } from './backup';
import { writeError, WriteError } from './errors';
import { projectChunks } from './format';
import { ProjectLock } from './lock';
import { readBytes, readProject } from './read';

const BACKUP_INTERVAL_MS = 60_000;

/** On another thread. */
async function hashOf(bytes: Uint8Array): Promise<string> {
  return Buffer.from(await subtle.digest('SHA-1', bytes)).toString('hex');
}

/** A project on disk, held under its lock. Calls must not overlap. */
export class ProjectFile {
  /** The file as it was last read or written here. The hash is consulted only when the cheap stamp differs. */
  private known?: { stamp?: string; hash: string };
  private backedUpAt = -Infinity;
  private backupIsBehind = false;

  private constructor(
    readonly path: string,
    private readonly lock: ProjectLock,
    private readonly keepsBackup: boolean,
  ) {}

  /** Where nothing can be written, this goes without the lock: the project still opens, and `write` says why it fails. */
  static async claim(path: string, keepsBackup = true): Promise<ProjectFile> {
    const target = await resolveLinks(resolve(path));
    const lock = new ProjectLock(target);
    try {
      await lock.hold();
      await removeLeftovers(target).catch(() => undefined);
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
    }
    return new ProjectFile(resolve(path), lock, keepsBackup);
  }

  async read(): Promise<Project> {
    const stamp = await this.stamp();
    const bytes = await readBytes(this.path);
    const [hash, project] = await Promise.all([hashOf(bytes), readProject(this.path, bytes)]);
    this.known = { stamp, hash };
    return project;
  }

  /** Lets the next write replace whatever is in the file. */
  allowOverwrite(): void {
    this.known = undefined;
  }

  async write(project: Project): Promise<void> {
    await this.lock.hold();
    await this.checkUnchanged();
    const hash = createHash('sha1');
    function* measured(chunks: Iterable<string>): Generator<string> {
      let bytes = 0;
      for (const chunk of chunks) {
        hash.update(chunk);
        bytes += Buffer.byteLength(chunk);
        if (bytes > MAX_FILE_BYTES) {
          throw new WriteError(
            `The project has outgrown the limit of ${MAX_FILE_BYTES / 1e6} MB: delete an experiment or a network.`,
          );
        }
        yield chunk;
      }
    }
    await writeAtomically(this.path, measured(projectChunks(project)));
    this.known = { stamp: await this.stamp(), hash: hash.digest('hex') };
    this.backupIsBehind = this.keepsBackup;
    if (performance.now() - this.backedUpAt > BACKUP_INTERVAL_MS) await this.backUp();
  }

  async close(): Promise<void> {
    if (this.known?.stamp === (await this.stamp())) await this.backUp();
    await this.lock.release();
  }

  private async stamp(): Promise<string | undefined> {
    const stats = await stat(this.path).catch(() => undefined);
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
  }

  private async checkUnchanged(): Promise<void> {
    const stamp = await this.stamp();
    if (!this.known || stamp === undefined || stamp === this.known.stamp) return;
    const bytes = await readFile(this.path).catch((error: unknown) => Promise.reject(writeError(this.path, error)));
    if ((await hashOf(bytes)) === this.known.hash) return;
    throw new WriteError(
      `Another program has changed “${basename(this.path)}” since it was opened here, so it was not overwritten. Save under another name.`,
    );
  }

  private async backUp(): Promise<void> {
    if (!this.backupIsBehind) return;
    try {
      await writeBackup(this.path);
      this.backupIsBehind = false;
      this.backedUpAt = performance.now();
    } catch {
      // The project itself is saved, and the next save tries the backup again.
    }
  }
}

/** Reads a project under its lock, and gives the lock up if that fails. */
export async function openProjectFile(path: string, keepsBackup?: boolean): Promise<[ProjectFile, Project]> {
  const file = await ProjectFile.claim(path, keepsBackup);
  try {
    return [file, await file.read()];
  } catch (error) {
    await file.close();
    throw error;
  }
}

/** Writes a project, over any file that no other program holds, and keeps the lock. */
export async function createProjectFile(path: string, project: Project, keepsBackup?: boolean): Promise<ProjectFile> {
  const file = await ProjectFile.claim(path, keepsBackup);
  try {
    await file.write(project);
    return file;
  } catch (error) {
    await file.close();
    throw error;
  }
}
