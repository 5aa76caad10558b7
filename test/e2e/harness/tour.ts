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
