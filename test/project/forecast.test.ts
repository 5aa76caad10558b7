import { expect, test } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { solverOf } from '../../src/engine/questions';
import { estimateOf } from '../../src/project/forecast/estimate';
import { piloted } from '../../src/project/forecast/pilot';
import { PRESETS } from '../../src/project/presets';
import { fixation, ringTask, solve, toWidth, withLimit } from '../engine/cases';
import { endlessDesign, openSession, projectOf, writeProject } from './helpers';

function outlookOf(task) {
  const sketch = solverOf(task).sketch(task, 'test');
  for (;;) {
    const { done, value } = sketch.next();
    if (done) return value;
  }
}

/** A clock that moves only when it is read. */
function ticking(seconds) {
  let now = 0;
  return () => (now += seconds);
}

const point = { n: 16, omega: 1, mu: 0.02, cost: 0.2 };

test.each([
  ['abundance', {}, 0.01, 3e-4],
  ['fixation', fixation, 0.02, 3e-4],
])('a sketch of %s foresees how much longer a tight goal takes than a loose one', (_, question, loose, tight) => {
  const tasks = [loose, tight].map((error) => ringTask(point, { ...question, ...withLimit(1e12, error) }));
  const [foreseen, taken] = [(task) => outlookOf(task).times, (task) => solve(task).trials].map(
    (work) => work(tasks[1]) / work(tasks[0]),
  );
  expect(taken).toBeGreaterThan(4);
  expect(Math.abs(Math.log2(foreseen / taken))).toBeLessThan(1);
});

test.each([
  ['abundance', {}, 1e-5],
  ['fixation', fixation, 1e-5],
  ['a threshold', toWidth(1e-5), 0.01],
])('a sketch of %s foresees that the effort limit will stop it, and only then', (_, question, error) => {
  const task = (limit) => ringTask(point, { ...question, ...withLimit(limit, error) });
  expect(solve(task(1e7)).flags).toContain('effort-limit');
  expect([1e7, 1e15].map((limit) => outlookOf(task(limit)).limited)).toEqual([true, false]);
});

test('a sketch of a small survival search foresees its runs from the width that it reaches', () => {
  const survival = { strategy: 0, steps: 100, start: { kind: 'random' } };
  const question = { kind: 'threshold', definition: 'survival', survival, vary: 'cost', from: -1, to: 1, width: 0.01 };
  const task = (limit) => ringTask({ n: 8, omega: 2 }, { question, ...withLimit(limit, 0.01) });
  const [whole, begun] = [1e12, 2e7].map((limit) => solve(task(limit)).samples);
  const { times, limited } = outlookOf(task(1e12));
  expect(whole / begun).toBeGreaterThan(4);
  expect(Math.abs(Math.log2((times * begun) / whole))).toBeLessThan(1.5);
  expect([outlookOf(task(3e7)).limited, limited]).toEqual([true, false]);
});

test('a pilot that sees a computer twice as slow forecasts twice the time', () => {
  const estimate = estimateOf(createDesign({ values: { n: [8], mu: [0.1] } }), {});
  const few = { ...estimate, drawn: estimate.drawn.slice(0, 3) };
  const [quick, slow] = [1e-4, 2e-4].map((tick) => piloted(1, few, ticking(tick)).seconds);
  expect(slow / quick).toBeCloseTo(2, 6);
});

test('a pilot that runs out of time falls back on the formula at this computer’s speed', () => {
  const estimate = estimateOf(createDesign({ values: { mu: [1e-6] } }), {});
  expect(piloted(3, estimate, ticking(1)).seconds).toBeCloseTo(3 * estimate.seconds, 6);
});

test('a run starts from the forecast that it was given, also after it is planned again', async () => {
  const session = await openSession(writeProject(projectOf(endlessDesign([0.1]), endlessDesign([0.2]))));
  const [first, second] = session.project.experiments.map(({ id }) => id);
  await session.apply({ type: 'run', ids: [first, second], seconds: { [first]: 5e9, [second]: 1e9 } });
  await session.apply({ type: 'dequeue', id: first });
  await session.apply({ type: 'pause' });
  expect(session.status.progress.secondsLeft / 1e9).toBeCloseTo(1, 1);
});

test('every preset has a measured time', () => {
  expect(PRESETS.filter(({ times }) => !times).map(({ name }) => name)).toEqual([]);
});
