import { describe, expect, test } from 'vitest';
import { satisfies } from '../../src/engine/experiment/result';
import { startTask } from '../../src/engine/tasks/start';
import { fixation, reference, ringTask, solve, toError, toWidth } from './cases';

describe.each([
  ['abundance', { n: 40, omega: 3, cost: 0.15, mu: 0.02 }, toError(0.01), toError(0.003)],
  ['a large population', { n: 400, omega: 1, mu: 0.01 }, toError(0.02), toError(0.001)],
  ['a threshold', reference('threshold')[2], toWidth(0.01, 'calibrated'), toWidth(0.004, 'calibrated')],
  ['fixation', { n: 20, omega: 2 }, { ...fixation, ...toError(0.01) }, { ...fixation, ...toError(0.002) }],
  [
    'the paper’s protocol',
    { n: 40, omega: 2 },
    undefined,
    { method: { kind: 'paper', steps: 3000, measured: 100, samples: 30 } },
  ],
])('%s', (_, values, loose, tight) => {
  const task = ringTask(values, tight);

  test('is the same when resumed from a checkpoint after every slice', () => {
    let [checkpoint, result, slices] = [undefined, undefined, 0];
    for (; !result; slices++) {
      const job = startTask(task, { checkpoint });
      result = job.advance();
      checkpoint = job.checkpoint();
    }
    expect(slices).toBeGreaterThan(2);
    expect(result).toEqual(solve(task));
  });

  if (loose)
    test('goes on from a looser result to what a fresh run gives', () => {
      const previous = solve(ringTask(values, loose));
      const job = startTask(task, { previous });
      expect(satisfies(task, previous)).toBe(false);
      expect(job.progress()).toBeGreaterThan(0);
      expect(solve(task, { previous })).toEqual(solve(task));
    });
});
