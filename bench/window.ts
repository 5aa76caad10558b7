import type { Page } from '@playwright/test';
import { launchApp } from '../test/e2e/harness';
import setUp from '../test/e2e/harness/setup';
import { writeLargeProject } from './large-project';
import { withProjectPath } from './sweep';

const SCROLL_FRAMES = 200;

/** Milliseconds between frames, while the table moves by `pixels` in each. */
function frameTimes(page: Page, pixels: number): Promise<number[]> {
  return page.locator('.virtual-table').evaluate(
    async (table, [pixels, frames]) => {
      const times: number[] = [];
      let last = await new Promise(requestAnimationFrame);
      while (times.length < frames) {
        table.scrollTop += pixels;
        const now = await new Promise(requestAnimationFrame);
        times.push(now - last);
        last = now;
      }
      return times.sort((a, b) => a - b);
    },
    [pixels, SCROLL_FRAMES],
  );
}

/** The real window on a project of 100,000 points: how long it takes to open, and whether it keeps answering. */
export async function run(): Promise<void> {
  const tearDown = await setUp();
  await withProjectPath(async (path) => {
    await writeLargeProject(path);
    const { page, answerOpen, close } = await launchApp();
    try {
      await page.getByRole('button', { name: 'Quick start', exact: true }).waitFor();
      await answerOpen(path);
      const watch = await page.evaluateHandle(() => {
        const watch = { started: performance.now(), stalls: [0] };
        new PerformanceObserver((list) =>
          watch.stalls.push(...list.getEntries().map(({ duration }) => duration)),
        ).observe({ type: 'longtask' });
        void window.ringside.project.open();
        return watch;
      });
      const shown = async (selector: string): Promise<number> => {
        await page.locator(selector).first().waitFor({ state: 'attached' });
        return watch.evaluate(({ started }) => performance.now() - started);
      };
      const opened = await shown('.experiment-screen');
      const drawn = await shown('figure canvas');
      await page.getByRole('tab', { name: 'Points', exact: true }).click();
      await page.locator('.virtual-table').scrollIntoViewIfNeeded();
      const stall = await watch.evaluate(({ stalls }) => Math.max(...stalls));
      const still = await frameTimes(page, 0);
      const moving = await frameTimes(page, 100);

      const rows = {
        'from Open until the experiment is shown': opened,
        'until its figure is shown': drawn,
        'longest stall of the window, up to showing the table': stall,
        'frame at rest, median': still[SCROLL_FRAMES / 2],
        'frame while the table scrolls, median': moving[SCROLL_FRAMES / 2],
        'frame while the table scrolls, 95th percentile': moving[SCROLL_FRAMES * 0.95],
      };
      console.log('| 100,000 points in the window | ms |\n| --- | --- |');
      for (const [name, time] of Object.entries(rows)) console.log(`| ${name} | ${time.toFixed(0)} |`);
    } finally {
      await close();
    }
  }).finally(tearDown);
}
