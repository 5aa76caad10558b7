import { app } from 'electron';
import { registerHandlers } from './ipc';
import { lockDown } from './security';
import { Workspace } from './workspace';

lockDown();
void app.whenReady().then(() => {
  registerHandlers();
  new Workspace();
});
