import type { Page } from '@playwright/test';
import { launchApp } from '../test/e2e/harness';
import setUp from '../test/e2e/harness/setup';
import { writeLargeProject } from './large-project';
import { sweepDesign, withProjectPath } from './sweep';

const STARTS = 5;
const SCROLL_FRAMES = 100;
const SHAPES = {
  '100 curves of 1,000 costs': sweepDesign(100, 1000),
  'a heat map of 250 × 400': sweepDesign(400, 1, {
    families: [{ kind: 'grid' }],
    values: { alpha: sweepDesign(250, 1).values.beta },
    axes: { x: 'alpha', y: 'beta' },
  }),
};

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

/** One start of the app, and one opening of the project. */
async function measure(path: string): Promise<Record<string, number>> {
  const { page, answerOpen, close } = await launchApp();
  try {
    await page.getByRole('button', { name: 'Quick start', exact: true }).waitFor();
    await answerOpen(path);
    const watch = await page.evaluateHandle(async () => {
      const watch = { times: [] as number[], stalls: [0] };
      new PerformanceObserver((list) =>
        watch.stalls.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' });
      const started = performance.now();
      void window.ringside.project.open();
      // A chart gives its canvas a width when it draws. The timer runs once the frame has been painted.
      for (const selector of ['.experiment-screen', 'figure canvas[width]']) {
        do await new Promise(requestAnimationFrame);
        while (!document.querySelector(selector));
        await new Promise((painted) => setTimeout(painted));
        watch.times.push(performance.now() - started);
      }
      return watch;
    });
    const [opened, drawn] = await watch.evaluate(({ times }) => times);
    await page.getByRole('tab', { name: 'Points', exact: true }).click();
    await page.locator('.virtual-table').scrollIntoViewIfNeeded();
    const stall = await watch.evaluate(({ stalls }) => Math.max(...stalls));
    const still = await frameTimes(page, 0);
    const moving = await frameTimes(page, 100);

    return {
      'from Open until the experiment is shown': opened,
      'until its figure is shown': drawn,
      'longest stall of the window, up to showing the table': stall,
      'frame at rest, median': still[SCROLL_FRAMES / 2],
      'frame while the table scrolls, median': moving[SCROLL_FRAMES / 2],
      'frame while the table scrolls, 95th percentile': moving[SCROLL_FRAMES * 0.95],
    };
  } finally {
    await close();
  }
}

/** The real window on a project of 100,000 points: how long it takes to open, and whether it keeps answering. */
export async function run(): Promise<void> {
  const tearDown = await setUp();
  await withProjectPath(async (path) => {
    for (const [shape, design] of Object.entries(SHAPES)) {
      await writeLargeProject(path, design);
      const starts: Record<string, number>[] = [];
      while (starts.length < STARTS) starts.push(await measure(path));
      console.log(`| ${shape} | ms, median of ${STARTS} starts | range |\n| --- | --- | --- |`);
      for (const name of Object.keys(starts[0])) {
        const times = starts.map((start) => Math.round(start[name])).sort((a, b) => a - b);
        console.log(`| ${name} | ${times[STARTS >> 1]} | ${times[0]} to ${times.at(-1)} |`);
      }
      console.log();
    }
  }).finally(tearDown);
}
