import { expect, test } from '@playwright/test';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { APP_FOLDER } from '../../scripts/launcher/index.js';
import { launchApp, type RunningApp } from './harness';
import { QUICK, windowTitles, writeProject } from './harness/projects';

let running: RunningApp;
let address: string;
const requests: string[] = [];
const server = createServer((request, response) => {
  requests.push(request.url);
  response.writeHead(200, { 'Access-Control-Allow-Origin': '*', Connection: 'close' }).end('reached');
});

test.beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${server.address().port}`;
  running = await launchApp();
});
test.afterAll(async () => {
  await running.close();
  server.close();
});

const outcomeOfFetch = (url: string) =>
  running.app.evaluate(
    ({ net }, url) =>
      net.fetch(url).then(
        (response) => response.status,
        () => 'refused',
      ),
    url,
  );

test('the page is sandboxed and isolated, and sees only named calls', async () => {
  const window = await running.app.browserWindow(running.page);
  expect(await window.evaluate(({ webContents }) => webContents.getLastWebPreferences())).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  });
  expect(await window.evaluate(({ webContents }) => webContents.session.isSpellCheckerEnabled())).toBe(false);
  expect(await running.page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  const names = await running.page.evaluate(() => Object.values(globalThis.ringside).flatMap(Object.keys));
  expect(names).toContain('apply');
  for (const name of ['invoke', 'send', 'on']) expect(names).not.toContain(name);
});

test('inline scripts and evaluated strings do not run', async () => {
  const outcome = await running.page.evaluate(async () => {
    const blocked = [];
    document.addEventListener('securitypolicyviolation', ({ blockedURI }) => blocked.push(blockedURI));
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    // What the debugger runs is exempt from the policy, so this waits for a turn of the page's own.
    await new Promise((resolve) => setTimeout(resolve));
    setTimeout('window.ran = true');
    while (blocked.length < 2 && !window.ran) await new Promise((resolve) => setTimeout(resolve, 10));
    return { ran: window.ran ?? false, blocked };
  });
  expect(outcome).toEqual({ ran: false, blocked: ['inline', 'eval'] });
});

test('the page reads no file outside its own folder', async () => {
  const file = join(running.folder, 'private.txt');
  writeFileSync(file, 'private');
  const escape = encodeURIComponent(relative(join(APP_FOLDER, 'out', 'renderer'), file));
  expect(await outcomeOfFetch('app://ringside/index.html')).toBe(200);
  expect([403, 404]).toContain(await outcomeOfFetch(`app://ringside/${escape}`));
  expect(await running.page.evaluate((url) => fetch(url).catch(() => 'refused'), pathToFileURL(file).href)).toBe(
    'refused',
  );
});

test('calls are validated, and no path is taken on the word of the page', async () => {
  const failures = await running.page.evaluate(
    (path) => {
      const { project, preferences } = window.ringside;
      const calls = [
        project.apply({ type: 'format-disk' }),
        preferences.set({ workers: -1 }),
        preferences.set({ recentProjects: [{ path, summary: '', usedAt: 0 }] }),
        project.openRecent(path),
        project.openDropped(new File([], path)),
        project.openDropped({ path }),
      ];
      return Promise.all(
        calls.map((call) =>
          call.then(
            () => 'accepted',
            (error) => error.message,
          ),
        ),
      );
    },
    writeProject('not offered', QUICK),
  );
  for (const failure of failures.slice(0, 3)) expect(failure).toContain('The request was refused.');
  expect(failures[3]).toBe('That file is not among the recent projects.');
  expect(failures).not.toContain('accepted');
  expect(await windowTitles(running)).toEqual(['Ringside']);
});

test('nothing reaches the network, opens a window or navigates', async () => {
  expect(await outcomeOfFetch(`${address}/session`)).toBe('refused');
  const outcome = await running.page.evaluate(async (address) => {
    const image = Object.assign(new Image(), { src: `${address}/image` });
    return {
      image: await image.decode().catch(() => 'refused'),
      fetch: await fetch(`${address}/fetch`).catch(() => 'refused'),
      window: window.open(`${address}/window`),
      notifications: await Notification.requestPermission(),
    };
  }, address);
  expect(outcome).toEqual({ image: 'refused', fetch: 'refused', window: null, notifications: 'denied' });

  const window = await running.app.browserWindow(running.page);
  const prevented = await window.evaluate(
    ({ webContents }, address) =>
      new Promise((resolve) => {
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
        webContents.executeJavaScript(`location.href = '${address}/navigation'`);
      }),
    address,
  );
  expect(prevented).toBe(true);
  expect(await windowTitles(running)).toHaveLength(1);

  await fetch(`${address}/control`);
  expect(requests).toEqual(['/control']);
});
