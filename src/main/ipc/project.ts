import { shell } from 'electron';
import { isAbsolute } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../engine/errors';
import { commandSchema } from '../../project/session/commands';
import { closeProject } from '../projects/close';
import { chooseAndOpen, createProject, openProject } from '../projects/open';
import { forgetRecent, recentProjects } from '../projects/recent';
import { saveProject, saveProjectAs } from '../projects/save';
import { Workspace, workspaceEvents } from '../workspace';
import { handle } from './handle';

const nothing = z.tuple([]);
const path = z.tuple([z.string()]);

export function registerProject(): void {
  handle('project.create', z.tuple([z.string().optional()]), createProject);
  handle('project.open', nothing, async (workspace) => void (await chooseAndOpen(workspace)));
  handle('project.openRecent', path, async (workspace, file) => {
    const known = (await recentProjects()).some((entry) => entry.path === file);
    if (!known) throw new InputError('That file is not among the recent projects.');
    await openProject(workspace, file);
  });
  handle('project.openDropped', path, async (workspace, file) => {
    if (!isAbsolute(file)) throw new InputError('Only a file on this computer can be opened. Save it first.');
    await openProject(workspace, file);
  });
  handle('project.recent', nothing, recentProjects);
  handle('project.forgetRecent', path, (_workspace, file) => forgetRecent(file));
  handle('project.save', nothing, saveProject);
  handle('project.saveAs', nothing, saveProjectAs);
  handle('project.close', nothing, (workspace) => closeProject(workspace));
  handle('project.showInFolder', nothing, (workspace) => shell.showItemInFolder(workspace.requireSession().path));
  handle('project.apply', z.tuple([commandSchema]), (workspace, command) => {
    workspace.pristine = false;
    return workspace.requireSession().apply(command);
  });
  handle('project.sendSnapshot', nothing, (workspace) => workspace.sendSnapshot());
  handle('project.echo', z.tuple([z.int()]), (workspace, token) => workspace.send('project.onEcho', token));

  workspaceEvents.on('recent', async () => {
    const projects = await recentProjects();
    for (const workspace of Workspace.all) workspace.send('project.onRecentChange', projects);
  });
}
