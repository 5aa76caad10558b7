import { expect } from '@playwright/test';
import { join } from 'node:path';
import { test } from '../../test/e2e/harness/fixture';
import { partsOf } from '../../test/e2e/harness/screens';

const RUN_MS = 400_000;

test('walk through docs/guide.md, and take its screenshots', async ({ launch }) => {
  const { page, folder, answerSave } = await launch({ size: { width: 1280, height: 800 } });
  const { button, fill, pick, openTab, expectStatus } = partsOf(page);

  async function shoot(name: string, part = page.locator('body')) {
    await page.mouse.move(120, 600);
    await page.waitForTimeout(500);
    await part.screenshot({ path: `docs/images/${name}.png` });
  }

  await expect(button('Quick start')).toBeVisible();
  await shoot('welcome');

  await button('Quick start').click();
  await expectStatus(/^Finished/, RUN_MS);
  await answerSave(join(folder, 'Long-range ring.ringside'));
  await button('Save project…').click();
  await expect(page.getByText('Saves as you work')).toBeVisible();
  await shoot('results');
  await shoot('verdict', page.getByRole('region', { name: 'Tables' }));

  await openTab('Figure');
  await shoot('figure');

  await button('New experiment').click();
  await pick('Find the threshold');
  await fill({ 'Name of the experiment': 'Stronger selection', 'Selection strength': '0.02, 0.1, 1/2' });
  await page.getByRole('tabpanel').evaluate((panel) => panel.scrollTo(0, 0));
  await shoot('design');

  await pick('A lattice');
  await fill({ 'Side of the lattice': '40' });
  await pick('Follow the population');
  await pick('A block');
  await shoot('start', page.locator('section', { has: page.getByRole('heading', { name: 'Question' }) }).last());
});
