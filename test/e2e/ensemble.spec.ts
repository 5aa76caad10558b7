import { expect } from '@playwright/test';
import { createDesign } from '../../src/engine/experiment/design';
import { test } from './harness/fixture';
import { readJson, writeProject } from './harness/projects';
import { partsOf } from './harness/screens';

test('an ensemble is asked for in the form, and its exact mean has an error bar', async ({ launch }) => {
  const design = createDesign({
    structure: { kind: 'generated', family: 'erdos-renyi', seed: 1 },
    values: { n: [8], degree: [3], omega: [1], cost: [0.02, 0.1, 0.2] },
    question: { kind: 'fixation' },
    method: { kind: 'exact' },
  });
  const project = writeProject('ensemble', design);
  const { page, errors } = await launch({ args: [project] });
  const { button, field, fill, select, expectStatus } = partsOf(page);
  const average = page.getByRole('checkbox', { name: 'Average over many networks of this kind' });

  await select('Structure', 'Star');
  await expect(average).toHaveCount(0);
  await select('Structure', 'Erdős–Rényi network');
  await expect(field('Networks')).toHaveCount(0);
  await average.check();
  await fill({ Networks: '1' });
  await field('Networks').blur();
  await expect(field('Networks')).toHaveAccessibleDescription(/one network has no scatter/);
  await fill({ Networks: '40' });
  await expect(page.getByText('This is one network of its kind')).toBeVisible();

  await button('Run').click();
  await expectStatus('Finished, 3 points');
  await expect(page.getByText(/Network-averaged exact probability of fixation/).first()).toBeVisible();
  const saved = () => Object.values(readJson(project).experiments[0].results);
  await expect.poll(() => saved().map(({ ensemble }) => ensemble.networks)).toEqual([40, 40, 40]);
  for (const { cooperator } of saved()) expect(cooperator.standardError).toBeGreaterThan(1e-5);
  expect(errors).toEqual([]);
});
