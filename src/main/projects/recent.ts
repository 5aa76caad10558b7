import { app } from 'electron';
import { stat } from 'node:fs/promises';
import type { RecentProject } from '../../preload/api/project';
import type { ProjectSession } from '../../project/session/session';
import { counted } from '../../project/wording';
import { remember, remembered } from '../preferences';
import { Workspace, workspaceEvents } from '../workspace';
import { titleOf, unsavedPaths } from './unsaved';

const LIMIT = 12;

function summaryOf({ project: { experiments } }: ProjectSession): string {
  const results = experiments.reduce((sum, experiment) => sum + Object.keys(experiment.results).length, 0);
  return `${counted(experiments.length, 'experiment')}, ${counted(results, 'result')}`;
}

/** Unsaved projects that no window has open: what a crash left behind. */
export async function abandonedProjects(): Promise<RecentProject[]> {
  const paths = (await unsavedPaths()).filter((path) => !Workspace.all.some(({ session }) => session?.path === path));
  const summary = 'Recovered, and not yet saved';
  return Promise.all(
    paths.map(async (path) => {
      const usedAt = (await stat(path).catch(() => undefined))?.mtimeMs ?? 0;
      return { path, ...titleOf(path), summary, usedAt, missing: false };
    }),
  );
}

export async function recentProjects(): Promise<RecentProject[]> {
  const saved = remembered().recentProjects.map(async (entry) => {
    const missing = !(await stat(entry.path).catch(() => undefined));
    return { ...entry, ...titleOf(entry.path), missing };
  });
  return [...(await abandonedProjects()), ...(await Promise.all(saved))];
}

const without = (path: string): ReturnType<typeof remembered>['recentProjects'] =>
  remembered().recentProjects.filter((entry) => entry.path !== path);

export function noteRecent(session: ProjectSession): void {
  const { path } = session;
  if (!titleOf(path).unsaved) {
    const entry = { path, summary: summaryOf(session), usedAt: Date.now() };
    remember({ recentProjects: [entry, ...without(path)].slice(0, LIMIT) });
    app.addRecentDocument(path);
  }
  workspaceEvents.emit('recent');
}

export function forgetRecent(path: string): void {
  remember({ recentProjects: without(path) });
  workspaceEvents.emit('recent');
}
