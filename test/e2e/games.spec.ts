import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { seriousProblems } from './harness/accessibility';
import { test } from './harness/fixture';
import { layoutProblems } from './harness/layout';
import { partsOf } from './harness/screens';

test('a typed game of three strategies is swept, and leaves as a figure, a table and methods', async ({ launch }) => {
  const { app, page, errors, folder, answerSave } = await launch({ size: { width: 1024, height: 640 } });
  const { button, field, fill, select, choose, openTab, plan, expectStatus } = partsOf(page);
  async function save(item: string, name: string, option: string) {
    await answerSave(join(folder, name));
    await choose('Export', item);
    const dialog = page.getByRole('dialog');
    await dialog.locator('label', { hasText: option }).click();
    await button('Save…').click();
    await expect(dialog).toBeHidden();
    return readFileSync(join(folder, name), 'utf8');
  }

  await button('Design an experiment').click();
  await expect(page.getByRole('table', { name: 'Payoffs' })).toBeHidden();
  await select('Game', 'Own game in pairs');
  await button('Add a strategy').click();
  for (const [place, name] of ['R', 'P', 'S'].entries()) {
    await field(`Name of strategy ${place + 1}`).fill(name);
    await page.keyboard.press('Enter');
  }
  await fill({ 'Label of R': 'Rock', 'Label of P': 'Paper', 'Label of S': 'Scissors' });
  await page.getByLabel('Colour of S').fill('#ab3478');

  await fill({ 'Payoff of R against S': '2w' });
  await expect(field('Payoff of R against S')).toHaveAccessibleDescription(/“w” is not known/);
  await button('Add parameter w').click();
  await fill({ 'Payoff of P against R': '1', 'Payoff of S against P': '1', 'Payoff of R against P': '−1/w' });
  await fill({ 'Label of parameter w': 'Prize', 'Values of w': '0 to 1 step 0.5' });
  await expect(field('Payoff of R against P')).toHaveAccessibleDescription(/zero/);
  await expect(plan).toContainText('Not ready to run');
  await fill({ 'Payoff of R against P': '−1', 'Payoff of P against S': '-1', 'Payoff of S against R': '-1' });
  await expect(page.getByRole('table', { name: 'Payoffs' }).locator('annotation').nth(2)).toHaveText(/2 \\cdot w$/);
  expect(await layoutProblems(page)).toEqual([]);

  await fill({ 'Population size': '6', 'Competition exponent': '2', 'Selection strength': '1' });
  await fill({ 'Mutation rate': '0.05', 'Error bar': '0.003' });
  await button('Run').click();
  await expectStatus('Finished, 3 points');

  const table = await save('Save table as CSV…', 'points.csv', 'Comma, 0.25');
  const rows = Papa.parse(table, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  expect(rows.map(({ w }) => w)).toEqual([0, 0.5, 1]);
  // At w = ½ every win earns 1, so by symmetry each strategy has a third. At the ends it has not.
  const isEven = (row) => [...'RPS'].every((name) => Math.abs(row[`share_${name}`] - 1 / 3) < 4 * row[`error_${name}`]);
  expect(rows.map(isEven)).toEqual([false, true, false]);

  const figure = await save('Save figure…', 'figure.svg', 'SVG');
  for (const text of ['Rock', 'Paper', 'Scissors', 'Prize', '#AB3478']) expect(figure).toContain(text);

  await openTab('Notes and methods');
  await button('Copy paragraph').click();
  const methods = () => app.evaluate(({ clipboard }) => clipboard.readText());
  await expect.poll(methods).toMatch(/Rock.*Paper.*Scissors/is);
  expect(await methods()).toContain('2·w');
  expect(errors).toEqual([]);
});

test('the table takes pasted cells, and the form explains what cannot be combined', async ({ launch }) => {
  const { app, page, errors, menu } = await launch();
  const { button, field, pick, select, plan } = partsOf(page);
  const choice = (name: string) => page.getByRole('combobox', { name, exact: true });
  async function paste(cell: string, text: string) {
    await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await field(cell).press('ControlOrMeta+V');
  }

  await button('Design an experiment').click();
  await button('Edit as a table…').click();
  await expect(field('Payoff of C against C')).toHaveValue('1 − c');
  await paste('Payoff of D against D', '1\t2\r\n3\t4\r\n');
  await expect(field('Payoff of D against D')).toHaveAccessibleDescription(/2 rows and 2 columns do not fit/);
  await expect(choice('Game')).toHaveValue('donation');
  await paste('Payoff of C against C', '\tX\tY\tZ\r\nX\t0\t-c\t1,5\r\nY\t1\t0\t-c\r\nZ\t-c\t1\t0\r\n');
  await expect(field('Payoff of X against Z')).toHaveValue('1,5');
  await field('Name of parameter 1').fill('loss');
  await page.keyboard.press('Tab');
  await expect(field('Payoff of Z against X')).toHaveValue('-loss');
  await expect(field('Values of loss')).toBeVisible();
  await expect(plan).not.toContainText('Not ready to run');

  await pick('Fixation probabilities');
  await select('Mutant', 'Y');
  await expect(choice('Resident').locator(':checked')).toHaveText('X');
  await select('Mutant', 'Z');
  await button('Remove strategy Z').click();
  await expect(choice('Mutant').locator(':checked')).toHaveText('X');
  await menu('Undo');
  await expect(field('Payoff of Z against X')).toHaveValue('-loss');

  await button('Payoffs, fitness and timing…').click();
  await select('Selection given as', 'Noise K');
  await expect(field('Noise')).toHaveValue('50');
  await select('Timing', 'Synchronous');
  await button('Other update rules…').click();
  await page.getByRole('checkbox', { name: /^Birth-death/ }).check();
  await expect(choice('Timing')).toHaveAccessibleDescription(/no synchronous form/);
  expect(await seriousProblems(page)).toEqual([]);
  await select('Timing', 'Asynchronous');
  await expect(plan).not.toContainText('Not ready to run');

  await select('Game', 'Public goods');
  await expect(page.getByRole('alert').first()).toContainText('needs equal interaction weights');
  await button('Use nearest neighbours').click();
  await expect(plan).not.toContainText('Not ready to run');
  await select('Game', 'Own game in pairs');
  await expect(field('Payoff of Z against X')).toHaveValue('-loss');
  expect(errors).toEqual([]);
});
