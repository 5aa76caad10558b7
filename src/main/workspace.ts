import { app, BrowserWindow } from 'electron';
import { EventEmitter } from 'node:events';
import { InputError } from '../engine/errors';
import type { EventChannel, PayloadOf } from '../preload/contract';
import { changeFor, updatesFor } from '../preload/updates';
import type { RunProgress } from '../project/runner/progress';
import type { ProjectSession } from '../project/session/session';
import type { SessionChange } from '../project/session/state';
import { Conversations } from './projects/conversations';
import { titleOf } from './projects/unsaved';
import { createWindow } from './window';

export const workspaceEvents = new EventEmitter<{
  created: [Workspace];
  /** Its project opened, changed or closed. */
  change: [Workspace];
  finished: [Workspace, RunProgress];
  preferences: [];
  recent: [];
}>();

/** A window, and the project that is open in it. */
export class Workspace {
  static all: Workspace[] = [];

  /** The one that the user is most likely looking at. */
  static current(): Workspace | undefined {
    return Workspace.all.find(({ window }) => window === BrowserWindow.getFocusedWindow()) ?? Workspace.all.at(-1);
  }

  readonly window = createWindow();
  readonly conversations = new Conversations();
  session?: ProjectSession;
  /** Whether the project is a new one that the user has done nothing to. */
  pristine = false;

  constructor() {
    Workspace.all.push(this);
    this.window.on('closed', () => (Workspace.all = Workspace.all.filter((other) => other !== this)));
    workspaceEvents.emit('created', this);
  }

  get isRunning(): boolean {
    return this.session?.status.state === 'running';
  }

  requireSession(): ProjectSession {
    if (!this.session) throw new InputError('No project is open in this window.');
    return this.session;
  }

  attach(session: ProjectSession | undefined): void {
    this.session = session;
    this.pristine = false;
    session?.onChange((change) => this.session === session && this.publish('change', change));
    session?.onFinished((progress) => workspaceEvents.emit('finished', this, progress));
    this.sendSnapshot();
  }

  sendSnapshot(): void {
    if (this.session) return this.publish('snapshot', changeFor(this.session.snapshot()));
    this.send('project.onUpdate', { type: 'closed' });
    this.announce(app.name);
  }

  send<Name extends EventChannel>(channel: Name, payload: PayloadOf<Name>): void {
    if (!this.window.isDestroyed() && !this.window.webContents.isCrashed()) {
      this.window.webContents.send(channel, payload);
    }
  }

  focus(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private publish(type: 'snapshot' | 'change', change: SessionChange): void {
    const title = titleOf(change.status.path);
    for (const update of updatesFor(type, change, title)) this.send('project.onUpdate', update);
    this.announce(`${title.name}${title.unsaved ? ' (not saved)' : ''} – ${app.name}`);
  }

  private announce(title: string): void {
    if (this.window.isDestroyed()) return;
    if (this.window.title !== title) this.window.title = title;
    workspaceEvents.emit('change', this);
  }
}
