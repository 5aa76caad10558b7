import { expect } from '@playwright/test';
import Papa from 'papaparse';
import { test } from './harness/fixture';
import { exportFile } from './harness/journey';
import { partsOf } from './harness/screens';

test('a classic is changed in the form, run, and exported with its snapshots', async ({ launch }) => {
  const running = await launch();
  const { page, errors } = running;
  const { button, fill, pick, select, expectStatus } = partsOf(page);

  const galleries = page.getByRole('main').getByRole('heading', { level: 2 });
  await expect(galleries.first()).toHaveText('Reproduce the paper');
  await page
    .getByRole('region', { name: 'Classics' })
    .getByRole('button', { name: /^Options for Nowak and May/ })
    .click();
  await expect(page.getByRole('dialog')).toContainText(/\d+ points\. About/);
  await expect(page.getByRole('dialog').getByRole('radio')).toHaveCount(0);
  await button('Open without running').click();

  // The first steps of the kaleidoscope, whose counts are known.
  await fill({
    'Side of the lattice': '99',
    'Values of b': '1.9',
    'Steps in a run': '30',
    'Measured steps': '1',
    'Snapshots at steps': '1, 30',
  });
  await pick('One mutant');
  await select('Mutant', 'Defectors (D)');
  await button('Run').click();
  await expectStatus(/^Finished/);
  await expect(page.getByRole('note', { name: 'What was found' })).toContainText(
    /After step 30, the shares were 0\.751 for C.*deterministic/,
  );
  await expect(page.getByRole('img', { name: 'Snapshots of the population' })).toBeVisible();

  const figure = (await exportFile(running, 'Save figure…', 'figure.svg', 'SVG')).toString();
  expect(figure).toMatch(/[Ss]tep 30/);
  const table = (await exportFile(running, 'Save table as CSV…', 'sites.csv', 'Snapshots')).toString();
  const sites = Papa.parse(table, { header: true, skipEmptyLines: true }).data;
  const cooperatorsAt = (step: string) => sites.filter((site) => site.step === step && site.strategy === 'C').length;
  expect(sites).toHaveLength(2 * 99 * 99);
  expect(['1', '30'].map(cooperatorsAt)).toEqual([9792, 7364]);
  expect(errors).toEqual([]);
});
