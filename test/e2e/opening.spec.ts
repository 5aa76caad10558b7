import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { electronEnvironment } from '../../scripts/launcher/index.js';
import { appArguments } from './harness';
import { test } from './harness/fixture';
import { apply, expectOpen, QUICK, readJson, ringside, windowTitles, writeProject } from './harness/projects';

const recent = (page) => page.evaluate(() => window.ringside.project.recent());

test('projects open from an argument, a second start and a drop, each in one window', async ({ launch }) => {
  const [first, second, third] = ['résumé des coûts', 'second', 'third'].map((name) => writeProject(name, QUICK));
  const running = await launch({ args: [first] });
  await expectOpen(running, 'résumé des coûts');

  const again = spawn(process.env.RINGSIDE_ELECTRON, appArguments(running.userData, [first, basename(second)]), {
    cwd: dirname(second),
    env: electronEnvironment(),
    stdio: 'ignore',
  });
  expect((await once(again, 'exit'))[0]).toBe(0);
  await expectOpen(running, 'résumé des coûts', 'second');

  await expect(running.page.getByText('Experiment 1').first()).toBeVisible();
  const devtools = await running.page.context().newCDPSession(running.page);
  const data = { items: [], files: [third], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devtools.send('Input.dispatchDragEvent', { type, x: 640, y: 100, data });
  }
  await expectOpen(running, 'résumé des coûts', 'second', 'third');
  expect(await running.messages()).toBe('');
});

test('a project that has moved, is damaged or is too new is explained', async ({ launch }) => {
  const project = writeProject('study', QUICK);
  const running = await launch();
  const { page, menu, answerOpen, answerMessage, messages, folder } = running;
  const moved = join(folder, 'moved.ringside');
  const close = async () => {
    await menu('Close Project');
    await expect.poll(() => windowTitles(running)).toEqual(['Ringside']);
  };

  await test.step('moved', async () => {
    await answerOpen(project);
    await menu('Open…');
    await expectOpen(running, 'study');
    await close();
    renameSync(project, moved);
    expect(await recent(page)).toMatchObject([{ name: 'study', missing: true, summary: '1 experiment, 0 results' }]);
    await answerMessage('Locate…');
    await answerOpen(moved);
    await page.evaluate((path) => window.ringside.project.openRecent(path), project);
    await expectOpen(running, 'moved');
    expect(await recent(page)).toMatchObject([{ path: moved, missing: false }]);
  });

  await test.step('truncated', async () => {
    await apply(page, { type: 'set-notes', id: readJson(moved).experiments[0].id, notes: 'a change' });
    await close();
    truncateSync(moved, 100);
    await answerMessage('Open the Backup');
    await menu(moved);
    await expectOpen(running, 'moved');
    expect(await messages()).toMatch(/could not be opened[^]*The backup is from/);
    expect(readJson(moved).experiments[0].name).toBe('Experiment 1');
    await close();
  });

  await test.step('newer', async () => {
    const text = JSON.stringify({ ...readJson(moved), formatVersion: 999 });
    writeFileSync(moved, text);
    await menu(moved);
    await expect.poll(messages).toContain('newer');
    expect(readFileSync(moved, 'utf8')).toBe(text);
  });
});

test('a project in use elsewhere is not overwritten', async ({ launch }) => {
  const project = writeProject('shared', QUICK);
  const holder = await launch({ args: [project] });
  await expectOpen(holder, 'shared');
  const before = readFileSync(project, 'utf8');
  expect(() => ringside('run', project)).toThrow(/in use by another Ringside/);

  const other = await launch();
  await other.answerOpen(project);
  await other.answerMessage('Open a Copy');
  await other.menu('Open…');
  await expectOpen(other, 'shared copy (not saved)');
  await apply(other.page, { type: 'rename', id: readJson(project).experiments[0].id, name: 'Mine' });
  await other.answerSave(project);
  expect(await other.page.evaluate(() => window.ringside.project.save())).toBe(false);
  expect(await other.messages()).toMatch(/could not be saved.*in use/);
  expect(readFileSync(project, 'utf8')).toBe(before);
});
