import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { messageOf } from '../engine/errors';
import { remember, remembered } from './preferences';

function startingFolder(): string {
  const { lastFolder } = remembered();
  if (lastFolder && existsSync(lastFolder)) return lastFolder;
  try {
    return app.getPath('documents');
  } catch {
    // Windows has no answer when Documents is redirected to a folder that is missing.
    return homedir();
  }
}

export interface Question<Answer> {
  message: string;
  detail?: string;
  /** The first is the default, and the last is what Escape chooses. */
  buttons: readonly Answer[];
  type?: 'question' | 'warning' | 'error' | 'info';
}

export async function ask<const Answer extends string>(
  window: BrowserWindow,
  { message, detail, buttons, type = 'warning' }: Question<Answer>,
): Promise<Answer> {
  const { response } = await dialog.showMessageBox(window, {
    type,
    title: app.name,
    message,
    detail,
    buttons: [...buttons],
    defaultId: 0,
    cancelId: buttons.length - 1,
    noLink: true,
  });
  return buttons[response];
}

export async function showError(window: BrowserWindow, message: string, error: unknown): Promise<void> {
  await ask(window, { type: 'error', message, detail: messageOf(error), buttons: ['OK'] });
}

export interface SaveChoice {
  title: string;
  /** A suggestion, without a folder. */
  fileName: string;
  filters: FileFilter[];
}

export async function chooseSavePath(
  window: BrowserWindow,
  { title, fileName, filters }: SaveChoice,
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    filters,
    defaultPath: join(startingFolder(), basename(fileName)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return undefined;
  remember({ lastFolder: dirname(filePath) });

  const extensions = filters.flatMap((filter) => filter.extensions);
  if (extensions.length === 0 || extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath;
  // GTK adds no extension, so its question about replacing a file was about another name.
  const path = `${filePath}.${extensions[0]}`;
  if (!existsSync(path)) return path;
  const answer = await ask(window, { message: `“${basename(path)}” already exists.`, buttons: ['Replace', 'Cancel'] });
  return answer === 'Replace' ? path : undefined;
}

export async function chooseFiles(
  window: BrowserWindow,
  { title, filters, multiple = false }: { title: string; filters: FileFilter[]; multiple?: boolean },
): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    filters,
    defaultPath: startingFolder(),
    properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
  });
  if (filePaths.length > 0) remember({ lastFolder: dirname(filePaths[0]) });
  return filePaths;
}

export async function chooseFolder(window: BrowserWindow, title: string): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath: startingFolder(),
    properties: ['openDirectory', 'createDirectory'],
  });
  if (filePaths.length > 0) remember({ lastFolder: filePaths[0] });
  return filePaths[0];
}

/**
 * Asks where to write, and writes. When that fails it says why and offers another place.
 * Gives the path written, or null if the user gave up.
 */
export async function writeSomewhere(
  window: BrowserWindow,
  choose: () => Promise<string | undefined>,
  write: (path: string) => Promise<unknown>,
): Promise<string | null> {
  for (let path = await choose(); path !== undefined; path = await choose()) {
    try {
      await write(path);
      return path;
    } catch (error) {
      const answer = await ask(window, {
        message: `“${basename(path)}” could not be saved.`,
        detail: messageOf(error),
        buttons: ['Save Elsewhere…', 'Cancel'],
      });
      if (answer === 'Cancel') break;
    }
  }
  return null;
}
