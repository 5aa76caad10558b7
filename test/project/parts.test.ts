import { afterEach, describe, expect, test, vi } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { resultSchema } from '../../src/engine/experiment/result';
import { taskFor } from '../../src/engine/experiment/task';
import { seededRandom } from '../../src/engine/math/random';
import { Ledger } from '../../src/engine/tasks/division';
import { runToEnd } from '../../src/engine/tasks/job';
import { divisionOf, startTask } from '../../src/engine/tasks/start';
import { costedTasks } from '../../src/project/cluster/shards';
import { secondsPerJob } from '../../src/project/cluster/settings';
import { pointsCsv } from '../../src/project/export/csv';
import { readProject } from '../../src/project/file/read';
import { estimateOf, secondsOn } from '../../src/project/forecast/estimate';
import { createExperiment } from '../../src/project/project';
import { runOneTask } from '../../src/project/runner/one-task';
import { Runner } from '../../src/project/runner/runner';
import { serveTasks } from '../../src/project/runner/serve';
import { Workload } from '../../src/project/runner/workload';
import { killedRun, openSession, projectOf, runAll, watchedWorkers, writeProject } from './helpers';

afterEach(() => vi.useRealTimers());

const evolving = (changes = {}) =>
  createDesign({
    values: { n: [24], omega: [1], mu: [0], cost: [0.1, 0.3] },
    question: { kind: 'evolve', start: { kind: 'random' }, steps: 20, measured: 5 },
    method: { kind: 'precision', standardError: 0.04, maxTrials: 1e9 },
    ...changes,
  });
const RUNS = evolving();
const NETWORKS = createDesign({
  structure: { kind: 'generated', family: 'scale-free', seed: 1, networks: 5 },
  values: { n: [10], degree: [4], omega: [1], mu: [0.05], cost: [0.1, 0.3] },
  method: { kind: 'paper', steps: 100, measured: 50, samples: 4 },
});

const tasksOf = (design) => Array.from(distinctPointsOf(design), (point) => taskFor(design, point));
const resultsInTurn = (design) =>
  Object.fromEntries(tasksOf(design).map((task) => [task.key, runToEnd(startTask(task))]));

/** A runner whose workers do nothing until the test says what becomes of their parts. */
function staged(experiment, size) {
  const workers = [];
  const spawnWorker = () => {
    const worker = { sent: 0, isAlive: true };
    workers.push(worker);
    return {
      post(request) {
        if (request.type === 'suspend') return void (worker.mustStop = true);
        if (request.task) Object.assign(worker, { task: request.task, sent: worker.sent + 1 });
        const { part, resumption } = structuredClone({ ...request, task: undefined });
        Object.assign(worker, {
          part,
          job: divisionOf(worker.task).work(part, resumption.checkpoint),
          mustStop: false,
        });
      },
      onMessage: (listener) => (worker.report = listener),
      onExit: (listener) => (worker.die = listener),
      kill: () => Object.assign(worker, { isAlive: false, job: undefined }),
    };
  };
  const saves = vi.fn();
  const workload = new Workload(experiment, {}, saves);
  Array.from(workload.plan());
  // So that these small points are worth dividing.
  workload.correct(1e4);
  const runner = new Runner(spawnWorker, size, () => undefined);
  runner.load([workload]);
  runner.start();
  const end = (worker, report) => {
    worker.job = undefined;
    worker.report(structuredClone(report));
  };
  const busy = () => {
    for (const worker of workers.filter(({ isReady }) => !isReady)) {
      worker.isReady = true;
      worker.report({ type: 'ready' });
    }
    return workers.filter(({ job }) => job);
  };
  const finish = (worker) => end(worker, { type: 'done', outcome: runToEnd(worker.job) });
  const step = (worker) => {
    const { job } = worker;
    if (worker.mustStop) return end(worker, { type: 'suspended', checkpoint: job.checkpoint() });
    const outcome = job.advance();
    if (outcome !== undefined) end(worker, { type: 'done', outcome });
    else worker.report({ type: 'progress', fraction: job.progress(), checkpoint: job.checkpoint() });
  };
  const halt = () => {
    const halted = runner.halt();
    busy().forEach(step);
    return halted;
  };
  const drain = () => {
    while (busy().length > 0) finish(busy().at(-1));
  };
  const progress = () => runner.progress([workload]);
  return { runner, workers, saves, busy, end, finish, step, halt, drain, progress };
}

