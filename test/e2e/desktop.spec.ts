import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './harness';
import { test } from './harness/fixture';
import { apply, ENDLESS, expectOpen, QUICK, readJson, workerIds, writeProject } from './harness/projects';

const isDark = (page) => page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);

test('theme, window and export settings are remembered, and a bad preference spoils no other', async ({ launch }) => {
  const userData = temporaryFolder();
  writeFileSync(join(userData, 'preferences.json'), JSON.stringify({ theme: 7, csvDialect: 'semicolon' }));
  const first = await launch({ userData, size: null });
  await first.menu('Light');
  await expect.poll(() => isDark(first.page)).toBe(false);
  await first.menu('Dark');
  await expect.poll(() => isDark(first.page)).toBe(true);
  await first.page.evaluate(() => window.ringside.preferences.set({ exportDpi: 1200 }));
  const bounds = { x: 20, y: 50, width: 980, height: 620 };
  await (await first.app.browserWindow(first.page)).evaluate((window, bounds) => window.setBounds(bounds), bounds);
  await first.quit();

  const { app, page } = await launch({ userData, size: null });
  expect(await (await app.browserWindow(page)).evaluate((window) => window.getBounds())).toEqual(bounds);
  expect(await isDark(page)).toBe(true);
  expect(await page.evaluate(() => window.ringside.preferences.get())).toMatchObject({
    exportDpi: 1200,
    csvDialect: 'semicolon',
  });
});

test('a run shows on the taskbar, keeps the computer awake, and says when it has ended', async ({ launch }) => {
  const project = writeProject('overnight', ENDLESS, QUICK);
  const [endless, quick] = readJson(project).experiments.map(({ id }) => id);
  const running = await launch({ args: [project] });
  const { app, page, menu } = running;
  await expectOpen(running, 'overnight');

  // Xvfb has no taskbar or notification area to look at, so the calls are recorded on their way to the system.
  const seen = await app.evaluateHandle(({ BrowserWindow, Notification, powerSaveBlocker }) => {
    const seen = { progress: -1, notifications: [], blocker: -1 };
    const [window] = BrowserWindow.getAllWindows();
    const { setProgressBar } = window;
    const { start } = powerSaveBlocker;
    window.setProgressBar = (value, options) => setProgressBar.call(window, (seen.progress = value), options);
    powerSaveBlocker.start = (kind) => (seen.blocker = start.call(powerSaveBlocker, kind));
    Notification.prototype.show = function () {
      seen.notifications.push(`${this.title}: ${this.body}`);
    };
    return seen;
  });
  const awake = () => app.evaluate(({ powerSaveBlocker }, { blocker }) => powerSaveBlocker.isStarted(blocker), seen);

  await page.evaluate(() => window.ringside.preferences.set({ workers: 1 }));
  await expect(menu('Pause')).rejects.toThrow('no enabled item');
  await apply(page, { type: 'run', ids: [endless, quick] });
  await expect.poll(async () => (await seen.jsonValue()).progress).toBeGreaterThan(0);
  expect(await awake()).toBe(true);
  expect(await workerIds(running)).toHaveLength(1);

  await menu('Pause');
  await expect.poll(awake).toBe(false);
  await menu('Resume');
  await expect.poll(awake).toBe(true);

  await app.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 3_600_000;
  });
  await apply(page, { type: 'dequeue', id: endless });
  await expect
    .poll(() => seen.jsonValue())
    .toMatchObject({ progress: -1, notifications: ['“overnight” has finished: 2 points done.'] });
  expect(await awake()).toBe(false);
});
