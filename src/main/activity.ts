import { Notification, powerSaveBlocker } from 'electron';
import type { RunProgress } from '../project/runner/progress';
import { counted } from '../project/wording';
import { workersEach } from './pool';
import { noteRecent } from './projects/recent';
import { titleOf } from './projects/unsaved';
import { Workspace, workspaceEvents } from './workspace';

/** Nobody walks away from a shorter run. */
const LONG_RUN_MS = 30_000;

const startTimes = new WeakMap<Workspace, number>();
let sleepBlocker: number | undefined;
/** Held so that it is not collected, with its click handler, while it is shown. */
let notification: Notification | undefined;

function blockSleep(block: boolean): void {
  if (block) {
    sleepBlocker ??= powerSaveBlocker.start('prevent-app-suspension');
  } else if (sleepBlocker !== undefined) {
    powerSaveBlocker.stop(sleepBlocker);
    sleepBlocker = undefined;
  }
}

function shareCores(): void {
  const workers = workersEach(Workspace.all.filter(({ isRunning }) => isRunning).length);
  for (const { session } of Workspace.all)
    if (session && session.status.workers !== workers) session.setWorkers(workers);
}

function showProgress({ window, session }: Workspace): void {
  const status = session?.status;
  if (!status?.progress) window.setProgressBar(-1);
  else window.setProgressBar(status.progress.fraction, { mode: status.state === 'paused' ? 'paused' : 'normal' });
}

/** Bounces the Dock icon, or flashes the taskbar button, until the user comes back. */
function askForAttention({ window }: Workspace): void {
  if (window.isDestroyed() || window.isFocused()) return;
  window.flashFrame(true);
  window.once('focus', () => window.flashFrame(false));
}

function notify(workspace: Workspace, { done, failed }: RunProgress): void {
  const { name } = titleOf(workspace.requireSession().path);
  const body = `${counted(done, 'point')} done${failed > 0 ? `, ${failed} failed` : ''}.`;
  notification = new Notification({ title: `“${name}” has finished`, body });
  notification.on('click', () => workspace.window.isDestroyed() || workspace.focus());
  // macOS shows the notifications of signed apps only.
  notification.on('failed', () => askForAttention(workspace));
  notification.show();
}

/** What a run means to the rest of the computer: cores, sleep, the taskbar and a notification at its end. */
export function followRuns(): void {
  const running = new WeakSet<Workspace>();
  workspaceEvents.on('preferences', shareCores);
  workspaceEvents.on('change', (workspace) => {
    if (workspace.isRunning && !running.has(workspace)) startTimes.set(workspace, Date.now());
    if (workspace.isRunning) running.add(workspace);
    else running.delete(workspace);
    showProgress(workspace);
    blockSleep(Workspace.all.some(({ isRunning }) => isRunning));
    queueMicrotask(shareCores);
  });
  workspaceEvents.on('finished', (workspace, progress) => {
    if (!workspace.session) return;
    noteRecent(workspace.session);
    if (Date.now() - (startTimes.get(workspace) ?? Infinity) >= LONG_RUN_MS) notify(workspace, progress);
  });
}
