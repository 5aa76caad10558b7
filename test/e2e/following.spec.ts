import { expect } from '@playwright/test';
import { test } from './harness/fixture';
import { partsOf } from './harness/screens';

const countsOn = (page) => page.getByRole('region', { name: 'Population' }).getByRole('definition');

test('the kaleidoscope plays from the gallery, with Nowak and May’s counts', async ({ launch }) => {
  const { page, errors } = await launch();
  const { button } = partsOf(page);
  const counts = countsOn(page);
  await button('Watch Nowak and May’s kaleidoscope').click();
  await expect.poll(async () => Number(await counts.last().innerText())).toBeGreaterThan(2);
  await button('Pause').click();
  await button('Restart').click();
  await expect(counts).toHaveText(['9,800', '1', '0']);

  let step = 0;
  for (const [until, cooperators] of [
    [1, '9,792'],
    [30, '7,364'],
    [100, '2,620'],
  ] as const) {
    await button('Step').evaluate((element, times) => {
      for (let press = 0; press < times; press++) element.click();
    }, until - step);
    await expect(counts).toHaveText([cooperators, /\d/, `${(step = until)}`]);
  }

  // A clash is explained at its field, and Live view's own link sets everything back.
  await button('Structure, game and rule…').click();
  await page.getByRole('radio', { name: /^Birth-death/ }).check();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('has no synchronous form');
  await button('Done').click();
  await button('Nowak and May’s kaleidoscope').click();
  await expect(page.getByLabel('Start from').locator(':checked')).toHaveText('One D among C');
  await expect(page.getByRole('region', { name: 'Model' })).toContainText(/Best/i);
  await expect(page.getByRole('application')).toBeVisible();
  expect(errors).toEqual([]);
});

test('a painted start is stored, run, and opened again to edit', async ({ launch }) => {
  const { page, errors, menu } = await launch();
  const { button, field, fill, pick, openTab, experiments, expectStatus } = partsOf(page);
  const [counts, sites] = [countsOn(page), page.getByRole('application')];
  const paint = async (keys: string) => {
    for (const key of keys.split(' ')) await sites.press(key === 'Enter' ? key : `Arrow${key}`);
  };
  const store = async () => {
    await button('Store as a start…').click();
    await button('Store').click();
  };

  await button('Live view').click();
  for (const [name, text] of Object.entries({
    'Population size': '8',
    'Selection strength': '0',
    'Mutation rate': '0',
  })) {
    await page.getByRole('textbox', { name }).fill(text);
    await page.keyboard.press('Enter');
  }
  await page.getByLabel('Start from').selectOption('Sites painted by hand');
  await paint('Right Enter Right Enter');
  await expect(counts).toHaveText(['2', '6', '0']);
  // Trying it out does not lose it.
  await button('Step').click();
  await expect(counts.last()).not.toHaveText('0');
  await button('Restart').click();
  await expect(counts).toHaveText(['2', '6', '0']);
  await store();

  await expect(page.getByRole('radio', { name: 'Painted' })).toBeChecked();
  await expect(field('Mutation rate')).toHaveValue('0');
  await fill({ 'Population size': '9' });
  await expect(page.getByRole('alert')).toContainText('The painted pattern has 8 sites, and the population 9');
  await fill({ 'Population size': '8' });
  await pick('Exact');
  await button('Run').click();
  await expectStatus(/^Finished/);
  // Without selection, the expected share stays what was painted.
  const finding = page.getByRole('note', { name: 'What was found' });
  await expect(finding).toContainText('0.25 for C and 0.75 for D');

  await openTab('Design');
  await button('Paint in Live view').click();
  await expect(counts).toHaveText(['2', '6', '0']);
  await sites.press('Escape');
  await paint('Right Left Enter');
  await expect(counts).toHaveText(['3', '5', '0']);
  await store();
  await expect(button('Run as a copy')).toBeVisible();
  await menu('Undo');
  await expect(button('Run as a copy')).toBeHidden();
  await menu('Redo');
  await button('Run as a copy').click();
  await expect(experiments).toHaveCount(2);
  await expect(finding).toContainText('0.375 for C and 0.625 for D');
  expect(errors).toEqual([]);
});

test('drifting shares are run longer, and then with more runs, each as a copy', async ({ launch }) => {
  const { page, errors } = await launch();
  const { button, fill, pick, experiments } = partsOf(page);
  const finding = page.getByRole('note', { name: 'What was found' });
  await button('Design an experiment').click();
  await pick('Follow the population');
  await fill({ 'Competition exponent': '2', 'Selection strength': '2', Cost: '0.9', Runs: '30' });
  await fill({ 'Steps in a run': '4', 'Measured steps': '2' });
  await button('Run').click();
  await expect(page.getByRole('status').filter({ hasText: 'Still drifting' })).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(/not converged|effort limit before/i);
  await button('Run longer').click();
  await expect(finding).toContainText(/last 8 of 16 steps.* 30 runs/);
  await button('More runs').click();
  await expect(finding).toContainText(/last 8 of 16 steps.* 120 runs/);
  await expect(experiments).toHaveCount(3);
  expect(errors).toEqual([]);
});
