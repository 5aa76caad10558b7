import { app } from 'electron';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { offerRecovery, openProject } from './projects/open';
import { Workspace } from './workspace';

function filesOnCommandLine(): string[] {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  // Run from a folder, the first word is that folder. Linux file managers may pass URLs.
  return words
    .slice(process.defaultApp ? 1 : 0)
    .map((word) => (word.startsWith('file://') ? fileURLToPath(word) : resolve(word)));
}

// Electron 33 can cut `additionalData` at a zero byte, and a text with an α in it is full of them. Base64 has none.
const packed = (files: string[]): object => ({ files: Buffer.from(JSON.stringify(files)).toString('base64') });

function unpacked(data: unknown): string[] {
  try {
    const { files } = z.object({ files: z.string() }).parse(data);
    return z.array(z.string()).parse(JSON.parse(Buffer.from(files, 'base64').toString()));
  } catch {
    return [];
  }
}

/**
 * Takes project files from the command line, from later starts of the app, and from the macOS Finder.
 * Gives false if the app is running already: that instance has been handed the files.
 */
export function receiveFiles(ready: Promise<void>): boolean {
  const files = filesOnCommandLine();
  if (!app.requestSingleInstanceLock(packed(files))) return false;

  const open = async (paths: string[]): Promise<Workspace> => {
    await ready;
    const origin = Workspace.all.find(({ session }) => !session) ?? Workspace.current() ?? new Workspace();
    origin.focus();
    for (const path of paths) await openProject(origin, path);
    return origin;
  };
  app.on('second-instance', (_event, _words, _folder, data) => void open(unpacked(data)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open([path]);
  });
  app.on('activate', (_event, hasWindows) => hasWindows || open([]));
  void open(files).then(offerRecovery);
  return true;
}
