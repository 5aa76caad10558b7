import { resolve } from 'node:path';
import { resolveLinks } from '../file/atomic';
import { messageOf } from '../file/errors';
import { createProjectFile, type ProjectFile } from '../file/project-file';
import type { Project } from '../project';
import { serially } from './serial';

/** How long a change may wait to be written. */
export const SAVE_DELAY_MS = { edit: 300, run: 2500 };

/** Keeps a file in step with a project, and keeps trying when it cannot. */
export class Autosave {
  error: string | null = null;
  private readonly inTurn = serially();
  private dirty = false;
  private closed = false;
  private timer?: NodeJS.Timeout;
  private dueAt = Infinity;

  constructor(
    private file: ProjectFile,
    private readonly project: Project,
    private readonly onStatus: () => void,
  ) {}

  get path(): string {
    return this.file.path;
  }

  schedule(delay: number): void {
    this.dirty = true;
    if (this.closed || performance.now() + delay >= this.dueAt) return;
    this.cancel();
    this.dueAt = performance.now() + delay;
    // A failure is in `error`.
    this.timer = setTimeout(() => void this.flush().catch(() => undefined), delay);
  }

  flush(): Promise<void> {
    this.cancel();
    return this.inTurn(async () => {
      if (!this.dirty || this.closed) return;
      await this.writing(() => this.file.write(this.project));
    }).catch((error: unknown) => {
      this.report(messageOf(error));
      throw error;
    });
  }

  /** Goes on in another file. If that cannot be written, nothing changes. */
  moveTo(path: string): Promise<void> {
    return this.inTurn(async () => {
      const old = this.file;
      if ((await resolveLinks(resolve(path))) === (await resolveLinks(old.path))) {
        old.allowOverwrite();
        return this.writing(() => old.write(this.project));
      }
      await this.writing(async () => void (this.file = await createProjectFile(path, this.project)));
      await old.close();
      this.onStatus();
    });
  }

  close(): Promise<void> {
    this.closed = true;
    this.cancel();
    return this.inTurn(() => this.file.close());
  }

  private async writing(write: () => Promise<void>): Promise<void> {
    const wasDirty = this.dirty;
    this.dirty = false;
    try {
      await write();
    } catch (error) {
      if (wasDirty) this.schedule(SAVE_DELAY_MS.run);
      throw error;
    }
    this.report(null);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
  }

  private report(error: string | null): void {
    if (error === this.error) return;
    this.error = error;
    this.onStatus();
  }
}
