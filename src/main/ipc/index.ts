import { registerApp } from './app';
import { registerCluster } from './cluster';
import { registerExports } from './exports';
import { registerLive } from './live';
import { registerNetworks } from './networks';
import { registerPreferences } from './preferences';

export function registerHandlers(): void {
  registerApp();
  registerCluster();
  registerExports();
  registerLive();
  registerNetworks();
  registerPreferences();
}
