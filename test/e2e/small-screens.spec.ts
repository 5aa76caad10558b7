import { expect } from '@playwright/test';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { test } from './harness/fixture';
import { layoutProblems } from './harness/layout';
import { ENDLESS, QUICK, writeProject } from './harness/projects';
import { partsOf } from './harness/screens';
import { tourCourse, tourDialogs } from './harness/tour';

const SWEEP = createDesign({
  families: [{ kind: 'equal' }],
  values: { n: [16], beta: [1.5, 3], mu: [0.01], cost: [0.05, 0.2, 0.45] },
  question: { kind: 'abundance', reference: 'band' },
  method: precisionMethod(0.002),
});

for (const [width, height, zoom] of [
  [1024, 640, 1],
  [1366, 768, 1.5],
]) {
  test(`every screen works at ${width} × ${height} and ${100 * zoom}%`, async ({ launch }) => {
    test.slow();
    const project = writeProject('small', SWEEP, ENDLESS, ...Array(8).fill(QUICK));
    const { app, page, menu, errors } = await launch({ args: [project], size: { width, height } });
    await (await app.browserWindow(page)).evaluate(({ webContents }, zoom) => webContents.setZoomFactor(zoom), zoom);
    await expect.poll(() => page.evaluate(() => innerWidth)).toBeCloseTo(width / zoom, -0.5);
    const { button, pick, openTab, experiments, expectStatus } = partsOf(page);

    async function check(screen: string) {
      await expect
        .configure({ soft: true })
        .poll(() => layoutProblems(page), { message: screen, timeout: 3000 })
        .toEqual([]);
    }
    async function checkDialog(name: string) {
      await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
      await check(name);
      await page.keyboard.press('Escape');
    }
    async function expectPicture(picture, least: number) {
      await expect(picture).toBeInViewport({ ratio: 0.99 });
      const box = await picture.boundingBox();
      expect(Math.min(box.width, box.height)).toBeGreaterThan(least);
    }

    await check('design');
    await button('Run').click();
    await expectStatus(/^Finished/);
    await check('results');
    for (const tab of ['Points', 'Figure', 'Notes and methods']) {
      await openTab(tab);
      await check(tab);
    }
    await tourDialogs(page, check, checkDialog);

    await button('New experiment').click();
    await expect(experiments).toHaveCount(11);
    await expect(experiments.last()).toBeInViewport({ ratio: 0.95 });
    for (const population of ['A lattice', 'A network']) {
      await pick(population);
      await expect(button('Export picture…')).toBeVisible();
      await check(population);
    }
    await pick('My own file');
    await button('Import a network…').click();
    await page.locator('input[type=file]').setInputFiles('test/fixtures/networks/networkx.gexf');
    await expect(button('Use this network')).toBeEnabled();
    await checkDialog('import');

    await button('Explore').click();
    await expectPicture(page.getByRole('img', { name: /^Map of the threshold/ }), 180);
    await check('explore');
    await button('Export…').click();
    await checkDialog('picture');

    await button('Live view').click();
    await expectPicture(page.getByRole('application'), 180);
    await button('Pause').click();
    await check('live');
    await page.getByRole('application').press('ArrowRight');
    await expect(page.getByRole('group', { name: 'Selected site' })).toBeVisible();
    await check('inspector');
    await button('Structure, game and rule…').click();
    await checkDialog('live model');

    await button('Help').click();
    await expect(page.getByRole('article')).toBeVisible();
    for (const topic of await page.getByRole('navigation', { name: 'Help topics' }).getByRole('button').all()) {
      await topic.click();
      await check(await topic.innerText());
    }
    await button('Start').click();
    await check('start');
    await button('See its options').click();
    await checkDialog('preset');
    await menu('Stop');
    await tourCourse(page, check, checkDialog);
    await expectPicture(page.getByRole('application'), 180);
    expect(errors).toEqual([]);
  });
}
