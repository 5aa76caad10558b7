import { expect } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectText } from '../../src/project/file/format';
import { sweep } from '../figures/followed';
import { projectOf } from '../figures/helpers';
import { temporaryFolder } from './harness';
import { seriousProblems } from './harness/accessibility';
import { test } from './harness/fixture';
import { readJson } from './harness/projects';

test('the editor chooses the points and steps of snapshots, and their CSV follows', async ({ launch }) => {
  const project = join(temporaryFolder(), 'study.ringside');
  writeFileSync(project, projectText(projectOf(sweep())));
  const { page, errors, folder, answerSave } = await launch({ args: [project] });
  await expect(page.getByRole('img', { name: 'Snapshots of the population' })).toBeVisible();

  await page.getByRole('tab', { name: 'Figure' }).click();
  await page.getByRole('radio', { name: '(c)' }).check();
  for (const place of [4, 3]) await page.getByRole('button', { name: `Remove point ${place}` }).click();
  await page.getByRole('combobox', { name: 'Point 2' }).selectOption({ label: 'b = 2' });
  await page.getByRole('group', { name: 'Steps shown' }).getByRole('checkbox', { name: '0', exact: true }).check();
  await expect
    .poll(() => readJson(project).experiments[0].figure.panels?.snapshots)
    .toEqual({ points: [expect.stringMatching(/b=1.125$/), expect.stringMatching(/b=2$/)], steps: [0, 1000] });
  expect(await seriousProblems(page)).toEqual([]);

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Save table as CSV…' }).click();
  await page.getByRole('dialog').getByRole('radio', { name: 'Snapshots' }).check();
  await answerSave(join(folder, 'sites.csv'));
  await page.getByRole('button', { name: 'Save…' }).click();
  await expect(page.getByText(`Saved ${join(folder, 'sites.csv')}`)).toBeVisible();
  const firstSites = readFileSync(join(folder, 'sites.csv'), 'utf8').match(/[\d.]+,\d+(?=,0,,0,0,)/g);
  expect(firstSites).toEqual(['1.125,0', '1.125,1000', '2,0', '2,1000']);
  expect(errors).toEqual([]);
});
