import { expect } from '@playwright/test';
import { seriousProblems } from './harness/accessibility';
import { test } from './harness/fixture';

test('Explore follows its sliders and becomes an experiment', async ({ launch }) => {
  const { page, errors } = await launch();
  await page.getByRole('button', { name: 'Explore' }).click();
  const thresholds = page.locator('[data-threshold]');
  await expect(thresholds).toHaveText(['0.1885', '0.1994', '0.2038']);
  expect(await seriousProblems(page)).toEqual([]);

  const map = page.getByRole('img', { name: /Map of the threshold/ });
  const picture = () => map.evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await page.getByLabel('Interaction exponent').fill('30');
  await page.getByLabel('Competition exponent').fill('15');
  await expect(thresholds.first()).toHaveText('0.1718');
  await expect(page.getByText('83% on the two neighbours')).toBeVisible();

  const { width } = await map.boundingBox();
  await map.click({ position: { x: 0.455 * width, y: 5 } });
  await page.getByLabel('Population size').fill('11');
  await page.getByLabel('Mutation rate').fill('9');
  // The independent values for N = 64, α = 3, β = ∞, μ = 0.01.
  await expect(thresholds.first()).toHaveText('0.3160');
  await expect(thresholds.last()).toHaveText('0.4161');
  expect(await picture()).not.toBe(before);

  await page.getByRole('button', { name: 'Make this an experiment' }).click();
  await expect(page.getByRole('textbox', { name: 'Population size' })).toHaveValue('64');
  await expect(page.getByRole('textbox', { name: 'Competition exponent' })).toHaveValue('∞');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('table', { name: 'Verdict' })).toContainText(/0\.3\d* to 0\.3\d*/, { timeout: 90_000 });
  expect(errors).toEqual([]);
});

test('Help typesets every topic with fonts of its own', async ({ launch }) => {
  const { page, errors } = await launch();
  await page.getByRole('button', { name: 'Help', exact: true }).click();
  await expect(page.getByRole('article').getByRole('listitem')).toHaveCount(5);
  for (const topic of await page.getByRole('navigation', { name: 'Help topics' }).getByRole('button').all()) {
    await topic.click();
    await expect(page.getByRole('heading', { level: 2, name: await topic.innerText() })).toBeVisible();
    await expect(page.locator('.tex:empty')).toHaveCount(0);
    expect(await seriousProblems(page)).toEqual([]);
  }
  const loaded = () =>
    page.evaluate(() => [...document.fonts].filter((font) => font.status === 'loaded').map((font) => font.family));
  await expect.poll(loaded).toContain('KaTeX_Math');
  expect(errors).toEqual([]);
});
