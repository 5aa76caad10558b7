import { expect } from '@playwright/test';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { APP_FOLDER } from '../../scripts/launcher/index.js';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { isProcessAlive } from '../../src/project/file/lock';
import { temporaryFolder, type RunningApp } from './harness';
import { test } from './harness/fixture';
import {
  apply,
  ENDLESS,
  expectOpen,
  exportedTables,
  QUICK,
  readJson,
  ringside,
  runAll,
  tablesIn,
  workerIds,
  writeProject,
} from './harness/projects';

async function busyWorkers(running: RunningApp) {
  await expect.poll(() => workerIds(running)).not.toEqual([]);
  return workerIds(running);
}

/** Kills the main process alone. Its workers must go by themselves. */
async function kill(running: RunningApp) {
  const workers = await workerIds(running);
  const exited = once(running.app.process(), 'exit');
  process.kill(running.pid, 'SIGKILL');
  await exited;
  for (const pid of workers) await expect.poll(() => isProcessAlive(pid)).toBe(false);
}

/** From now on each new worker does one slice of work and then stands still, so that no run can end before a kill. */
function stallWorkers({ app }: RunningApp) {
  return app.evaluate(
    ({ utilityProcess }, standIn) => {
      const { fork } = utilityProcess;
      utilityProcess.fork = (worker, _args, options) => fork(standIn, [worker], options);
    },
    join(APP_FOLDER, 'test', 'faults', 'stalled-worker.mjs'),
  );
}

const checkpointsIn = (project: string) => JSON.stringify(readJson(project).experiments[0].checkpoints ?? {});
const isFinished = (project: string) => (readJson(project).queue ?? []).length === 0;

function copyOf(project: string) {
  const copy = join(temporaryFolder(), 'copy.ringside');
  copyFileSync(project, copy);
  return copy;
}

async function runToEnd({ page }: RunningApp, project: string) {
  await runAll(page, project);
  await page.evaluate(() => window.ringside.project.save());
  await expect.poll(() => isFinished(project), { timeout: 150_000 }).toBe(true);
}

test('the app and the command line give the same numbers for one seed', async ({ launch }) => {
  // Uneven exponents and strong selection go through every power and exponential, where V8 versions differ.
  const values = { n: [24], alpha: [1.7], beta: [2.3, Infinity], omega: [0.02, 1.3], mu: [0.01], cost: [0.23] };
  const common = { values, seed: 20_240, method: precisionMethod(0.01) };
  const project = writeProject(
    'seeded',
    createDesign(common),
    createDesign({ ...common, method: { kind: 'paper', steps: 200, measured: 50, samples: 40 } }),
    createDesign({ ...common, question: { kind: 'threshold', definition: 'crossing', width: 0.05 } }),
    createDesign({ ...common, question: { kind: 'fixation' } }),
    createDesign({ ...common, values: { ...values, n: [8] }, method: { kind: 'exact' } }),
  );
  const twin = copyOf(project);
  const running = await launch({ args: [project] });
  await expectOpen(running, 'seeded');
  expect(await running.app.evaluate(() => process.versions.v8)).not.toBe(process.versions.v8);
  await runToEnd(running, project);
  ringside('run', twin, '--workers', '1');

  const resultsOf = (path) => readJson(path).experiments.map(({ results }) => results);
  expect(resultsOf(project).map((results) => Object.keys(results).length)).toEqual([4, 4, 4, 4, 4]);
  expect(resultsOf(project)).toEqual(resultsOf(twin));

  // Theory columns are computed on export, so they too must agree.
  await running.answerOpen(running.folder);
  const folder = await running.page.evaluate(() => window.ringside.exports.saveEverything(300, 'comma'));
  expect(Object.keys(tablesIn(folder))).toContain('thresholds.csv');
  expect(tablesIn(folder)).toEqual(exportedTables(twin));
});

test('killing workers and the app leaves the tables as an undisturbed run gives them', async ({ launch }) => {
  const design = createDesign({ ...ENDLESS, method: { ...ENDLESS.method, samples: 60 } });
  const project = writeProject('battered', design);
  const twin = copyOf(project);

  for (let round = 0; round < 2; round++) {
    const running = await launch({ args: [project] });
    const { page } = running;
    const savesProgressAfter = async (action: () => unknown) => {
      const before = checkpointsIn(project);
      await action();
      const saved = () => page.evaluate(() => window.ringside.project.save()).then(() => checkpointsIn(project));
      await expect.poll(saved, { intervals: [200] }).not.toBe(before);
    };
    await expectOpen(running, 'battered');
    await stallWorkers(running);
    await page.evaluate(() => window.ringside.preferences.set({ workers: 1 }));
    await savesProgressAfter(() => runAll(page, project));
    const [victim] = await busyWorkers(running);
    await savesProgressAfter(() => process.kill(victim, 'SIGKILL'));
    await kill(running);
    expect(isFinished(project), 'the run must be cut short for this test to mean anything').toBe(false);
  }

  const last = await launch({ args: [project] });
  await expectOpen(last, 'battered');
  await runToEnd(last, project);
  expect(await last.messages()).toBe('');
  ringside('run', twin);
  const tables = exportedTables(project);
  expect(tables['points.csv'].trim().split('\n')).toHaveLength(5);
  expect(tables).toEqual(exportedTables(twin));
});

