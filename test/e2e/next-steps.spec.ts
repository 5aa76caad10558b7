import { expect } from '@playwright/test';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { test } from './harness/fixture';
import { readJson, writeProject } from './harness/projects';
import { partsOf } from './harness/screens';

const { n, alpha, beta, omega, mu, crossing } = readJson('test/fixtures/reference/threshold.json')[1];

test('a bracket is narrowed around the exact crossing, and error bars are sharpened', async ({ launch }) => {
  const values = { n: [n], alpha: [alpha], beta: [beta], omega: [omega], mu: [mu], cost: [0, 0.5] };
  const project = writeProject('steps', createDesign({ values, method: precisionMethod(0.002) }));
  const { page, errors } = await launch({ args: [project] });
  const { button, expectStatus } = partsOf(page);
  const saved = () => readJson(project).experiments[0];
  const largestError = () => Math.max(...Object.values(saved().results).map(({ standardError }) => standardError));

  await button('Run').click();
  await expectStatus('Finished, 2 points');
  await button('Narrow the brackets').click();
  await expectStatus('Finished, 6 points');
  const below = Math.floor(10 * crossing) / 10;
  await expect(page.getByRole('row', { name: new RegExp(`${below}0*\\D+${(below + 0.1).toFixed(1)}`) })).toBeVisible();

  await expect.poll(() => Object.keys(saved().results)).toHaveLength(6);
  const before = largestError();
  await button('Sharpen the error bars').click();
  await expect.poll(largestError).toBeLessThan(0.53 * before);
  expect(errors).toEqual([]);
});

test('fine costs are placed by theory, which a large ring works out in the background', async ({ launch }) => {
  const values = { n: [200_000], alpha: [Infinity], beta: [Infinity], mu: [1e-6], cost: [0.1] };
  const project = writeProject('large ring', createDesign({ values }));
  const { page, errors } = await launch({ args: [project] });
  const worker = page.waitForEvent('worker', (worker) => worker.url().includes('theory'));
  await partsOf(page).button('Add fine costs near each predicted threshold').click();
  await worker;
  // For nearest neighbours and rare mutation the threshold is ½.
  await expect
    .poll(() => readJson(project).experiments[0].design.extraCosts[0]?.costs)
    .toEqual([0.49, 0.495, 0.5, 0.505, 0.51]);
  expect(errors).toEqual([]);
});
