import { expect } from '@playwright/test';
import { test } from './harness/fixture';
import { partsOf } from './harness/screens';

test('the gallery runs a figure of the paper, and switches one to its protocol with the time shown first', async ({
  launch,
}) => {
  const { page, errors } = await launch();
  const { button, field, pick, openTab, plan, experiments, expectStatus } = partsOf(page);

  const gallery = page.getByRole('region', { name: 'Reproduce the paper' });
  await expect(gallery.getByRole('heading', { level: 3 })).toHaveText(
    [3, 4, 5, 6, 7, 8].map((number) => new RegExp(`^Figure ${number}`)),
  );

  await gallery.getByRole('button', { name: /^Run Figure 3/ }).click();
  await expect(page.getByRole('img', { name: /abundance.*against Cost/i })).toBeVisible();
  await expect(page.getByRole('img', { name: /threshold.*against Interaction exponent/i })).toBeVisible();
  await button('Pause').click();
  await expectStatus(/^Paused at/);
  await button('Resume').click();
  await expect(page.getByRole('region', { name: 'Progress', exact: true })).toContainText(/of \d+ points.*left/);
  await button('Stop').click();
  await expectStatus(/^[1-9]\d* of \d+ points done/);
  await expect(button('Continue')).toBeVisible();
  await openTab('Points');
  await expect(page.getByRole('row', { name: /reference band/ })).toContainText(/0\.49\d+ ± 0\.00/);

  await button('Start').click();
  await gallery.getByRole('button', { name: /^Options for Figure 4/ }).click();
  await expect(page.getByRole('radio', { name: /^Run to an error bar About \d+ (seconds|minutes)/ })).toBeChecked();
  await expect(page.getByRole('radio', { name: /^The paper’s protocol About \d+ (minutes|hours|days)/ })).toBeEnabled();
  await pick('The paper’s protocol');
  await button('Open without running').click();
  await expect(field('Samples')).toHaveValue('4000');
  await expect(plan).toContainText(/About \d+ (minutes|hours|days)/);
  await expect(experiments).toHaveText([/^Figure 3/, /^Figure 4.*Not run yet/]);

  await button('Start').click();
  await gallery.getByRole('button', { name: 'Run them all…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: /^Run/ }).click();
  await expect(experiments).toHaveCount(2 + 6);
  await expect(experiments.last()).toHaveText(/^Figure 8.*(Queued|Waiting)/i);
  expect(errors).toEqual([]);
});
