import { contextBridge, webUtils } from 'electron';
import { afterUpdates, call, change, invoke, listen } from './bridge';
import type { RingsideApi } from './contract';

const api: RingsideApi = {
  app: {
    info: call('app.info'),
    copyText: call('app.copyText'),
    onMenu: listen('app.onMenu'),
  },
  cluster: {
    writeFolder: call('cluster.writeFolder'),
    showFolder: call('cluster.showFolder'),
    importResults: call('cluster.importResults'),
  },
  exports: {
    saveFigure: call('exports.saveFigure'),
    copyFigure: call('exports.copyFigure'),
    saveTable: call('exports.saveTable'),
    copyLatex: call('exports.copyLatex'),
    saveEverything: call('exports.saveEverything'),
  },
  forecasts: {
    slowness: call('forecasts.slowness'),
    forecast: call('forecasts.forecast'),
  },
  live: {
    load: call('live.load'),
    advance: call('live.advance'),
    close: call('live.close'),
  },
  preferences: {
    get: call('preferences.get'),
    set: call('preferences.set'),
    onChange: listen('preferences.onChange'),
  },
  project: {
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
  },
};

contextBridge.exposeInMainWorld('ringside', api);
