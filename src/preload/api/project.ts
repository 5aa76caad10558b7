import { webUtils } from 'electron';
import type { Command } from '../../project/session/commands';
import { call, invoke, listen } from '../bridge';
import type { CallChannel, Subscribe } from '../contract';
import type { ProjectUpdate } from '../updates';

export interface RecentProject {
  path: string;
  name: string;
  /** Such as: 3 experiments, 240 results. */
  summary: string;
  /** Milliseconds since 1970. */
  usedAt: number;
  /** The file has moved or is gone. Opening it offers to look for it. */
  missing: boolean;
  /** Never saved, and left by a crash. */
  unsaved: boolean;
}

/**
 * A window holds one project, so a second opens in a new window. Opening and saving explain their own failures in
 * native dialogs. When a call resolves, the updates that it caused have arrived.
 */
export interface ProjectApi {
  /** An unsaved project: empty, or from the preset of this name. */
  create(preset?: string): Promise<void>;
  open(): Promise<void>;
  openRecent(path: string): Promise<void>;
  openDropped(file: File): Promise<void>;
  recent(): Promise<RecentProject[]>;
  forgetRecent(path: string): Promise<void>;
  /** False if the user gave up. */
  save(): Promise<boolean>;
  saveAs(): Promise<boolean>;
  /** Back to the welcome screen. */
  close(): Promise<boolean>;
  showInFolder(): Promise<void>;
  /** Edits, runs, pauses… Gives the id of anything that it made. */
  apply(command: Command): Promise<string | undefined>;
  /** These two are for `watchProject`. */
  sendSnapshot(): Promise<void>;
  onUpdate: Subscribe<ProjectUpdate>;
  onRecentChange: Subscribe<RecentProject[]>;
  /** Sends the token back behind all updates so far. */
  echo(token: number): Promise<void>;
  onEcho: Subscribe<number>;
}

let lastToken = 0;

/** Answers and events travel through different pipes, so an answer can overtake the updates that came before it. */
async function afterUpdates<Answer>(request: Promise<Answer>): Promise<Answer> {
  const answer = await request;
  const token = ++lastToken;
  await new Promise<void>((resolve, reject) => {
    const unsubscribe = projectApi.onEcho((heard) => {
      if (heard !== token) return;
      unsubscribe();
      resolve();
    });
    projectApi.echo(token).catch(reject);
  });
  return answer;
}

function change<Name extends CallChannel>(channel: Name): ReturnType<typeof call<Name>> {
  return (...args) => afterUpdates(invoke(channel, args));
}

export const projectApi: ProjectApi = {
  create: change('project.create'),
  open: change('project.open'),
  openRecent: change('project.openRecent'),
  // Only a file that the user really dropped has a path, so the page cannot name one of its own.
  openDropped: async (file) => afterUpdates(invoke('project.openDropped', [webUtils.getPathForFile(file)])),
  recent: call('project.recent'),
  forgetRecent: call('project.forgetRecent'),
  save: change('project.save'),
  saveAs: change('project.saveAs'),
  close: change('project.close'),
  showInFolder: call('project.showInFolder'),
  apply: change('project.apply'),
  sendSnapshot: call('project.sendSnapshot'),
  onUpdate: listen('project.onUpdate'),
  onRecentChange: listen('project.onRecentChange'),
  echo: call('project.echo'),
  onEcho: listen('project.onEcho'),
};
