import { messageOf } from '../../project/file/errors';
import { PROJECT_EXTENSION } from '../../project/project';
import { ask, chooseSavePath, writeSomewhere } from '../dialogs';
import { workspaceEvents, type Workspace } from '../workspace';
import { PROJECT_FILTER } from './open';
import { noteRecent } from './recent';
import { discardIfUnsaved, titleOf } from './unsaved';

/** Runs one conversation about saving or closing at a time, and turns others away. */
export async function exclusively(workspace: Workspace, conversation: () => Promise<boolean>): Promise<boolean> {
  if (workspace.asking) return false;
  workspace.asking = true;
  try {
    return await conversation();
  } finally {
    workspace.asking = false;
  }
}

export async function saveElsewhere(workspace: Workspace): Promise<boolean> {
  const session = workspace.requireSession();
  const before = session.path;
  const choice = {
    title: 'Save the project',
    fileName: `${titleOf(before).name}.${PROJECT_EXTENSION}`,
    filters: [PROJECT_FILTER],
  };
  const { window } = workspace;
  const path = await writeSomewhere(
    window,
    () => chooseSavePath(window, choice),
    (next) => session.saveAs(next),
  );
  if (path === null) return false;
  if (!titleOf(session.path).unsaved) await discardIfUnsaved(before);
  noteRecent(session);
  return true;
}

async function offerElsewhere(workspace: Workspace, reason: string): Promise<boolean> {
  const answer = await ask(workspace.window, {
    message: 'The project could not be saved.',
    detail: `${reason}\n\nYour work is still here, and Ringside keeps trying to save it.`,
    buttons: ['Save Elsewhere…', 'Not Now'],
  });
  return answer === 'Save Elsewhere…' && saveElsewhere(workspace);
}

export function saveProjectAs(workspace: Workspace): Promise<boolean> {
  return exclusively(workspace, () => saveElsewhere(workspace));
}

export function saveProject(workspace: Workspace): Promise<boolean> {
  const session = workspace.requireSession();
  if (titleOf(session.path).unsaved) return saveProjectAs(workspace);
  return exclusively(workspace, async () => {
    try {
      await session.save();
    } catch (error) {
      return offerElsewhere(workspace, messageOf(error));
    }
    noteRecent(session);
    return true;
  });
}

/** Speaks up once when autosaving starts to fail, not at each new try. */
export function watchAutosave(): void {
  const failing = new WeakSet<Workspace>();
  workspaceEvents.on('change', (workspace) => {
    const reason = workspace.session?.status.saveError;
    if (!reason) return void failing.delete(workspace);
    if (failing.has(workspace)) return;
    failing.add(workspace);
    void exclusively(workspace, () => offerElsewhere(workspace, reason));
  });
}
