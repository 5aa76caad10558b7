import { app, powerMonitor, type Event } from 'electron';
import type { ProjectSession } from '../../project/session/session';
import { Workspace, workspaceEvents } from '../workspace';
import { newUnsavedPath, titleOf } from './unsaved';

let exiting: Promise<void> | undefined;

/** What its own file does not take becomes an unsaved project. Those are kept, and offered at the next start. */
async function closeOrRescue(session: ProjectSession): Promise<void> {
  try {
    await session.close();
  } catch {
    await session.saveAs(await newUnsavedPath(`${titleOf(session.path).name} rescued`));
    await session.close();
  }
}

/** Nobody is there to answer a question. */
function saveAndExit(): void {
  const sessions = Workspace.all.flatMap(({ session }) => session ?? []);
  exiting ??= Promise.allSettled(sessions.map(closeOrRescue)).then(() => app.exit());
}

/** The system goes on once the app has exited. */
function delayShutdown(event?: Event): void {
  if (!Workspace.all.some(({ session }) => session)) return;
  event?.preventDefault();
  saveAndExit();
}

/** Saves every project when the system shuts down, the user logs out, or a signal ends the app. */
export function saveAtShutdown(): void {
  // Windows tells the windows, and emits no `before-quit`. Electron 33 has only the second event, which cannot delay it.
  workspaceEvents.on('created', ({ window }) => {
    window.on('query-session-end', delayShutdown).on('session-end', saveAndExit);
  });
  powerMonitor.on('shutdown', delayShutdown);
  // electron-store listens for these before Electron installs its own handler, which would ask questions. Node takes a
  // signal back only for a first listener.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(signal).on(signal, saveAndExit);
}
