import { app } from 'electron';
import { messageOf } from '../../engine/errors';
import { isHeld } from '../../project/file/errors';
import { BRIEF_HOLD_MS, whileHeld } from '../../project/file/held';
import type { ProjectSession } from '../../project/session/session';
import { ask } from '../dialogs';
import { Workspace, workspaceEvents } from '../workspace';
import { noteRecent } from './recent';
import { saveElsewhere, toldOfFailure } from './save';
import { discardIfUnsaved, titleOf } from './unsaved';

type Verb = 'Close' | 'Quit';

async function mayInterrupt(workspace: Workspace, name: string, verb: Verb): Promise<boolean> {
  if (!workspace.isRunning) return true;
  const answer = await ask(workspace.window, {
    type: 'question',
    message: `“${name}” is still running.`,
    detail: 'A paused run goes on from where it was when you open the project and press Resume.',
    buttons: [`Pause and ${verb}`, 'Keep Running'],
  });
  return answer !== 'Keep Running';
}

/** A preset that was only looked at can be had again, so it is not worth a question. */
async function mayLeaveUnsaved(workspace: Workspace, { path, project }: ProjectSession): Promise<boolean> {
  const { name, unsaved } = titleOf(path);
  if (!unsaved || workspace.pristine || project.experiments.length === 0) return true;
  const answer = await ask(workspace.window, {
    message: `Save “${name}” before closing it?`,
    detail: 'If you discard it, its experiments and results are gone.',
    buttons: ['Save…', 'Discard', 'Cancel'],
  });
  return answer === 'Save…' ? saveElsewhere(workspace) : answer === 'Discard';
}

async function closeSession(workspace: Workspace, session: ProjectSession): Promise<boolean> {
  try {
    await whileHeld(BRIEF_HOLD_MS, () => session.close({ discard: titleOf(session.path).unsaved }));
    return true;
  } catch (error) {
    toldOfFailure.add(workspace);
    const answer = await ask(workspace.window, {
      message: 'The latest work could not be saved.',
      detail: messageOf(error),
      buttons: [...(isHeld(error) ? ['Try Again'] : []), 'Save Elsewhere…', 'Close Without Saving', 'Cancel'],
    });
    if (answer === 'Cancel') return false;
    if (answer === 'Try Again') return closeSession(workspace, session);
    if (answer === 'Save Elsewhere…') return (await saveElsewhere(workspace)) && closeSession(workspace, session);
    await session.close({ discard: true });
    return true;
  }
}

/** Gives false if the user would rather keep it open. */
export function closeProject(workspace: Workspace, verb: Verb = 'Close'): Promise<boolean> {
  return workspace.conversations.hold(verb, async () => {
    const { session } = workspace;
    if (!session) return true;
    const closed =
      (await mayInterrupt(workspace, titleOf(session.path).name, verb)) &&
      (await mayLeaveUnsaved(workspace, session)) &&
      (await closeSession(workspace, session));
    if (!closed) return false;
    await discardIfUnsaved(session.path);
    workspace.attach(undefined);
    noteRecent(session);
    return true;
  });
}

async function quitAfterAsking(): Promise<void> {
  // Running projects come first, so that keeping one leaves the other windows as they were.
  const order = Workspace.all.toSorted((a, b) => Number(b.isRunning) - Number(a.isRunning));
  for (const workspace of order) if (!(await closeProject(workspace, 'Quit'))) return;
  app.quit();
}

/** Lets no window close, and the app not quit, while a project is open. */
export function guardClosing(): void {
  workspaceEvents.on('created', (workspace) => {
    workspace.window.on('close', (event) => {
      if (!workspace.session) return;
      event.preventDefault();
      void closeProject(workspace).then(
        (closed) => closed && !workspace.window.isDestroyed() && workspace.window.close(),
      );
    });
  });
  app.on('before-quit', (event) => {
    if (!Workspace.all.some(({ session }) => session)) return;
    event.preventDefault();
    void quitAfterAsking();
  });
}
