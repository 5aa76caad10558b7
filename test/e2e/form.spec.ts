import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { test } from './harness/fixture';
import { QUICK, readJson, writeProject } from './harness/projects';
import { partsOf } from './harness/screens';

const reference = (name) => JSON.parse(readFileSync(`test/fixtures/reference/${name}.json`, 'utf8'));

test('the form shows how it read its fields, names mistakes, and loses no edit', async ({ launch }) => {
  const path = writeProject('form', QUICK, QUICK);
  const first = await launch({ args: [path] });
  const { page } = first;
  const { button, field, fill, plan, experiments, expectStatus } = partsOf(page);

  await fill({ 'Mutation rate': ' 0,02 ', Cost: '0 to 1/2 step 0.25' });
  await expect(field('Mutation rate')).toHaveAccessibleDescription('Read as 0.02');
  await expect(field('Cost')).toHaveAccessibleDescription('3 values: 0, 0.25, 0.5');
  await page.getByRole('switch', { name: 'Infinite α' }).click();
  await expect(field('Interaction exponent')).toHaveValue('∞');
  await field('Competition exponent').clear();
  await first.app.evaluate(({ clipboard }) => clipboard.writeText('1,5\r\n2,5\r\n'));
  await field('Competition exponent').press('ControlOrMeta+V');
  await expect(plan).toContainText('6 points');
  await expect
    .poll(() => readJson(path).experiments[0].design.values)
    .toMatchObject({ alpha: ['inf'], beta: [1.5, 2.5], mu: [0.02], cost: [0, 0.25, 0.5] });

  await fill({ 'Population size': '2', Cost: '1,2' });
  await button('Run').click();
  await expect(field('Population size')).toHaveAccessibleDescription(/must be at least 3/);
  await expect(field('Cost')).toHaveAccessibleDescription(/could be one number or 2/);
  await expectStatus('Not run yet');

  await experiments.nth(1).click();
  await expect(field('Cost')).toHaveValue('0.1, 0.3');
  await experiments.nth(0).click();
  await expect(field('Cost')).toHaveValue('1,2');
  await expect(plan).toContainText('Not ready to run');

  await fill({ 'Population size': '8', Cost: '0.1' });
  await button('Run').click();
  await expectStatus('Finished, 2 points');
  await page.getByRole('tab', { name: 'Design' }).click();
  await fill({ 'Selection strength': '0.5' });
  await expect(plan).toContainText('run as a copy');
  await first.menu('Save');
  await expect.poll(() => Object.keys(readJson(path).experiments[0].results)).toHaveLength(2);
  expect(first.errors).toEqual([]);
  await first.quit();

  const second = await launch({ args: [path], userData: first.userData });
  const again = partsOf(second.page);
  await again.button('Review edits').click();
  await expect(again.field('Selection strength')).toHaveValue('0.5');
  await again.button('Discard edits').click();
  await expect(again.field('Selection strength')).toHaveValue('0.02');
});

test('each question and method gives its table, and a sweep becomes a heat map', async ({ launch }) => {
  const { page, errors } = await launch();
  const { button, fill, pick, select, openTab, experiments, expectStatus } = partsOf(page);
  const family = (name) => page.getByRole('checkbox', { name });

  await test.step('a map of exact thresholds', async () => {
    const cases = reference('threshold').filter(({ n, omega }) => n === 9 && omega === 1);
    await button('Design an experiment').click();
    await pick('Find the threshold');
    await pick('Exact');
    await expect(page.getByRole('alert')).toContainText('up to 16 sites');
    await family('Free grid').check();
    await family('Same reach').uncheck();
    await fill({ 'Population size': '9', 'Selection strength': '1', 'Mutation rate': '0.01' });
    await fill({ 'Interaction exponent': '2.5, 3', 'Competition exponent': '3, 4' });
    await button('Run').click();
    await expectStatus('Finished, 4 points');

    await select('Show as', 'Heat map over interaction exponent α');
    await expect(
      page.getByRole('img', { name: /against Interaction exponent α against Competition/ }).first(),
    ).toBeVisible();
    expect(cases).toHaveLength(2);
    for (const { alpha, beta, crossing } of cases) {
      const row = page.getByRole('row', { name: `α = ${alpha}, β = ${beta}` });
      await expect(row).toContainText(`${Number(crossing.toFixed(6))} (exact)`);
    }
  });

  await test.step('simulated fixation, with the exact answer laid over it', async () => {
    const { n, alpha, cost, omega, cooperator } = reference('fixation')[0];
    await button('New experiment').click();
    await pick('Fixation probabilities');
    await fill({ 'Population size': `${n}`, 'Competition exponent': `${alpha}`, 'Selection strength': `${omega}` });
    await fill({ Cost: `${cost}`, 'Error bar': '0.01' });
    await button('Run').click();
    await expectStatus('Finished, 1 point');
    await button('Overlay the exact answer').click();
    await expect(experiments.nth(2)).toHaveText(/\(exact\).*Finished/);
    await expect(button('Overlay the exact answer')).toBeHidden();
    await experiments.nth(2).click();
    await expect(page.getByRole('table', { name: 'Fixation' })).toContainText(cooperator.toPrecision(6));
  });

  await test.step('a run that is too short is flagged, with what to change', async () => {
    await button('New experiment').click();
    await select('Read brackets against', 'One half');
    await pick('The paper’s protocol');
    await fill({ 'Competition exponent': '2', Cost: '0.2', 'Mutation rate': '1e-6' });
    await fill({ 'Steps in a sample': '100', Samples: '10' });
    await button('Run').click();
    await expect(page.getByText(/Not converged.*raise the mutation rate/i).first()).toBeVisible();
    await openTab('Points');
    await expect(page.getByRole('table', { name: 'Abundance' })).toContainText('not converged');
    await button('Show flagged points').click();
    await expect(page.getByRole('row', { name: /c = 0.2 Not converged/ })).toBeVisible();
  });
  expect(errors).toEqual([]);
});
