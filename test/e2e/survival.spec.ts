import { expect } from '@playwright/test';
import { seriousProblems } from './harness/accessibility';
import { test } from './harness/fixture';
import { layoutProblems } from './harness/layout';
import { exportSvg } from './harness/saving';
import { partsOf } from './harness/screens';

test('a sweep of survival thresholds is designed, run, sharpened and exported', async ({ launch }) => {
  const running = await launch();
  const { page, errors } = running;
  const { button, field, fill, pick, select, expectStatus } = partsOf(page);
  await button('Design an experiment').click();
  await pick('Find the threshold');
  await select('Which threshold', 'Survival threshold');
  await button('Set ω to 1').click();
  await expect(field('Selection strength')).toHaveValue('1');
  await expect(button('Set ω to 1')).toBeHidden();
  await fill({ 'Steps in a run': '100', 'Interval width': '0.1', Lowest: '-0.5' });
  await fill({ 'Population size': '30', 'Selection strength': '1, 3, 10' });
  await expect(page.getByRole('textbox', { name: 'Mutation rate' })).toBeHidden();
  expect(await layoutProblems(page)).toEqual([]);
  expect(await seriousProblems(page)).toEqual([]);

  await button('Run').click();
  await expectStatus(/^Finished, 9 /);
  await expect(page.getByText(/C survives below the threshold.*nears the critical point/).first()).toBeVisible();
  const verdicts = page.getByRole('table', { name: 'Verdict' });
  const before = await verdicts.innerText();
  await button('Sharpen the intervals').click();
  await expect(verdicts).not.toHaveText(before, { useInnerText: true });
  await expectStatus(/^Finished, 9 /);

  (await exportSvg(running)).says('C survives below');
  expect(errors).toEqual([]);
});

test('a lattice too small to follow is offered a larger side, unless it is cubic', async ({ launch }) => {
  const { page } = await launch();
  const { button, field, pick, select } = partsOf(page);
  await button('Design an experiment').click();
  await pick('A lattice');
  await expect(button('Set L to 50')).toBeHidden();
  await pick('Follow the population');
  await expect(button('Set L to 50')).toBeVisible();
  await select('Structure', 'Cubic (6 neighbours)');
  await expect(button('Set L to 50')).toBeHidden();
  await select('Structure', 'Honeycomb (3 neighbours)');
  await button('Set L to 50').click();
  await expect(field('Side of the lattice')).toHaveValue('50');
  await expect(button('Set L to 50')).toBeHidden();
});
