import { webUtils } from 'electron';
import type { Command } from '../../project/session/commands';
import { call, invoke, listen } from '../bridge';
import type { Subscribe } from '../contract';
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
}

export const projectApi: ProjectApi = {
  create: call('project.create'),
  open: call('project.open'),
  openRecent: call('project.openRecent'),
  // Only a file that the user really dropped has a path, so the page cannot name one of its own.
  openDropped: async (file) => invoke('project.openDropped', [webUtils.getPathForFile(file)]),
  recent: call('project.recent'),
  forgetRecent: call('project.forgetRecent'),
  save: call('project.save'),
  saveAs: call('project.saveAs'),
  close: call('project.close'),
  showInFolder: call('project.showInFolder'),
  apply: call('project.apply'),
  sendSnapshot: call('project.sendSnapshot'),
  onUpdate: listen('project.onUpdate'),
  onRecentChange: listen('project.onRecentChange'),
};