describe.each([
  ['runs from a start', RUNS],
  ['an ensemble', NETWORKS],
])('%s', (_name, design) => {
  const expected = resultsInTurn(design);

  test.each([1, 2, 3])('%i workers that finish last part first give the numbers of one job', (size) => {
    const experiment = createExperiment('Study', design);
    const { drain, workers, saves, progress } = staged(experiment, size);
    drain();
    expect(experiment).toMatchObject({ results: expected, checkpoints: {}, failures: {} });
    expect(progress()).toMatchObject({ done: 2, fraction: 1, secondsLeft: 0 });
    // None was replaced between rounds, none is left, and no checkpoint was due.
    expect(workers.map(({ isAlive }) => isAlive)).toEqual(new Array(size).fill(false));
    expect(saves).toHaveBeenCalledTimes(2);
  });

  test('deaths, pauses, other pools and a killed app, in any order, change nothing', async () => {
    vi.useFakeTimers();
    const random = seededRandom('mishaps');
    const pick = (count) => Math.floor(random() * count);
    let resumed = 0;
    for (let trial = 0; trial < 3; trial++) {
      let experiment = createExperiment('Study', design);
      let stage = staged(experiment, 3);
      while (stage.busy().length > 0) {
        const worker = stage.busy()[pick(stage.busy().length)];
        const mishap = pick(16);
        if (mishap === 0) worker.die();
        else if (mishap === 1) stage.runner.resize(1 + pick(4));
        else if (mishap === 2) await stage.halt().then(() => stage.runner.start());
        else if (mishap === 3) {
          if (!stage.busy().some(({ mustStop }) => mustStop)) vi.advanceTimersByTime(2000);
          vi.clearAllTimers();
          experiment = structuredClone(experiment);
          resumed += Object.keys(experiment.checkpoints).length;
          stage = staged(experiment, 1 + pick(4));
        } else stage.step(worker);
      }
      expect([experiment.results, experiment.checkpoints, experiment.failures]).toEqual([expected, {}, {}]);
    }
    expect(resumed).toBeGreaterThan(0);
  });
});

test('all workers go to the earliest point, are sent it once, and share its time', () => {
  const { busy, finish, progress } = staged(createExperiment('Study', RUNS), 3);
  const [first] = tasksOf(RUNS);
  const [before, alone] = [progress(), staged(createExperiment('Study', RUNS), 1).progress()];
  expect(before.secondsLeft).toBeCloseTo(alone.secondsLeft / 3);
  for (let count = 0; count < 6; count++) finish(busy()[count % 3]);
  expect(busy().map(({ task, sent }) => [task.key, sent])).toEqual(new Array(3).fill([first.key, 1]));
  expect(progress().experiments[0].active).toEqual({ [first.key]: expect.toSatisfy((part) => part > 0 && part < 1) });
});

test('a pause keeps every finished part, in a checkpoint that one job can go on from', async () => {
  const experiment = createExperiment('Study', RUNS);
  const { busy, finish, halt, progress } = staged(experiment, 3);
  for (let count = 0; count < 4; count++) finish(busy().at(-1));
  await halt();
  const [task] = tasksOf(RUNS);
  const checkpoint = experiment.checkpoints[task.key];
  const ledger = new Ledger(divisionOf(task), checkpoint);
  expect([ledger.width - ledger.open().length, progress().experiments[0].active]).toEqual([4, {}]);
  expect(runToEnd(startTask(task, { checkpoint }))).toEqual(resultsInTurn(RUNS)[task.key]);

  // One wrong digit is still JSON.
  const damaged = checkpoint.replace(/0\.\d/, (digits) => (digits === '0.1' ? '0.2' : '0.1'));
  expect(() => new Ledger(divisionOf(task), damaged)).toThrow(/damaged/);
  const reopened = { ...createExperiment('Study', RUNS), checkpoints: { [task.key]: damaged } };
  staged(reopened, 2).drain();
  expect(reopened.results).toEqual(resultsInTurn(RUNS));
});

