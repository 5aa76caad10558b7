import type { EventChannel, PayloadOf } from '../preload/contract';
import { createWindow } from './window';

/** A window, and the project that is open in it. */
export class Workspace {
  static all: Workspace[] = [];

  readonly window = createWindow();

  constructor() {
    Workspace.all.push(this);
    this.window.on('closed', () => (Workspace.all = Workspace.all.filter((other) => other !== this)));
  }

  send<Name extends EventChannel>(channel: Name, payload: PayloadOf<Name>): void {
    if (!this.window.isDestroyed() && !this.window.webContents.isCrashed()) {
      this.window.webContents.send(channel, payload);
    }
  }
}
