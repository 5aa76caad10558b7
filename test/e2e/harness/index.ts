import { _electron, type ElectronApplication } from '@playwright/test';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APP_FOLDER, electronEnvironment, sandboxArguments } from '../../../scripts/launcher/index.js';
import { scriptDialogs } from './dialogs';

const PATIENCE_MS = 30_000;

let scratch: string | undefined;

/** An empty folder that is removed when the tests end. */
export function temporaryFolder() {
  if (!scratch) {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ringside-e2e-')));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  }
  return mkdtempSync(join(scratch, 'folder-'));
}

export function appArguments(userData: string, args: string[] = []) {
  return [APP_FOLDER, ...sandboxArguments(), `--user-data-dir=${userData}`, ...args];
}

/** Chooses the menu item with this label, as a click would. */
function chooseMenuItem(app: ElectronApplication, label: string, thenQuit: boolean) {
  return app.evaluate(
    ({ app, BrowserWindow, Menu }, { label, thenQuit }) => {
      const flatten = (menu) => menu.items.flatMap((item) => (item.submenu ? flatten(item.submenu) : [item]));
      const item = flatten(Menu.getApplicationMenu()).find((item) => item.label === label);
      if (!item?.enabled) throw new Error(`The menu has no enabled item "${label}".`);
      const window = BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows()[0];
      item.click(undefined, window, window.webContents);
      if (thenQuit) setImmediate(() => app.quit());
    },
    { label, thenQuit },
  );
}

/** Waits for an app that has been told to end. One that does not is killed, and fails its test at once. */
async function ending(main: ChildProcess, pid: number, end: () => Promise<void>) {
  if (main.exitCode !== null || main.signalCode !== null) return;
  const exited = once(main, 'exit');
  let overdue = false;
  const deadline = setTimeout(() => (overdue = process.kill(pid, 'SIGKILL')), PATIENCE_MS);
  await end().catch(() => {});
  await exited;
  clearTimeout(deadline);
  if (overdue) throw new Error('The app did not end when told to.');
}

export interface LaunchOptions {
  /** Arguments after the app's own, such as a project file. */
  args?: string[];
  /** The preferences folder of an earlier launch. */
  userData?: string;
  /** The page's size; null leaves the window as the app made it. */
  size?: { width: number; height: number } | null;
  /** A packaged app to start instead of the checkout. */
  packaged?: string;
}

/** Starts the built app in real Electron, with preferences of its own. */
export async function launchApp(options: LaunchOptions = {}) {
  const { args, userData = temporaryFolder(), size = { width: 1280, height: 720 }, packaged } = options;
  const app = await _electron.launch({
    executablePath: packaged ?? process.env.RINGSIDE_ELECTRON,
    args: appArguments(userData, args).slice(packaged ? 1 : 0),
    env: electronEnvironment(),
    chromiumSandbox: true,
    // Otherwise Playwright holds the page to the light theme.
    colorScheme: null,
  });
  app.context().setDefaultTimeout(PATIENCE_MS);
  const main = app.process();
  const dialogs = await scriptDialogs(app);
  const pid = await app.evaluate(() => process.pid);
  const page = await app.firstWindow();
  /** Uncaught exceptions and console errors of the page. */
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.waitForURL('app://ringside/**');
  if (size) {
    const window = await app.browserWindow(page);
    await window.evaluate((window, { width, height }) => window.setContentSize(width, height), size);
  }

  return {
    app,
    /** Of the main process. On Windows `app.process()` is the shell that started it. */
    pid,
    page,
    errors,
    userData,
    /** A folder for the test's own files. */
    folder: temporaryFolder(),
    ...dialogs,
    menu: (label: string, { thenQuit = false } = {}) => chooseMenuItem(app, label, thenQuit),
    /** Quits as a user does. */
    quit: () => ending(main, pid, () => app.close()),
    /** Ends the app at once, without its questions. */
    close: () =>
      ending(main, pid, async () => {
        await app.evaluate(({ app }) => void setImmediate(() => app.exit())).catch(() => {});
        await app.close();
      }),
  };
}

export type RunningApp = Awaited<ReturnType<typeof launchApp>>;
