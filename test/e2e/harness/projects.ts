import { expect, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER } from '../../../scripts/launcher/index.js';
import { createDesign, precisionMethod } from '../../../src/engine/experiment/design';
import { projectText } from '../../../src/project/file/format';
import { createExperiment } from '../../../src/project/project';
import { temporaryFolder, type RunningApp } from './index';

export const COMMAND = join(APP_FOLDER, 'bin', 'ringside.js');

export const QUICK = createDesign({ values: { n: [16], cost: [0.1, 0.3], mu: [0.01] }, method: precisionMethod(0.01) });
/** Days of work, for tests that need a run to be under way. The window asks before it starts one, on any computer. */
export const ENDLESS = createDesign({
  values: { cost: [0.1, 0.2, 0.3, 0.4] },
  method: { kind: 'paper', steps: 6000, measured: 100, samples: 5e7 },
});

/** Writes a project with an experiment for each design, in a new folder, and gives its path. */
export function writeProject(name: string, ...designs) {
  const experiments = designs.map((design, index) => createExperiment(`Experiment ${index + 1}`, design));
  const path = join(temporaryFolder(), `${name}.ringside`);
  writeFileSync(path, projectText({ experiments, networks: {} }));
  return path;
}

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

export function ringside(...args: string[]) {
  return execFileSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', stdio: 'pipe' });
}

/** The text of each CSV file in a folder and below it, by name. */
export function tablesIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.csv'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

export function exportedTables(project: string) {
  const folder = temporaryFolder();
  ringside('export', project, folder, '--format', 'svg');
  return tablesIn(folder);
}

export const apply = (page: Page, command) =>
  page.evaluate((command) => window.ringside.project.apply(command), command);

export const runAll = (page: Page, project: string) =>
  apply(page, { type: 'run', ids: readJson(project).experiments.map(({ id }) => id) });

export function windowTitles({ app }: RunningApp) {
  return app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()
      .map(({ title }) => title)
      .sort(),
  );
}

/** Waits until exactly these projects are open, a window each. */
export async function expectOpen(running: RunningApp, ...names: string[]) {
  await expect.poll(() => windowTitles(running)).toEqual(names.map((name) => `${name} – Ringside`).sort());
}

/** The process ids of the utility processes that run tasks. */
export function workerIds({ app }: RunningApp): Promise<number[]> {
  return app.evaluate(({ app }) =>
    app
      .getAppMetrics()
      .flatMap(({ type, name, pid }) => (type === 'Utility' && name === 'Ringside worker' ? [pid] : [])),
  );
}
