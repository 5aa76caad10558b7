import { expect, onTestFinished, test, vi } from 'vitest';
import { processWorkers } from '../../src/cli/workers';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { runToEnd } from '../../src/engine/tasks/job';
import { startTask } from '../../src/engine/tasks/start';
import { summarize } from '../../src/project/status';
import {
  endlessDesign,
  openSession,
  PATIENCE,
  projectOf,
  quickDesign,
  runAll,
  RUNNER,
  watchedWorkers,
  writeProject,
} from './helpers';

function directResults(design) {
  const points = [...distinctPointsOf(design)];
  return Object.fromEntries(points.map((point) => [point.key, runToEnd(startTask(taskFor(design, point)))]));
}

/** Workers that are killed as they are handed a task that `isDoomed`. */
function doomedWorkers(isDoomed) {
  return () => {
    const worker = processWorkers(RUNNER)();
    return {
      ...worker,
      post: (request) => (request.task && isDoomed(request.task) ? worker.kill() : worker.post(request)),
    };
  };
}

const activeKeys = ({ status }) => status.progress.experiments.map(({ active }) => Object.keys(active).length);

test.each([1, 3])('%i workers give the numbers that the engine gives directly', async (workers) => {
  const design = quickDesign([0.1, 0.2, 0.3, 0.4, 0.5]);
  const session = await openSession(writeProject(projectOf(design)), { workers });
  expect(await runAll(session)).toMatchObject({ total: 5, done: 5, failed: 0, fraction: 1, secondsLeft: 0 });
  expect(session.project.experiments[0].results).toEqual(directResults(design));
});

test('a dead worker is replaced; a task that keeps killing its worker is marked and the rest go on', async () => {
  const tries = { 0.1: 0, 0.2: 0, 0.3: 0 };
  let cured = false;
  const spawnWorker = doomedWorkers(({ values: { cost } }) => (++tries[cost] === 1 || cost === 0.2) && !cured);
  const session = await openSession(writeProject(projectOf(quickDesign())), { spawnWorker });
  const [experiment] = session.project.experiments;
  await runAll(session);
  expect(tries).toEqual({ 0.1: 2, 0.2: 3, 0.3: 2 });
  expect(summarize(experiment)).toEqual({ status: 'failed', total: 3, done: 2, failed: 1 });
  expect(Object.values(experiment.failures)).toEqual([expect.stringMatching(/worker process died/)]);
  cured = true;
  await runAll(session);
  expect([experiment.results, experiment.failures]).toEqual([directResults(quickDesign()), {}]);
});

test('a run ends with a reason when no worker can start', async () => {
  const spawnWorker = () => {
    const worker = processWorkers(RUNNER)();
    worker.kill();
    return worker;
  };
  const session = await openSession(writeProject(projectOf(quickDesign())), { spawnWorker });
  expect(await runAll(session)).toMatchObject({ done: 0, failed: 3 });
  expect(Object.values(session.project.experiments[0].failures)[0]).toMatch(/No worker process could be started/);
});

test('a damaged checkpoint costs only time', async () => {
  const project = projectOf(quickDesign([0.1]));
  const expected = directResults(quickDesign([0.1]));
  project.experiments[0].checkpoints[Object.keys(expected)[0]] = '{"cut';
  const session = await openSession(writeProject(project));
  await runAll(session);
  expect(session.project.experiments[0].results).toEqual(expected);
});

test('the queue and the number of cores can change during a run, and a pause outlasts closing', async () => {
  // However slow this computer, no worker is given up for taking seconds to hand over its checkpoint.
  const { setTimeout } = globalThis;
  vi.stubGlobal('setTimeout', (callback, delay) => setTimeout(callback, delay >= 1000 ? 2 ** 31 - 1 : delay));
  onTestFinished(() => void vi.unstubAllGlobals());
  const { starts, spawnWorker } = watchedWorkers();
  const path = writeProject(projectOf(endlessDesign(), quickDesign()));
  const session = await openSession(path, { spawnWorker });
  const [slow, quick] = session.project.experiments;
  await session.apply({ type: 'run', ids: [slow.id, quick.id] });
  await expect.poll(() => starts.length, PATIENCE).toBe(2);
  expect(activeKeys(session)).toEqual([2, 0]);
  session.setWorkers(1);
  await expect.poll(() => activeKeys(session), PATIENCE).toEqual([1, 0]);

  await session.apply({ type: 'move-in-queue', id: quick.id, index: 0 });
  await expect.poll(() => session.status.queue, PATIENCE).toEqual([slow.id]);
  expect(summarize(quick).status).toBe('finished');
  expect(starts.at(-1).resumption.checkpoint).toBeTypeOf('string');
  await session.apply({ type: 'pause' });
  expect([session.status.state, activeKeys(session)]).toEqual(['paused', [0, 0]]);
  expect(session.status.progress.secondsLeft).toBeGreaterThan(1000);
  await session.close();

  const reopened = await openSession(path);
  expect(reopened.status).toMatchObject({ state: 'paused', queue: [slow.id] });
  await reopened.apply({ type: 'resume' });
  expect(reopened.status.state).toBe('running');
  await reopened.apply({ type: 'stop' });
  expect(reopened.status).toMatchObject({ state: 'idle', queue: [], progress: null });
  expect(Object.keys(reopened.project.experiments[0].checkpoints)).toHaveLength(2);
});

test('deleting the running experiment lets the next one run', async () => {
  const session = await openSession(writeProject(projectOf(endlessDesign(), quickDesign())));
  const finished = runAll(session);
  await session.apply({ type: 'delete', id: session.project.experiments[0].id });
  expect(await finished).toMatchObject({ total: 3, done: 3 });
});

test('a large project that opens paused keeps its queue unplanned, and resumes', async () => {
  const project = projectOf(quickDesign(Array.from({ length: 6000 }, (_, index) => index / 6000)));
  const queue = [project.experiments[0].id];
  const session = await openSession(writeProject({ ...project, queue }));
  session.setWorkers(1);
  expect(session.status).toMatchObject({ state: 'paused', queue, progress: null });
  await session.apply({ type: 'resume' });
  await expect.poll(() => session.status.progress.done, PATIENCE).toBeGreaterThan(0);
  expect(session.status.progress.total).toBe(6000);
});