test('a run outlives a crash of its page, and quitting asks first', async ({ launch }) => {
  const project = writeProject('long', ENDLESS);
  const running = await launch({ args: [project] });
  const { app } = running;
  await expectOpen(running, 'long');
  await runAll(running.page, project);
  const workers = await busyWorkers(running);

  const textAfterCrash = () =>
    app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    );
  await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve()));
  });
  await expect.poll(textAfterCrash).toContain('Pause');
  const atCrash = checkpointsIn(project);
  await expect.poll(() => checkpointsIn(project)).not.toBe(atCrash);

  await app.evaluate(({ app }) => app.quit());
  await expect.poll(running.messages).toContain('“long” is still running.');
  expect(await workerIds(running)).toEqual(expect.arrayContaining(workers));

  await running.answerMessage('Pause and Quit');
  const exited = once(app.process(), 'exit');
  await app.evaluate(({ app }) => app.quit());
  expect((await exited)[0]).toBe(0);
  expect(isFinished(project)).toBe(false);
  for (const pid of workers) await expect.poll(() => isProcessAlive(pid)).toBe(false);
});

test('an unsaved project survives a kill, and a failing write offers another place', async ({ launch }) => {
  const first = await launch();
  await first.menu('New Project');
  await expectOpen(first, 'Untitled (not saved)');
  const id = await apply(first.page, { type: 'add', name: 'Hard won', design: QUICK });
  await first.menu('Close Project');
  await expect.poll(first.messages).toContain('Save “Untitled” before closing it?');
  const unsaved = join(first.userData, 'unsaved-projects');
  const file = join(unsaved, readdirSync(unsaved)[0], 'Untitled.ringside');
  await expect.poll(() => readJson(file).experiments.map(({ name }) => name)).toContain('Hard won');
  await kill(first);

  const running = await launch({ userData: first.userData });
  const { page, answerSave, answerMessage, messages, folder } = running;
  await page
    .getByRole('button', { name: /Untitled/ })
    .first()
    .click();
  await expectOpen(running, 'Untitled (not saved)');

  const onStick = join(temporaryFolder(), 'kept.ringside');
  await answerSave(join(folder, 'no such folder', 'kept.ringside'));
  await answerMessage('Save Elsewhere…');
  await answerSave(onStick);
  await running.menu('Save');
  await expectOpen(running, 'kept');
  expect(await messages()).toContain('its folder does not exist');
  await expect.poll(() => existsSync(file)).toBe(false);

  // The folder goes away under the open project, as a memory stick does.
  await answerMessage('Save Elsewhere…');
  await answerSave(join(folder, 'rescued'));
  // Nothing is left to write, so the next edit is the first to fail.
  await page.evaluate(() => window.ringside.project.save());
  renameSync(dirname(onStick), join(folder, 'unplugged'));
  await apply(page, { type: 'set-notes', id, notes: 'written after the fault' });
  await expectOpen(running, 'rescued');
  expect(readJson(join(folder, 'rescued.ringside')).experiments.at(-1).notes).toBe('written after the fault');
  expect(readJson(join(folder, 'unplugged', 'kept.ringside')).experiments.at(-1).name).toBe('Hard won');
});

test('a signal to end saves first, and asks nothing', async ({ launch }) => {
  test.skip(process.platform === 'win32', 'Windows has no SIGTERM.');
  const project = writeProject('ended', ENDLESS);
  const running = await launch({ args: [project] });
  await expectOpen(running, 'ended');
  await runAll(running.page, project);
  await apply(running.page, { type: 'rename', id: readJson(project).experiments[0].id, name: 'Last word' });
  const main = running.app.process();
  main.kill('SIGTERM');
  expect((await once(main, 'exit'))[0]).toBe(0);
  expect(readJson(project).experiments[0].name).toBe('Last word');
});

test('quitting while a save is under way waits for it, and then quits', async ({ launch }) => {
  const project = writeProject('hurried', QUICK);
  const running = await launch({ args: [project] });
  await expectOpen(running, 'hurried');
  await apply(running.page, { type: 'rename', id: readJson(project).experiments[0].id, name: 'Last word' });
  const main = running.app.process();
  await running.menu('Save', { thenQuit: true });
  await expect.poll(() => main.exitCode).toBe(0);
  expect(readJson(project).experiments[0].name).toBe('Last word');
});
