import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDesign } from '../../src/engine/experiment/design';
import { workbook } from '../import/writers';
import { seriousProblems } from './harness/accessibility';
import { test } from './harness/fixture';
import { readJson, writeProject } from './harness/projects';

const reference = readJson('test/fixtures/reference/threshold.json')[1];

/** The weights of a power-law ring, as rows of a spreadsheet with decimal commas. */
function ringRows(exponent) {
  const { n } = reference;
  const pairs = Array.from({ length: n * n }, (_, cell) => [Math.floor(cell / n), cell % n]).filter(([a, b]) => a < b);
  return pairs.map(([a, b]) => `Île ${a};Île ${b};${`${Math.min(b - a, n - b + a) ** -exponent}`.replace('.', ',')}`);
}

test('two imported networks give the threshold of the ring that they spell out', async ({ launch }) => {
  const { alpha, beta, omega, mu, crossing } = reference;
  const question = { kind: 'threshold', definition: 'crossing', width: 0.005 };
  const project = writeProject('Islands', createDesign({ values: { omega: [omega], mu: [mu] }, question }));
  const { page, errors, folder } = await launch({ args: [project] });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const [games, births] = [join(folder, 'jeux d’été.csv'), join(folder, 'births.csv')];
  writeFileSync(
    games,
    ['Field season', '', 'From;To;Weight', 'Île 2;Île 2;1', ...ringRows(alpha)].join('\r\n'),
    'latin1',
  );
  writeFileSync(births, `\ufeff${[...ringRows(beta).reverse(), 'Île 0;Mainland;1'].join('\r\n')}`, 'utf16le');

  await page.getByRole('tab', { name: 'Design' }).click();
  await page.getByRole('radio', { name: /^My own file/ }).check();
  await press('Import a network…');
  const dialog = page.getByRole('dialog');
  const choose = async (button, file) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(button)]);
    await chooser.setFiles(file);
  };
  await choose('Choose a file…', games);
  await expect(dialog).toContainText('Edge list, Windows-1252');
  await expect(dialog).toContainText('Skipped as a title: line 1');
  await expect(dialog.getByRole('button', { name: 'Use this network' })).toBeDisabled();
  await dialog
    .getByRole('group', { name: /1 self-loop.*Île 2 on line 4/ })
    .getByLabel('Leave them out')
    .check();
  await choose('Add a second network, for competition…', births);
  await dialog
    .getByRole('group', { name: /only the competition network has "Mainland"/ })
    .getByLabel('Keep the sites that both have')
    .check();
  await expect(dialog.getByRole('definition').nth(1)).toHaveText('36');
  expect(await seriousProblems(page)).toEqual([]);
  await press('Use these networks');

  await expect(page.getByLabel('Competition network', { exact: true }).locator(':checked')).toHaveText('births');
  expect(await seriousProblems(page)).toEqual([]);
  await press('Run');
  await expect(page.getByRole('main').getByText(/^Finished/)).toBeVisible({ timeout: 120_000 });

  const results = () => Object.values(readJson(project).experiments[0].results);
  await expect.poll(results).toHaveLength(1);
  const [{ estimate, low, high }] = results();
  // The interval's whole width is four standard errors.
  expect(high - low).toBeLessThanOrEqual(0.005);
  expect(Math.abs(estimate - crossing)).toBeLessThan(high - low);
  expect(Object.values(readJson(project).networks).map(({ name }) => name)).toEqual(['jeux d’été', 'births']);

  await page.getByRole('tab', { name: 'Design' }).click();
  await page.getByRole('button', { name: /^Import a/ }).click();
  const dataTransfer = await page.evaluateHandle(() => {
    const dragged = new DataTransfer();
    dragged.items.add(new File(['a b\nb c\nc a'], 'mistake.txt'));
    return dragged;
  });
  await dialog.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
  await press('Use this network');
  await expect.poll(() => Object.keys(readJson(project).networks)).toHaveLength(3);
  await press('Discard edits');
  await press('Remove mistake from the project');
  await expect.poll(() => Object.keys(readJson(project).networks)).toHaveLength(2);
  expect(errors).toEqual([]);
});

test('a workbook of contacts becomes a network whose making the methods text reports', async ({ launch }) => {
  const project = writeProject('Wrens', createDesign({ method: { kind: 'exact' }, values: { n: [6], cost: [0.2] } }));
  const { page, errors, folder } = await launch({ args: [project] });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const file = join(folder, 'season.xlsx');
  const rows = ['Ana Bo', 'Bo Ana', 'Bo Cy', 'Cy Di', 'Di Ana', 'Di Di'].map((pair, at) => {
    const [one, other] = pair.split(' ');
    return [one, `observer ${at}`, other];
  });
  writeFileSync(file, workbook({ Notes: [['Spring']], Seen: [['bird', 'seen by', 'with'], ...rows] }));

  await page.getByRole('tab', { name: 'Design' }).click();
  await page.getByRole('radio', { name: /^My own file/ }).check();
  await press('Import a network…');
  const dialog = page.getByRole('dialog');
  await dialog.locator('input[type=file]').setInputFiles(file);
  await dialog.getByRole('radio', { name: 'Seen' }).check();
  await dialog.getByRole('radio', { name: 'Column names' }).check();
  await dialog.getByLabel('The other site').selectOption('with');
  await dialog.getByLabel('Weights', { exact: true }).selectOption('Count the contacts');
  await dialog
    .getByRole('group', { name: /1 self-loop/ })
    .getByLabel('Leave them out')
    .check();
  await expect(dialog).toContainText('4 sites, 4 edges, total weight 5');
  await dialog.getByLabel('Show names').check();
  await expect(dialog.getByRole('img', { name: /Ana, Bo, Cy, Di/ })).toBeVisible();
  expect(await seriousProblems(page)).toEqual([]);
  await press('Use this network');
  await press('Run');
  await expect(page.getByRole('main').getByText(/^Finished/)).toBeVisible();
  await page.getByRole('tab', { name: 'Notes and methods' }).click();
  await expect(page.getByRole('main')).toContainText(
    /“Seen” in “season.xlsx”.*number of contacts.*1 self-loop was left out/,
  );
  await expect.poll(() => Object.values(readJson(project).networks)[0]?.imported.choices.sites).toBe('1,3');
  expect(errors).toEqual([]);
});
