import { app, BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import { join } from 'node:path';
import { ask } from './dialogs';
import { remember, remembered } from './preferences';
import { PAGE_URL } from './security';

const CASCADE = 28;
const CRASH_LOOP_MS = 10_000;

/** Where the last window was, as far as that is still on a screen. */
function startingBounds(): Partial<Rectangle> {
  const last = BrowserWindow.getFocusedWindow()?.getNormalBounds() ?? remembered().window;
  const area = (last ? screen.getDisplayMatching(last) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min(last?.width ?? 1360, area.width);
  const height = Math.min(last?.height ?? 860, area.height);
  if (!last) return { width, height };
  const offset = BrowserWindow.getAllWindows().length > 0 ? CASCADE : 0;
  const x = Math.max(area.x, Math.min(last.x + offset, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(last.y + offset, area.y + area.height - height));
  return { x, y, width, height };
}

/** The project and its run live in this process, so a new page picks up where the old one was. */
function reloadAfterCrashes(window: BrowserWindow): void {
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const again = Date.now() - lastCrash < CRASH_LOOP_MS;
    lastCrash = Date.now();
    if (again) {
      await ask(window, {
        message: 'This window keeps stopping.',
        detail: 'Your project is safe, and any run goes on. Closing other programs may free the memory it needs.',
        buttons: ['Reload'],
      });
    }
    // Chromium is still taking the old process down while this event is handled.
    setTimeout(() => window.isDestroyed() || window.webContents.reload());
  });
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    ...startingBounds(),
    // A screen of 1366 × 768 at 150% has 911 × 512, less its task bar.
    minWidth: 900,
    minHeight: 460,
    title: app.name,
    icon: join(app.getAppPath(), 'resources', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#171d23' : '#f6f4ee',
    webPreferences: {
      preload: join(app.getAppPath(), 'out', 'preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (remembered().window?.maximized) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () => remember({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }));
  reloadAfterCrashes(window);
  window.loadURL(PAGE_URL).catch((error: unknown) => console.error(error));
  return window;
}
