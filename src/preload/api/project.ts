import type { Command } from '../../project/session/commands';
import type { ProjectUpdate } from '../updates';
import type { Subscribe } from './events';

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
