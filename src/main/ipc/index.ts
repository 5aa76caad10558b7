import { registerApp } from './app';
import { registerCluster } from './cluster';
import { registerExports } from './exports';
import { registerLive } from './live';
import { registerPreferences } from './preferences';
import { registerProject } from './project';

export function registerHandlers(): void {
  registerApp();
  registerCluster();
  registerExports();
  registerLive();
  registerPreferences();
  registerProject();
}
