import { expect, test } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { APP_FOLDER } from '../../../scripts/launcher/index.js';
import type { launchApp, RunningApp } from './index';
import { expectOpen, readJson, workerIds } from './projects';

const REFERENCE = readJson(join(APP_FOLDER, 'test', 'fixtures', 'reference', 'theory.json')).find(
  ({ n, alpha, beta }) => n === 128 && alpha === 3 && beta === 1.5,
);

async function design({ page }: RunningApp) {
  await page.getByRole('button', { name: 'Design an experiment' }).click();
  const field = (name: string) => page.getByRole('textbox', { name: new RegExp(`^${name}`) });
  await field('Population size').fill('2');
  await field('Population size').blur();
  await expect(page.getByText(/Population size must be at least/).first()).toBeVisible();
  await field('Population size').fill('128');
  await page.getByRole('checkbox', { name: 'Free grid' }).check();
  await page.getByRole('checkbox', { name: 'Same reach' }).uncheck();
  await field('Interaction exponent').fill('3');
  await field('Competition exponent').fill('1.5');
  await field('Selection strength').fill('0.02');
  await field('Mutation rate').fill('1e-3');
  await field('Cost').fill('0.05 to 0.35 step 0.05');
  await field('Seed').fill('7');
  // Seven costs, and the reference band.
  await expect(page.getByRole('region', { name: 'Before you run' })).toContainText('8 points');
}

async function run(running: RunningApp) {
  const { page } = running;
  // The run takes about a second, so Pause is pressed from within the page, the moment that it appears.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      const pause = [...document.querySelectorAll('button')].find((button) => button.innerText.trim() === 'Pause');
      if (!pause) return;
      observer.disconnect();
      pause.click();
    });
    observer.observe(document.body, { childList: true, subtree: true, characterData: true });
  });
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  const resume = page.getByRole('button', { name: 'Resume', exact: true });
  await resume.waitFor();
  await expect(page.getByRole('region', { name: 'Progress', exact: true })).toContainText('of 8 points');
  await Promise.all([expect.poll(() => workerIds(running), { intervals: [20] }).not.toEqual([]), resume.click()]);
  await expect(page.getByRole('main').getByText(/^Finished/)).toBeVisible({ timeout: 120_000 });
}

async function expectResults({ page }: RunningApp) {
  // One curve has its threshold marked in its own panel.
  await expect(page.getByRole('region', { name: 'Figure' }).locator('canvas')).toHaveCount(1);
  const verdict = page.getByRole('table', { name: 'Verdict' });
  await expect(verdict).toContainText(/0\.150* to 0\.2/);
  await expect(verdict).toContainText(REFERENCE.conjecture.toFixed(4));
}

/** Saves through the Export menu with these options chosen, and gives the file's bytes. */
export async function exportFile(
  { page, folder, answerSave }: RunningApp,
  item: string,
  name: string,
  ...options: string[]
) {
  const path = join(folder, name);
  await answerSave(path);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
  const dialog = page.getByRole('dialog');
  for (const option of options) await dialog.locator('label', { hasText: option }).click();
  await dialog.getByRole('button', { name: 'Save…' }).click();
  await expect(dialog).toBeHidden();
  return readFileSync(path);
}

async function checkExports(running: RunningApp) {
  const table = async (name: string) => {
    const text = (await exportFile(running, 'Save table as CSV…', `${name}.csv`, name)).toString();
    return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  };
  const points = (await table('Points')).filter(({ role }) => role === 'point');
  expect(points.map(({ cost }) => cost)).toEqual([0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35]);
  for (const point of points) {
    expect(point).toMatchObject({ n: 128, alpha: 3, beta: 1.5, omega: 0.02, mu: 0.001, seed: 7, origin: 'simulated' });
    expect(point.standard_error).toBeGreaterThan(0);
    expect(point.standard_error).toBeLessThanOrEqual(0.001);
    // Cooperators are ahead exactly when the cost is below the threshold.
    expect(point.abundance > 0.5).toBe(point.cost < REFERENCE.weakSelection);
  }
  expect(await table('Thresholds')).toMatchObject([
    { low: 0.15, high: 0.2, theory_conjecture: expect.closeTo(REFERENCE.conjecture, 12) },
  ]);

  const png = await exportFile(running, 'Save figure…', 'figure.png', 'PNG', '300 dpi');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  // One panel takes one column.
  expect(png.readUInt32BE(16)).toBe(Math.round((86 / 25.4) * 300));
  const pdf = await exportFile(running, 'Save figure…', 'figure.pdf', 'PDF');
  expect(pdf.toString('latin1')).toMatch(/\/FontName \/\w+\+Liberation/);
}

/** From the welcome screen to exported files, by the buttons that a researcher presses. */
export async function journey(launch: typeof launchApp, packaged?: string) {
  const first = await launch({ packaged });
  const project = join(first.folder, 'first study.ringside');
  await test.step('design', () => design(first));
  await test.step('run in utility processes', () => run(first));
  await expectResults(first);
  await test.step('save and quit', async () => {
    await first.answerSave(project);
    await first.menu('Save');
    await expectOpen(first, 'first study');
    await first.quit();
    expect(existsSync(project)).toBe(true);
  });

  const second = await launch({ packaged, userData: first.userData });
  await test.step('reopen', async () => {
    await second.page.getByRole('button', { name: /^first study.*8 results/ }).click();
    await expectResults(second);
    expect(await workerIds(second)).toEqual([]);
  });
  await test.step('export', () => checkExports(second));
  expect([...first.errors, ...second.errors]).toEqual([]);
  return second;
}
