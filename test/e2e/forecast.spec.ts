import { expect } from '@playwright/test';
import { createDesign } from '../../src/engine/experiment/design';
import { test } from './harness/fixture';
import { writeProject } from './harness/projects';
import { partsOf } from './harness/screens';

test('a run of many hours that the effort limit will cut short says so, and starts only when confirmed', async ({
  launch,
}) => {
  const method = { kind: 'precision', standardError: 1e-9, maxTrials: 1e13 } as const;
  const project = writeProject('long', createDesign({ values: { n: [16], omega: [1], mu: [0.05] }, method }));
  const { page, errors } = await launch({ args: [project] });
  const { button, plan, expectStatus } = partsOf(page);
  await expect(plan).toContainText('from a trial run');
  await expect(plan).toContainText('The effort limit will probably stop some points short');

  const dialog = page.getByRole('dialog', { name: 'Start a long run?' });
  await button('Run').click();
  await expect(dialog).toContainText(/This will take about \d+ (hours|days)/);
  await button('Not now').click();
  await expectStatus('Not run yet');
  await button('Run').click();
  await button('Start the run').click();
  await expectStatus(/Running/);
  expect(errors).toEqual([]);
});