test('a part that kills three workers fails its point, stops its other parts, and keeps their work', () => {
  const experiment = createExperiment('Study', RUNS);
  const { busy, finish, step, drain, progress } = staged(experiment, 3);
  const [first, second] = tasksOf(RUNS);
  finish(busy()[1]);
  for (let deaths = 0; deaths < 3; deaths++) {
    expect(experiment.failures).toEqual({});
    busy()
      .find(({ part }) => part.first === 0)
      .die();
  }
  expect(experiment.failures).toEqual({ [first.key]: expect.stringMatching(/died/) });
  const others = busy().filter(({ task }) => task.key === first.key);
  expect(others.map(({ mustStop }) => mustStop)).toEqual([true, true]);
  step(others[0]);
  drain();
  expect(progress()).toMatchObject({ done: 1, failed: 1, secondsLeft: 0 });
  expect([Object.keys(experiment.results), Object.keys(experiment.checkpoints)]).toEqual([[second.key], [first.key]]);
});

test('forecasts share a divided point between cores, and no other', () => {
  const one = { n: [128], mu: [0.01], cost: [0.1] };
  const speedUps = (design) => {
    const [estimate, tasks] = [estimateOf(design, {}), costedTasks(projectOf(design), 'all')];
    const [local, cluster] = [
      (cores) => secondsOn(cores, estimate),
      (cores) => secondsPerJob(tasks, { jobs: 1, cores }),
    ];
    return [local(1) / local(4), cluster(1) / cluster(4)];
  };
  expect(speedUps(evolving({ values: one }))).toEqual([4, 4]);
  expect(speedUps(createDesign({ values: one }))).toEqual([1, 1]);
});

describe('a task outside a project', () => {
  const [task] = tasksOf(RUNS);
  const expected = runToEnd(startTask(task));

  /** The workers' own code, in this process. */
  function localWorker() {
    const ends = {};
    const send = (to) => (message) => setImmediate(() => ends[to](structuredClone(message)));
    serveTasks({ post: send('runner'), onMessage: (listener) => (ends.worker = listener) });
    return { post: send('worker'), onMessage: (listener) => (ends.runner = listener), onExit() {}, kill() {} };
  }
  const noWorker = () => {
    throw new Error('No more processes.');
  };

  test.each([
    ['a quick one starts no worker', 3, 0, localWorker, 0],
    ['nor does one core', 1, 1e5, localWorker, 0],
    ['a slow one moves to two workers', 2, 1e5, localWorker, 2],
    ['or three', 3, 1e5, localWorker, 3],
    ['and comes back if none can start', 2, 1e5, noWorker, 10],
  ])('%s', async (_name, workers, sliceMs, start, started) => {
    const spawnWorker = vi.fn(start);
    let now = 0;
    const clock = () => (now += sliceMs);
    expect(await runOneTask(task, { spawnWorker, workers }, () => undefined, clock)).toEqual(expected);
    expect(spawnWorker).toHaveBeenCalledTimes(started);
  });
});

test.skipIf(process.platform === 'win32')('a killed run from a start resumes to identical tables', async () => {
  const design = evolving({
    structure: NETWORKS.structure,
    values: { n: [200], degree: [4], omega: [1], mu: [0.01], cost: [0.1] },
    question: { ...RUNS.question, steps: 200 },
    method: { kind: 'runs', runs: 60 },
  });
  const project = projectOf(design);
  const path = writeProject(project);
  // Once with the save written, and once in the middle of the next.
  for (const step of [8, 3]) {
    expect((await killedRun(path, 7, step)).signal).toBe('SIGKILL');
    const { checkpoints, results } = (await readProject(path)).experiments[0];
    expect([Object.keys(checkpoints).length, results]).toEqual([1, {}]);
  }
  const { starts: takenWhole, spawnWorker } = watchedWorkers();
  const session = await openSession(path, { spawnWorker });
  await runAll(session);
  expect(takenWhole).toEqual([]);
  const [[key, result]] = Object.entries(resultsInTurn(design));
  const unbroken = { ...project.experiments[0], results: { [key]: resultSchema.parse(result) } };
  expect(session.project.experiments[0].results).toEqual(unbroken.results);
  expect(pointsCsv(session.project.experiments, {})).toEqual(pointsCsv([unbroken], {}));
});
