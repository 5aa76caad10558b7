import { messageOf } from '../../engine/errors';
import { isHeld } from '../../project/file/errors';
import { PROJECT_EXTENSION } from '../../project/project';
import { ask, chooseSavePath, writeSomewhere } from '../dialogs';
import { workspaceEvents, type Workspace } from '../workspace';
import { PROJECT_FILTER } from './open';
import { noteRecent } from './recent';
import { discardIfUnsaved, titleOf } from './unsaved';

/** Windows whose user knows that saving fails. */
export const toldOfFailure = new WeakSet<Workspace>();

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
  return workspace.conversations.hold('Save As', async () => Boolean(workspace.session) && saveElsewhere(workspace));
}

export function saveProject(workspace: Workspace): Promise<boolean> {
  const session = workspace.requireSession();
  if (titleOf(session.path).unsaved) return saveProjectAs(workspace);
  return workspace.conversations.hold('Save', async () => {
    if (workspace.session !== session) return false;
    try {
      await session.save();
    } catch (error) {
      // The window says that the file is in use, and saving goes on by itself.
      if (isHeld(error) && !session.status.saveError) return false;
      toldOfFailure.add(workspace);
      return offerElsewhere(workspace, messageOf(error));
    }
    noteRecent(session);
    return true;
  });
}

/** Speaks up once when saving fails, or a hold on the file has lasted; not at each new try. */
export function watchAutosave(): void {
  workspaceEvents.on('change', (workspace) => {
    const reason = (): string | null | undefined => workspace.session?.status.saveError;
    if (!reason()) return void toldOfFailure.delete(workspace);
    if (toldOfFailure.has(workspace)) return;
    void workspace.conversations.hold('Autosave', async () => {
      const still = reason();
      if (!still || toldOfFailure.has(workspace)) return false;
      toldOfFailure.add(workspace);
      return offerElsewhere(workspace, still);
    });
  });
}
