import { app } from 'electron';
import { join } from 'node:path';
import { followRuns } from './activity';
import { registerHandlers } from './ipc';
import { receiveFiles } from './launch-files';
import { installMenu } from './menu';
import { guardClosing } from './projects/close';
import { watchAutosave } from './projects/save';
import { saveAtShutdown } from './projects/shutdown';
import { lockDown } from './security';

function start(): void {
  // Windows shows notifications only for the id that the installer registered: appId in electron-builder's settings.
  if (process.platform === 'win32') app.setAppUserModelId('org.ringside.app');
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    copyright: 'MIT licence',
    iconPath: join(app.getAppPath(), 'resources', 'icon.png'),
  });
  registerHandlers();
  installMenu();
  guardClosing();
  saveAtShutdown();
  watchAutosave();
  followRuns();
}

lockDown();
app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());
if (!receiveFiles(app.whenReady().then(start))) app.exit();
