import { realpath } from 'node:fs/promises';
import { basename } from 'node:path';
import { messageOf } from '../../engine/errors';
import { restoreBackup } from '../../project/file/backup';
import { OpenError } from '../../project/file/errors';
import { readProject } from '../../project/file/read';
import { projectFromPreset } from '../../project/presets';
import { PROJECT_EXTENSION, type Project } from '../../project/project';
import { ProjectSession } from '../../project/session/session';
import { ask, chooseFiles, showError } from '../dialogs';
import { spawnWorker, workersEach } from '../pool';
import { remembered } from '../preferences';
import { Workspace } from '../workspace';
import { abandonedProjects, forgetRecent, noteRecent } from './recent';
import { newUnsavedPath, titleOf } from './unsaved';

export const PROJECT_FILTER = { name: 'Ringside project', extensions: [PROJECT_EXTENSION] };
const ANY_FILE = { name: 'All files', extensions: ['*'] };

/** Shows the project in the window that asked for it if that is empty, and otherwise in a new one. */
function show(origin: Workspace, session: ProjectSession): Workspace {
  const workspace = origin.session || origin.window.isDestroyed() ? new Workspace() : origin;
  workspace.attach(session);
  workspace.focus();
  noteRecent(session);
  return workspace;
}

async function showUnsaved(origin: Workspace, name: string, project: Project): Promise<Workspace> {
  const path = await newUnsavedPath(name);
  return show(origin, await ProjectSession.create(path, project, { spawnWorker, workers: workersEach() }));
}

export async function createProject(origin: Workspace, preset?: string): Promise<void> {
  const project = preset === undefined ? { experiments: [], networks: {} } : projectFromPreset(preset);
  const workspace = await showUnsaved(origin, preset ?? 'Untitled', project);
  workspace.pristine = true;
}

async function workspaceHolding(path: string): Promise<Workspace | undefined> {
  const real = (file: string): Promise<string> => realpath(file).catch(() => file);
  for (const workspace of Workspace.all) {
    if (workspace.session && (await real(workspace.session.path)) === (await real(path))) return workspace;
  }
  return undefined;
}

async function offerToLocate(origin: Workspace, path: string): Promise<void> {
  const answer = await ask(origin.window, {
    message: `“${basename(path)}” has been moved, renamed or deleted.`,
    detail: `It was at ${path}.`,
    buttons: ['Locate…', 'Remove from List', 'Cancel'],
  });
  if (answer === 'Remove from List' || (answer === 'Locate…' && (await chooseAndOpen(origin)))) {
    // The user may have put it back, or connected its drive.
    if (!(await workspaceHolding(path))) forgetRecent(path);
  }
}

/** Says why a project did not open, and offers what can be done about it. */
async function offerRemedy(origin: Workspace, path: string, error: unknown): Promise<void> {
  const message = `“${basename(path)}” could not be opened.`;
  const { problem, backupTime } = error instanceof OpenError ? error : ({} as Partial<OpenError>);
  const agrees = async (remedy: string, detail: string): Promise<boolean> =>
    (await ask(origin.window, { message, detail: `${messageOf(error)}\n\n${detail}`, buttons: [remedy, 'Cancel'] })) ===
    remedy;

  if (problem === 'missing' && remembered().recentProjects.some((entry) => entry.path === path)) {
    await offerToLocate(origin, path);
  } else if (backupTime) {
    if (!(await agrees('Open the Backup', `The backup is from ${backupTime.toLocaleString()}.`))) return;
    await restoreBackup(path);
    await openProject(origin, path);
  } else if (problem === 'locked') {
    if (!(await agrees('Open a Copy', 'You can work on a copy, and save it under another name.'))) return;
    await showUnsaved(origin, `${titleOf(path).name} copy`, await readProject(path));
  } else {
    await showError(origin.window, message, error);
  }
}

/** Gives whether the project is open now. The user has been told if not. */
export async function openProject(origin: Workspace, path: string): Promise<boolean> {
  const holder = await workspaceHolding(path);
  holder?.focus();
  try {
    if (!holder) show(origin, await ProjectSession.open(path, { spawnWorker, workers: workersEach() }));
    return true;
  } catch (error) {
    await offerRemedy(origin, path, error).catch((next: unknown) =>
      showError(origin.window, 'That did not work.', next),
    );
    return (await workspaceHolding(path)) !== undefined;
  }
}

export async function chooseAndOpen(origin: Workspace): Promise<boolean> {
  const [path] = await chooseFiles(origin.window, { title: 'Open a project', filters: [PROJECT_FILTER, ANY_FILE] });
  return path !== undefined && openProject(origin, path);
}

export async function offerRecovery(origin: Workspace): Promise<void> {
  const projects = await abandonedProjects();
  if (projects.length === 0) return;
  const answer = await ask(origin.window, {
    type: 'question',
    message: `Ringside closed before you saved ${projects.map(({ name }) => `“${name}”`).join(', ')}.`,
    detail: 'The work was kept. It stays among the recent projects until you save or discard it.',
    buttons: ['Recover', 'Later'],
  });
  if (answer === 'Recover') for (const { path } of projects) await openProject(origin, path);
}
