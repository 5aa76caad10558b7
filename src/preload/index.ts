import { contextBridge } from 'electron';
import { appApi } from './api/app';
import { clusterApi } from './api/cluster';
import { exportsApi } from './api/exports';
import { liveApi } from './api/live';
import { preferencesApi } from './api/preferences';
import { projectApi } from './api/project';
import type { RingsideApi } from './contract';

const api: RingsideApi = {
  app: appApi,
  cluster: clusterApi,
  exports: exportsApi,
  live: liveApi,
  preferences: preferencesApi,
  project: projectApi,
};

contextBridge.exposeInMainWorld('ringside', api);
