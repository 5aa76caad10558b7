import { expect } from '@playwright/test';
import { test } from './harness/fixture';
import { ENDLESS, QUICK, readJson, writeProject } from './harness/projects';
import { partsOf } from './harness/screens';

test('experiments are extended, copied, renamed, compared, found, reordered, deleted and queued', async ({
  launch,
}) => {
  const path = writeProject('managing', QUICK, ENDLESS, ENDLESS);
  const { page, menu, errors } = await launch({ args: [path] });
  const { button, field, fill, choose, openTab, plan, experiments, expectStatus } = partsOf(page);
  async function saved() {
    await page.evaluate(() => window.ringside.project.save());
    return readJson(path).experiments;
  }

  await test.step('more costs keep the results so far', async () => {
    await menu('Run');
    await expectStatus('Finished, 2 points');
    const [before] = await saved();
    await openTab('Design');
    await fill({ Cost: '0.1, 0.3, 0.9' });
    await expect(plan).toContainText('1 still to run');
    await button('Extend and run').click();
    await expectStatus('Finished, 3 points');
    expect((await saved())[0].results).toMatchObject(before.results);
  });

  await test.step('another model runs as a copy', async () => {
    const [before] = await saved();
    await openTab('Design');
    await fill({ 'Population size': '12' });
    await button('Run as a copy').click();
    await expect(experiments.nth(1)).toHaveText(/\(copy\).*Finished, 3 points/);
    const [original, copy] = await saved();
    expect(original).toEqual(before);
    expect(Object.keys(copy.results).filter((key) => key.includes('n=12'))).toHaveLength(3);
  });

  await test.step('names and notes stay text, and are searched', async () => {
    await choose('More', 'Rename');
    await expect(field('Name of the experiment')).toBeFocused();
    await page.keyboard.type('<b>Small_ring</b>\n');
    await openTab('Notes and methods');
    await fill({ 'Your notes': 'For the referee' });
    await menu('Find Experiment');
    await page.getByRole('searchbox').fill('referee');
    await expect(experiments).toHaveText([/^<b>Small_ring<\/b>/]);
    await page.getByRole('searchbox').clear();
  });

  await test.step('compare', async () => {
    await button('Compare settings').click();
    await expect(page.getByRole('row', { name: /differs/ })).toHaveText([/^Population size.*1216$/]);
    await page.keyboard.press('Escape');
  });

  await test.step('reorder, delete and undo', async () => {
    await experiments.nth(1).press('Alt+ArrowUp');
    await expect(experiments.first()).toHaveText(/Small_ring/);
    await expect(experiments.first()).toBeFocused();
    await experiments.nth(3).dragTo(experiments.nth(2));
    await expect(experiments.nth(2)).toHaveText(/^Experiment 3/);
    const before = await saved();
    await choose('More', 'Delete');
    await expect(experiments).toHaveCount(3);
    await button('Undo').click();
    await expect(experiments).toHaveCount(4);
    expect(await saved()).toEqual(before);
  });

  await test.step('queue', async () => {
    await choose('More', 'Queue and cores…');
    await button('Queue all unfinished (2)').click();
    await button('Start the run').click();
    await button('Run Experiment 2 earlier').click();
    const queue = page.getByRole('list', { name: 'Queued experiments' }).getByRole('listitem');
    await expect(queue).toHaveText([/^Experiment 2.*Running/, /^Experiment 3/]);
    await page.getByRole('combobox', { name: 'Cores to use' }).selectOption({ label: '1 core' });
    await expect.poll(() => page.evaluate(() => window.ringside.preferences.get())).toMatchObject({ workers: 1 });
    await button('Stop all').click();
    await expect(page.getByText('Nothing is waiting')).toBeVisible();
  });
  expect(errors).toEqual([]);
});
