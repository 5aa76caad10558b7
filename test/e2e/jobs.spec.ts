import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from './harness/fixture';
import { readJson } from './harness/projects';
import { exportSvg } from './harness/saving';
import { partsOf } from './harness/screens';

// Ordinary jobs, each from an empty project to a file for a manuscript.

/** Petersen's graph: ten sites with three neighbours each. */
const PETERSEN = [0, 1, 2, 3, 4].flatMap((site) => [
  `Outer_${site},Outer_${(site + 1) % 5}`,
  `Outer_${site},Inner_${site}`,
  `Inner_${site},Inner_${(site + 2) % 5}`,
]);
/** (N − 2)/(N/k − 2) on any regular graph under weak selection: Taylor, Day and Wild, Nature 447, 469 (2007). */
const PETERSEN_RATIO = 6;

const numbersIn = (text: string) => text.match(/\d+(\.\d+)?/g).map(Number);

test('b/c of an imported network, with its picture', async ({ launch }) => {
  const running = await launch();
  const { page, folder, errors } = running;
  const { button, pick, expectStatus } = partsOf(page);
  const file = join(folder, 'troop.csv');
  writeFileSync(file, ['from,to', ...PETERSEN].join('\n'));

  await button('Design an experiment').click();
  await pick('My own file');
  await button('Import a network…').click();
  await page.locator('input[type=file]').setInputFiles(file);
  await button('Use this network').click();

  await expect(button('Export picture…')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Show names' }).check();
  const picture = await exportSvg(running, 'Two columns');
  expect(picture.svg).toContain('width="178mm"');
  expect(picture.svg.match(/<path[^>]*stroke="#AAA"/gi)).toHaveLength(15);
  for (const words of ['Outer_0', 'Inner_4', 'Network “troop”; 10 sites, 15 edges']) picture.says(words);

  await pick('Find the threshold');
  await button('Run').click();
  await expectStatus('Finished, 1 point', 150_000);
  const verdict = page.getByRole('table', { name: 'Verdict' });
  await expect(verdict.getByRole('columnheader').nth(2)).toHaveText('Critical b/c');
  const [low, high] = numbersIn(await verdict.getByRole('cell').nth(1).innerText());
  expect(high - low).toBeGreaterThan(0);
  // The default width of 0.005 in c is 0.18 in b/c here, or four standard errors. The default mutation adds less.
  expect(Math.abs((low + high) / 2 - PETERSEN_RATIO)).toBeLessThan(0.18);
  expect(errors).toEqual([]);
});

test('fixation on a star and a ring in one figure', async ({ launch }) => {
  const { n, alpha, cost, omega, cooperator } = readJson('test/fixtures/reference/fixation.json')[0];
  const running = await launch();
  const { page, errors } = running;
  const { button, fill, pick, select, openTab, expectStatus } = partsOf(page);
  async function run(name: string) {
    await pick('Fixation probabilities');
    await fill({ 'Name of the experiment': name, 'Population size': `${n}`, 'Selection strength': `${omega}` });
    await fill({ Cost: `${cost}, ${2 * cost}, ${3 * cost}` });
    await button('Run').click();
    await expectStatus('Finished, 3 points');
  }

  await button('Design an experiment').click();
  await pick('A network');
  await select('Structure', 'Star');
  await run('Star');
  await button('New experiment').click();
  await fill({ 'Competition exponent': `${alpha}` });
  await run('Ring');
  await openTab('Points');
  const row = page.getByRole('table', { name: 'Fixation' }).getByRole('row').nth(1);
  const [low, high] = numbersIn(await row.getByText(/^\[/).first().innerText());
  expect(Math.abs((low + high) / 2 - cooperator)).toBeLessThan(high - low);

  await openTab('Figure');
  await page.getByRole('checkbox', { name: 'Star' }).check();
  await expect(button('Undo the last edit')).toBeEnabled();
  const figure = await exportSvg(running);
  for (const words of ['Fixation probability', 'Ring: α = β = 2 Star ρC ρD', 'Neutral, 1/N']) figure.says(words);
  expect(errors).toEqual([]);
});

test('snowdrift on a lattice, with a snapshot', async ({ launch }) => {
  const running = await launch();
  const { page, errors } = running;
  const { button, field, pick, select, expectStatus } = partsOf(page);

  await button('Design an experiment').click();
  await pick('A lattice');
  await expect(field('Interaction neighbours')).toHaveValue('4');
  await select('Game', 'Snowdrift');
  await button('Run').click();
  await expectStatus('Finished, 10 points', 150_000);
  (await exportSvg(running)).says('Cooperator abundance');

  await button('Live view').click();
  await button('Use the experiment’s model').click();
  await button('Pause').click();
  await button('Restart').click();
  const counts = page.getByRole('region', { name: 'Population' }).getByRole('definition');
  for (const step of ['1', '2']) {
    await button('Step').click();
    await expect(counts.last()).toHaveText(step);
  }
  const snapshot = await exportSvg(running, 'Snapshot');
  snapshot.says(`at step 2, when ${await counts.first().innerText()} of 144 sites cooperated`);
  snapshot.says('Torus (nearest neighbours), snowdrift, death-birth updating; L = 12, ka = 4');

  await page.getByRole('textbox', { name: 'Cost' }).fill('0.6');
  await page.keyboard.press('Enter');
  await button('Step').click();
  await expect(counts.last()).toHaveText('3');
  await page.getByRole('application').press('ArrowRight');
  await page.getByRole('application').press('Enter');
  (await exportSvg(running, 'Abundance')).says('c from 0.3 to 0.6 at step 2; sites painted at step 3');

  await button('Explore').click();
  await expect(button('Export…')).toBeVisible();
  (await exportSvg(running)).says('Theory, not simulation');
  expect(errors).toEqual([]);
});
