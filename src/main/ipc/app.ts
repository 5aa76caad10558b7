import { app, clipboard } from 'electron';
import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { handle } from './handle';

export function registerApp(): void {
  handle('app.info', z.tuple([]), () => ({
    version: app.getVersion(),
    platform: process.platform,
    cores: availableParallelism(),
  }));
  handle('app.copyText', z.tuple([z.string()]), (_workspace, text) => clipboard.writeText(text));
}
