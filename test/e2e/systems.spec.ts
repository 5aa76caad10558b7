import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { electronEnvironment } from '../../scripts/launcher/index.js';
import { appArguments, type RunningApp } from './harness';
import { test } from './harness/fixture';
import { apply, ENDLESS, expectOpen, QUICK, readJson, runAll, windowTitles, writeProject } from './harness/projects';

// What Windows and macOS do to an app, played to it on whichever system runs the tests.

/** Refuses to replace the file, as Windows does while another program has it open. Gives a function that lets go. */
async function hold({ app }: RunningApp, path: string) {
  const held = await app.evaluateHandle((_electron, path) => {
    const fs = process.getBuiltinModule('node:fs/promises');
    const held = { path };
    const { rename } = fs;
    fs.rename = (from, to) =>
      to === held.path ? Promise.reject(Object.assign(new Error('busy'), { code: 'EBUSY' })) : rename(from, to);
    process.getBuiltinModule('node:module').syncBuiltinESMExports();
    return held;
  }, path);
  return () => held.evaluate((held) => void (held.path = ''));
}

const rename = ({ page }: RunningApp, project: string, name: string) =>
  apply(page, { type: 'rename', id: readJson(project).experiments[0].id, name });
const nameIn = (project: string) => readJson(project).experiments[0].name;

test('a held file is mentioned quietly, raises a dialog only if it lasts, and never stops the run', async ({
  launch,
}) => {
  const project = writeProject('scanned', ENDLESS);
  const running = await launch({ args: [project] });
  const { app, page, messages } = running;
  await expectOpen(running, 'scanned');
  const clock = await app.evaluateHandle(() => {
    const clock = { now: performance.now() };
    // The clock moves by being looked at, so a slow computer cannot make the hold last.
    performance.now = () => (clock.now += 1);
    return clock;
  });
  const letGo = await hold(running, project);
  await runAll(page, project);
  await rename(running, project, 'Kept');
  expect(await page.evaluate(() => window.ringside.project.save())).toBe(false);
  await expect(page.getByText('File in use')).toBeVisible();
  expect([await messages(), nameIn(project)]).toEqual(['', 'Experiment 1']);

  await clock.evaluate((clock) => void (clock.now += 90_000));
  await expect.poll(messages).toMatch(/could not be saved.*open in another program/);
  await letGo();
  await expect(page.getByText('Saves as you work')).toBeVisible();
  expect(nameIn(project)).toBe('Kept');
  await expect(page.getByRole('button', { name: 'Pause' }).first()).toBeVisible();
});

test('closing a project that stays held asks, and can try again', async ({ launch }) => {
  const project = writeProject('scanned', QUICK);
  const running = await launch({ args: [project] });
  await expectOpen(running, 'scanned');
  const letGo = await hold(running, project);
  const question = await running.app.evaluateHandle(({ dialog }) => {
    const question = {};
    let now = performance.now();
    performance.now = () => (now += 1000);
    dialog.showMessageBox = (_window, { buttons, cancelId, detail }) =>
      new Promise((resolve) => {
        if (!buttons.includes('Try Again')) return resolve({ response: cancelId });
        Object.assign(question, { detail, retry: () => resolve({ response: buttons.indexOf('Try Again') }) });
      });
    return question;
  });
  await rename(running, project, 'Kept');
  await running.menu('Close Project');
  await expect.poll(() => question.evaluate(({ detail }) => detail ?? '')).toContain('open in another program');
  await letGo();
  await question.evaluate(({ retry }) => retry());
  await expect.poll(() => windowTitles(running)).toEqual(['Ringside']);
  expect(nameIn(project)).toBe('Kept');
});

test('a shutdown of Windows is delayed for the closing save, and a held project is rescued', async ({ launch }) => {
  const [free, held] = ['free', 'held'].map((name) => writeProject(name, ENDLESS));
  const running = await launch({ args: [held, free] });
  const { app, userData } = running;
  await expectOpen(running, 'free', 'held');
  await hold(running, held);
  await rename(running, held, 'Last word');
  const exited = once(app.process(), 'exit');
  const delayed = await app.evaluate(({ BrowserWindow }) => {
    let delayed = false;
    BrowserWindow.getAllWindows()[0].emit('query-session-end', { preventDefault: () => (delayed = true) });
    return delayed;
  });
  expect([delayed, (await exited)[0]]).toEqual([true, 0]);
  expect(existsSync(join(dirname(free), '.free.ringside.lock'))).toBe(false);
  const unsaved = join(userData, 'unsaved-projects');
  expect(nameIn(join(unsaved, readdirSync(unsaved)[0], 'held rescued.ringside'))).toBe('Last word');
});

test('a notification that the system refuses becomes a call for attention', async ({ launch }) => {
  const project = writeProject('overnight', ENDLESS, QUICK);
  const running = await launch({ args: [project] });
  const { app, page } = running;
  await expectOpen(running, 'overnight');
  await runAll(page, project);
  const flashes = await app.evaluateHandle(({ BrowserWindow, Notification }) => {
    const flashes = [];
    const { now } = Date;
    Date.now = () => now() + 3_600_000;
    Object.assign(BrowserWindow.getAllWindows()[0], { isFocused: () => false, flashFrame: (on) => flashes.push(on) });
    Notification.prototype.show = function () {
      this.emit('failed');
    };
    return flashes;
  });
  await apply(page, { type: 'dequeue', id: readJson(project).experiments[0].id });
  await expect.poll(() => flashes.jsonValue()).toContain(true);
});

test('dialogs open without a Documents folder, and a second start takes any name', async ({ launch }) => {
  const running = await launch();
  const asked = await running.app.evaluateHandle(({ app, dialog }) => {
    const asked = [];
    const { getPath } = app;
    app.getPath = (name) => {
      if (name === 'documents') throw new Error("Failed to get 'documents' path");
      return getPath.call(app, name);
    };
    dialog.showOpenDialog = async (_window, { defaultPath }) => ({ canceled: asked.push(defaultPath), filePaths: [] });
    return asked;
  });
  await running.menu('Open…');
  await expect.poll(() => asked.jsonValue()).toEqual([homedir()]);

  const names = ['α sweep', 'β Ā 協力 🙂'];
  const [first, second] = names.map((name) => writeProject(name, QUICK));
  const again = spawn(process.env.RINGSIDE_ELECTRON, appArguments(running.userData, [basename(first), second]), {
    cwd: dirname(first),
    env: electronEnvironment(),
    stdio: 'ignore',
  });
  expect((await once(again, 'exit'))[0]).toBe(0);
  await expectOpen(running, ...names);
});
