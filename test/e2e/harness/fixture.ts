import { test as base } from '@playwright/test';
import { launchApp, type RunningApp } from './index';

/** Playwright's `test`, with a `launch` whose apps are closed afterwards, whether it passes or fails. */
export const test = base.extend<{ launch: typeof launchApp }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  launch: async ({}, use) => {
    const launched: RunningApp[] = [];
    await use(async (options) => launched[launched.push(await launchApp(options)) - 1]);
    for (const running of launched) await running.close();
  },
});
