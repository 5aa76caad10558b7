import { expect } from '@playwright/test';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './harness';
import { test } from './harness/fixture';
import { readJson } from './harness/projects';
import { partsOf } from './harness/screens';

test('a doubtful result of the first release is named, and redone with one click', async ({ launch }) => {
  const project = join(temporaryFolder(), 'old.ringside');
  copyFileSync('test/fixtures/projects/version-1-unfinished.ringside', project);
  const [key] = Object.keys(readJson(project).experiments[0].results);
  const { page, errors } = await launch({ args: [project] });
  const { button, expectStatus } = partsOf(page);

  await page.getByRole('tab', { name: 'Results' }).click();
  await expect(page.getByText('Error bar in doubt').first()).toBeVisible();
  await button('Redo the doubtful points').click();
  await expectStatus('Finished, 4 points');
  await expect(page.getByText('Error bar in doubt')).toHaveCount(0);
  await expect.poll(() => readJson(project).experiments[0].results[key]).toMatchObject({ engine: 2, flags: [] });
  expect(errors).toEqual([]);
});
