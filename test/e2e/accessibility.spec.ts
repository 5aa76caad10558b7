import { expect } from '@playwright/test';
import { seriousProblems } from './harness/accessibility';
import { layoutProblems } from './harness/layout';
import { test } from './harness/fixture';
import { ENDLESS, QUICK, writeProject } from './harness/projects';
import { partsOf } from './harness/screens';
import { tourCourse, tourDialogs } from './harness/tour';

test('axe finds nothing serious on any screen, and none overflows 1280×720', async ({ launch }) => {
  test.slow();
  const { page, menu, errors } = await launch({ args: [writeProject('access', QUICK, ENDLESS)] });
  const { button, fill, pick, openTab, expectStatus } = partsOf(page);
  // Colours are read at once, so they must not be fading.
  await page.emulateMedia({ reducedMotion: 'reduce' });

  async function check(screen: string, { dark = false } = {}) {
    expect.soft(await seriousProblems(page), screen).toEqual([]);
    expect.soft(await layoutProblems(page), screen).toEqual([]);
    if (!dark) return;
    await menu('Dark');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(23, 29, 35)');
    expect.soft(await seriousProblems(page, ['color-contrast']), `${screen}, dark`).toEqual([]);
    await menu('Light');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(246, 244, 238)');
  }

  async function checkDialog(name: string) {
    await expect(page.getByRole('dialog')).toBeVisible();
    await check(name);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  await fill({ Seed: 'one' });
  await pick('My own file');
  await button('Import a network…').click();
  await checkDialog('import a network');
  await pick('The paper’s ring');
  await button('Other kernels, and a picture…').click();
  await button('Other update rules…').click();
  await button('Export picture…').click();
  await checkDialog('export a picture');
  await check('design', { dark: true });
  await fill({ Seed: '1' });

  await button('Run').click();
  await expectStatus(/^Finished/);
  await check('results', { dark: true });
  await openTab('Points');
  await button('More').click();
  await check('table and menu');
  await page.keyboard.press('Escape');
  for (const tab of ['Figure', 'Notes and methods']) {
    await openTab(tab);
    await check(tab, { dark: tab === 'Figure' });
  }
  await tourDialogs(page, check, checkDialog);

  for (const screen of ['Explore', 'Live view']) {
    await button(screen).click();
    await expect(page.locator('main canvas').first()).toBeVisible();
    await check(screen, { dark: true });
  }
  await button('Help').click();
  await page.getByRole('navigation', { name: 'Help topics' }).getByRole('button', { name: 'The model' }).click();
  await check('help', { dark: true });
  await button('Start').click();
  await check('start', { dark: true });
  await button('See its options').click();
  await checkDialog('preset');
  await menu('Stop');
  await tourCourse(page, (screen) => check(screen, { dark: true }), checkDialog);
  expect(errors).toEqual([]);
});

test('an experiment is designed, run and read by keyboard alone', async ({ launch }) => {
  const { page } = await launch();
  const { button, field, expectStatus } = partsOf(page);
  const { keyboard } = page;

  async function tabTo(target, key = 'Tab') {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await keyboard.press(key);
    }
    await expect(target).toBeFocused({ timeout: 1 });
  }

  await tabTo(button('Design an experiment'));
  await keyboard.press('Enter');
  await tabTo(field('Population size'));
  await keyboard.type('6');
  await tabTo(page.getByRole('radio', { name: /^Run to an error bar/ }));
  await keyboard.press('ArrowLeft');
  await tabTo(button('Run'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expectStatus('Finished, 31 points');
  await tabTo(page.getByRole('tab', { name: 'Verdict' }));
  await keyboard.press('ArrowRight');
  await tabTo(page.getByRole('region', { name: 'Abundance' }));
  await keyboard.press('End');
  await expect(page.locator('tr[aria-rowindex="32"]')).toBeInViewport();
  await tabTo(button('Export'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Save figure' })).toBeVisible();
});
