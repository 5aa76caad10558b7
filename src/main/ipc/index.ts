import { registerApp } from './app';
import { registerCluster } from './cluster';
import { registerExports } from './exports';
import { registerForecasts } from './forecasts';
import { registerLive } from './live';
import { registerPreferences } from './preferences';
import { registerProject } from './project';

export function registerHandlers(): void {
  registerApp();
  registerCluster();
  registerExports();
  registerForecasts();
  registerLive();
  registerPreferences();
  registerProject();
}
