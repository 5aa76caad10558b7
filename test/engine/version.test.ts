import { expect, test } from 'vitest';
import { ENGINE_VERSION } from '../../src/engine/version';
import { networkTask, reference, ringTask, solve, toError, toWidth } from './cases';

// This says nothing about being right. If it fails, seeded results have changed: raise ENGINE_VERSION, which starts a
// new snapshot, and delete the old one. On another system or runtime, a failure means that seeds are not portable.
test('the same seed gives the numbers recorded for this engine version', async () => {
  const ring = (values) => ringTask({ n: 50, mu: 0.05, ...values }, toError(0.05));
  const tasks = {
    'weak ring': ring({ mu: 0.01 }),
    walls: ring({ beta: Infinity, omega: 1, mu: 0.005 }),
    cached: ring({ omega: 4, cost: 0.05 }),
    thinning: networkTask(reference('general')[2], toError(0.05)),
    direct: networkTask(reference('general')[16], toError(0.05)),
    paper: ringTask({}, { method: { kind: 'paper', steps: 100, measured: 10, samples: 20 } }),
    fixation: ringTask({ n: 12 }, { question: { kind: 'fixation' }, ...toError(0.01) }),
    threshold: ringTask(reference('threshold')[0], toWidth(0.01, 'calibrated')),
  };
  const lines = Object.entries(tasks).map(([name, task]) => {
    const { continuation, ...result } = solve(task);
    return `${name}: ${JSON.stringify(result)}\n`;
  });
  await expect(lines.join('')).toMatchFileSnapshot(`../fixtures/engine-${ENGINE_VERSION}.txt`);
});
