import { randomUUID } from 'node:crypto';
import { readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { companionOf } from './atomic';
import { codeOf, OpenError, writeError } from './errors';

const HEARTBEAT_MS = 5000;
/** A lock not touched for this long is dead, wherever its owner ran and whoever has its process id now. */
export const STALE_LOCK_MS = 45_000;

const ownerSchema = z.object({ pid: z.int().positive(), host: z.string(), token: z.string() });
type Owner = z.output<typeof ownerSchema>;

const tokensOfThisProcess = new Set<string>();

export async function isProcessAlive(pid: number): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
  // A killed process that nobody has waited for still answers; Linux marks it Z.
  return !/\) Z /.test(await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => ''));
}

/**
 * Keeps other programs from writing a project. It names its owner, so that after a crash it clears at once; a lock
 * that only ages, as in proper-lockfile, would refuse the first attempt to resume.
 */
export class ProjectLock {
  private readonly file: string;
  private readonly owner: Owner = { pid: process.pid, host: hostname(), token: randomUUID() };
  private heartbeat?: NodeJS.Timeout;

  constructor(private readonly path: string) {
    this.file = companionOf(path, 'lock');
  }

  /** Takes the lock, or confirms it: another program may have taken it while this computer slept. */
  async hold(): Promise<void> {
    for (let attempt = 1; !(await this.create()); attempt++) {
      const owner = await this.readOwner();
      if (owner?.token === this.owner.token) return;
      if (owner && (await this.isLive(owner))) throw this.refusal(owner);
      // A lock with no owner in it may be one that is just being written.
      if (!owner && attempt === 1) await sleep(200);
      else if (attempt > 5) throw writeError(this.file, new Error('it is a lock that does not clear'));
      else await rm(this.file, { force: true }).catch((error) => Promise.reject(writeError(this.path, error)));
    }
    tokensOfThisProcess.add(this.owner.token);
    this.heartbeat ??= setInterval(() => void this.touch(), HEARTBEAT_MS).unref();
  }

  async release(): Promise<void> {
    clearInterval(this.heartbeat);
    this.heartbeat = undefined;
    if (await this.isOurs()) await rm(this.file, { force: true }).catch(() => undefined);
    tokensOfThisProcess.delete(this.owner.token);
  }

  private async create(): Promise<boolean> {
    try {
      await writeFile(this.file, JSON.stringify(this.owner), { flag: 'wx' });
      return true;
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      // A full disk leaves the lock made but empty.
      if (!(await this.readOwner())) await rm(this.file, { force: true }).catch(() => undefined);
      throw writeError(this.path, error);
    }
  }

  private async readOwner(): Promise<Owner | undefined> {
    try {
      return ownerSchema.parse(JSON.parse(await readFile(this.file, 'utf8')));
    } catch {
      return undefined;
    }
  }

  private async isOurs(): Promise<boolean> {
    return (await this.readOwner())?.token === this.owner.token;
  }

  private async isLive({ pid, host, token }: Owner): Promise<boolean> {
    if (host === this.owner.host && pid === process.pid) return tokensOfThisProcess.has(token);
    const touched = (await stat(this.file).catch(() => undefined))?.mtimeMs ?? 0;
    if (Date.now() - touched > STALE_LOCK_MS) return false;
    return host !== this.owner.host || isProcessAlive(pid);
  }

  private async touch(): Promise<void> {
    if (await this.isOurs()) await utimes(this.file, new Date(), new Date()).catch(() => undefined);
  }

  private refusal({ pid, host }: Owner): OpenError {
    const where = host === this.owner.host ? `process ${pid}` : `on the computer ${host}`;
    return new OpenError(
      'locked',
      `“${basename(this.path)}” is in use by another Ringside window or command (${where}): close it there first, or work on a copy.`,
    );
  }
}
