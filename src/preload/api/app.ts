import type { Subscribe } from './events';

/** Menu items that the page carries out, because they depend on what is selected or open a screen. */
export type MenuCommand =
  | 'new-experiment'
  | 'duplicate-experiment'
  | 'undo'
  | 'redo'
  | 'find'
  | 'run'
  | 'export-figure'
  | 'export-table'
  | 'export-everything'
  | 'run-on-cluster'
  | 'import-cluster-results'
  | 'show-experiments'
  | 'show-explore'
  | 'show-live'
  | 'show-help'
  | 'show-preferences';

export interface AppInfo {
  version: string;
  platform: string;
  cores: number;
}

export interface AppApi {
  info(): Promise<AppInfo>;
  copyText(text: string): Promise<void>;
  onMenu: Subscribe<MenuCommand>;
}
