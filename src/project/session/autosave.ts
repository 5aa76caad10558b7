import { resolve } from 'node:path';
import { messageOf } from '../../engine/errors';
import { resolveLinks } from '../file/atomic';
import { isHeld } from '../file/errors';
import { LASTING_HOLD_MS } from '../file/held';
import { createProjectFile, type ProjectFile } from '../file/project-file';
import type { Project } from '../project';
import { serially } from './serial';

const EDIT_DELAY_MS = 300;
/** A large project is saved less often during a run, so that writing it takes little from the workers. */
const RUN_DELAY_MS = { least: 2500, most: 5000, perWrite: 10 };

/** Keeps a file in step with a project, and keeps trying when it cannot. */
export class Autosave {
  /** Null also while a hold by another program may yet pass. */
  error: string | null = null;
  private heldSince?: number;
  private readonly inTurn = serially();
  private dirty = false;
  private closed = false;
  private timer?: NodeJS.Timeout;
  private dueAt = Infinity;
  private writeMs = 0;

  constructor(
    private file: ProjectFile,
    private readonly project: Project,
    private readonly onStatus: () => void,
  ) {}

  get path(): string {
    return this.file.path;
  }

  get isHeld(): boolean {
    return this.heldSince !== undefined;
  }

  schedule(cause: 'edit' | 'run'): void {
    const { least, most, perWrite } = RUN_DELAY_MS;
    const delay = cause === 'edit' ? EDIT_DELAY_MS : Math.min(Math.max(least, perWrite * this.writeMs), most);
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
      this.report(error);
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
      const started = performance.now();
      await write();
      this.writeMs = performance.now() - started;
    } catch (error) {
      if (wasDirty) this.schedule('run');
      throw error;
    }
    this.report(undefined);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
  }

  private report(failure: unknown): void {
    const wasHeld = this.isHeld;
    this.heldSince = isHeld(failure) ? (this.heldSince ?? performance.now()) : undefined;
    const mayPass = performance.now() - (this.heldSince ?? -Infinity) < LASTING_HOLD_MS;
    const error = failure === undefined || mayPass ? null : messageOf(failure);
    if (error === this.error && this.isHeld === wasHeld) return;
    this.error = error;
    this.onStatus();
  }
}
