import type { Page } from '@playwright/test';
import { partsOf } from './screens';

type Check = (name: string) => Promise<void>;

/** Shows the dialogs and the paused run of a project whose second experiment is endless. `checkDialog` must close each. */
export async function tourDialogs(page: Page, check: Check, checkDialog: Check) {
  const { button, choose, experiments, expectStatus } = partsOf(page);
  await choose('Export', 'Save figure…');
  await checkDialog('export');

  await experiments.nth(1).click();
  for (const item of ['Compare settings…', 'Run on a cluster…', 'Import cluster results…']) {
    await choose('More', item);
    await checkDialog(item);
  }
  await button('Run').click();
  await button('Start the run').waitFor();
  await checkDialog('long run');
  await button('Run').click();
  await button('Start the run').click();
  await button('Pause').click();
  await expectStatus(/^Paused/);
  await check('progress');
  await choose('More', 'Queue and cores…');
  await checkDialog('queue');
  await button('Preferences').click();
  await checkDialog('preferences');
}

/** Shows the screens of a followed population, from a new experiment. It leaves the kaleidoscope in Live view. */
export async function tourCourse(page: Page, check: Check, checkDialog: Check) {
  const { button, fill, pick, expectStatus } = partsOf(page);
  await button('Start').click();
  await button('Options for Nowak and May 1992').click();
  await checkDialog('classic');
  await button('Design an experiment').click();
  await pick('Follow the population');
  await pick('A block');
  await check('start of a run');
  // Defectors are still gaining when these runs end.
  await pick('Random');
  await fill({ 'Selection strength': '2', Cost: '0.9', 'Steps in a run': '4', 'Measured steps': '4' });
  await button('Run').click();
  await expectStatus(/^Finished/);
  await button('Run longer').waitFor();
  await check('followed population');

  await button('Start').click();
  await button('Watch Nowak and May’s kaleidoscope').click();
  await button('Store as a start…').click();
  await checkDialog('store a start');
  await check('kaleidoscope');
}
