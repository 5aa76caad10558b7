import { app, shell } from 'electron';
import { join } from 'node:path';
import { z } from 'zod';
import { clusterProject, writeClusterFolder } from '../../project/cluster/folder';
import { mergeResults, type MergeReport } from '../../project/cluster/merge';
import { readResultFiles } from '../../project/cluster/read-results';
import { CLUSTER_FILES } from '../../project/cluster/script';
import { checkClusterSettings, type ClusterSettings } from '../../project/cluster/settings';
import { experimentOf, PROJECT_EXTENSION } from '../../project/project';
import { chooseFiles, chooseFolder, chooseSavePath, writeSomewhere } from '../dialogs';
import type { Workspace } from '../workspace';
import { handle } from './handle';

const text = z.string().max(1000);
const settingsSchema = z.object({
  jobs: z.number(),
  cores: z.number(),
  hours: z.number(),
  partition: text,
  account: text,
  module: text,
});

const lastFolders = new WeakMap<Workspace, string>();

async function writeFolder(workspace: Workspace, ids: string[], settings: ClusterSettings): Promise<string | null> {
  checkClusterSettings(settings);
  const { project } = workspace.requireSession();
  const chosen = clusterProject(
    project,
    [...new Set(ids)].map((id) => experimentOf(project, id)),
  );
  const runner = join(app.getAppPath(), 'out', 'cli', CLUSTER_FILES.runner);
  const folder = await writeSomewhere(
    workspace.window,
    () => chooseSavePath(workspace.window, { title: 'Name the new folder', fileName: 'ringside-cluster', filters: [] }),
    (path) => writeClusterFolder(path, chosen, settings, runner),
  );
  if (folder) lastFolders.set(workspace, folder);
  return folder;
}

async function importResults(workspace: Workspace, from: 'folder' | 'files'): Promise<MergeReport | null> {
  const session = workspace.requireSession();
  const title = 'Import cluster results';
  const filters = [{ name: 'Cluster results', extensions: [PROJECT_EXTENSION] }];
  const paths =
    from === 'files'
      ? await chooseFiles(workspace.window, { title, filters, multiple: true })
      : [(await chooseFolder(workspace.window, title)) ?? []].flat();
  if (paths.length === 0) return null;
  const files = await readResultFiles(paths);
  return session.update((project) => mergeResults(project, files));
}

export function registerCluster(): void {
  handle('cluster.writeFolder', z.tuple([z.array(z.string()), settingsSchema]), writeFolder);
  handle('cluster.importResults', z.tuple([z.enum(['folder', 'files'])]), importResults);
  handle('cluster.showFolder', z.tuple([]), (workspace) => {
    const folder = lastFolders.get(workspace);
    if (folder) shell.showItemInFolder(folder);
  });
}
