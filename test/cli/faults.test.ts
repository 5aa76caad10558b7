import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { seededRandom } from '../../src/engine/math/random';
import { projectText } from '../../src/project/file/format';
import { readProject } from '../../src/project/file/read';
import {
  BIN,
  endlessDesign,
  faultModule,
  killedRun,
  openSession,
  PATIENCE,
  projectOf,
  quickDesign,
  ringside,
  ringsideJson,
  RUNNER,
  start,
  startRingside,
  temporaryFolder,
  writeProject,
} from '../project/helpers';

// Signals, file size limits and permission bits are POSIX.
const posix = test.skipIf(process.platform === 'win32');

async function tablesOf(path: string) {
  const { files } = await ringsideJson('export', path, temporaryFolder(), '--format', 'none');
  return files.filter((file) => /(points|thresholds)\.csv$/.test(file)).map((file) => readFileSync(file, 'latin1'));
}

posix(
  'killed after random slices of work and at each step of a save, a run ends with the CSVs of an unbroken one',
  { timeout: 400_000 },
  async () => {
    const values = { n: [64], omega: [1], mu: [0.01] };
    const project = projectOf(
      createDesign({ values: { ...values, cost: [0.1, 0.2] }, method: precisionMethod(0.002) }),
      createDesign({ values, question: { kind: 'threshold', definition: 'crossing', width: 0.003 } }),
      createDesign({ values, method: { kind: 'paper', steps: 3000, measured: 100, samples: 50 } }),
    );
    const reference = writeProject(project);
    const slices = (await killedRun(reference, Infinity, Infinity)).stderr.match(/·/g).length;
    const expected = await tablesOf(reference);
    expect(expected.map((table) => table.trim().split('\n').length > 1)).toEqual([true, true]);

    // The lock; open, write and rename for the project and again for its backup; the lock's removal.
    const steps = 8;
    const random = seededRandom('kills');
    let path = writeProject(project);
    let resumedTasks = 0;
    for (let kills = 0; kills < 2 * steps;) {
      const moment = 1 + Math.floor((random() * slices) / 4);
      const { code, signal, stderr } = await killedRun(path, moment, 1 + (kills % steps));
      const { experiments } = await readProject(path);
      resumedTasks += experiments.flatMap(({ checkpoints }) => Object.keys(checkpoints)).length;
      if (signal === 'SIGKILL') kills++;
      else {
        expect(code, stderr).toBe(0);
        expect(await tablesOf(path)).toEqual(expected);
        path = writeProject(project);
      }
    }
    expect(resumedTasks).toBeGreaterThan(0);
    await ringsideJson('run', path, '--workers', '3');
    expect(await tablesOf(path)).toEqual(expected);
    expect(readdirSync(dirname(path)).sort()).toEqual(['study.ringside', 'study.ringside.bak']);
  },
);

posix('a long task saves itself; SIGKILL leaves no worker, and a lock that clears at once', async () => {
  const path = writeProject(projectOf(endlessDesign([0.1])));
  const { child, output, ended } = startRingside('run', path);
  await expect.poll(() => output.stderr, PATIENCE).toMatch(/Running/);
  expect(await ringside('run', path)).toMatchObject({ code: 2, stderr: expect.stringMatching(/in use by another/) });
  const checkpoints = async () => Object.keys((await readProject(path)).experiments[0].checkpoints);
  await expect.poll(checkpoints, { ...PATIENCE, interval: 200 }).toHaveLength(1);
  child.kill('SIGKILL');
  // This never comes while a worker of the endless task lives.
  expect((await ended).signal).toBe('SIGKILL');
  expect((await openSession(path)).status.state).toBe('paused');
});

posix('a write that fails half-way leaves the last good file, and says so', async () => {
  const project = projectOf(quickDesign());
  // The limit leaves room for the queue, but not for one result or checkpoint, whenever a save comes.
  const queued = { ...project, queue: [project.experiments[0].id] };
  project.experiments[0].notes = 'x'.repeat(3 * 1024 - Buffer.byteLength(projectText(queued)));
  const path = writeProject(project);
  const before = await readProject(path);
  const limited = ['-c', 'ulimit -f 3; exec "$@"', 'bash', process.execPath, BIN, 'run', path];
  const { code, stderr } = await start('bash', limited, { env: { ...process.env, TMPDIR: temporaryFolder() } }).ended;
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/Running[^]*could not be written: .* so large a file.*--output/),
  ]);
  expect((await readProject(path)).experiments).toEqual(before.experiments);
  expect(readdirSync(dirname(path)).filter((name) => name.startsWith('.'))).toEqual([]);
});

posix('when its folder vanishes, a run saves its work elsewhere and says where', async () => {
  const path = writeProject(projectOf(endlessDesign([0.1])));
  const { output, ended } = start(process.execPath, [BIN, 'run', path], {
    env: { ...process.env, TMPDIR: temporaryFolder() },
  });
  await expect.poll(() => output.stderr, PATIENCE).toMatch(/Running/);
  renameSync(dirname(path), join(temporaryFolder(), 'unplugged'));
  const { code, stderr } = await ended;
  expect(code).toBe(1);
  const rescued = await readProject(/The work so far is in “(.*)”/.exec(stderr)[1]);
  expect(rescued.experiments[0].name).toBe('Study 1');
});

test('a run computes on while another program holds its file, and saves when that lets go', async () => {
  const path = writeProject(projectOf(quickDesign()));
  const before = readFileSync(path);
  writeFileSync(`${path}.held`, '');
  const args = ['--import', faultModule('held-file'), BIN, 'run', path];
  const { output, ended } = start(process.execPath, args);
  await expect.poll(() => output.stderr, PATIENCE).toMatch(/open in another program. The run goes on[^]*waiting up to/);
  expect(readFileSync(path)).toEqual(before);
  rmSync(`${path}.held`);
  expect(await ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/3 of 3 points done/) });
  expect(Object.keys((await readProject(path)).experiments[0].results)).toHaveLength(3);
});

posix('a run that stops early says why', async () => {
  const { child, output, ended } = startRingside('run', writeProject(projectOf(endlessDesign())), '--json');
  await expect.poll(() => output.stderr, PATIENCE).toMatch(/Running/);
  child.kill('SIGTERM');
  const { code, stdout, stderr } = await ended;
  expect([code, stderr]).toEqual([143, expect.stringMatching(/stopped early.*SIGTERM/)]);
  expect(JSON.parse(stdout).stoppedBecause).toMatch(/SIGTERM/);
});

test.skipIf(process.platform !== 'linux')('ulimit -v changes nothing, on the command line or in a job', async () => {
  const env = { ...process.env, PATH: `${dirname(process.execPath)}:${process.env.PATH}`, SLURM_ARRAY_TASK_ID: '0' };
  async function limited(cwd: string, ...command: string[]) {
    const args = ['-c', 'ulimit -v 8000000; exec "$@"', 'bash', ...command];
    const { code, stdout, stderr } = await start('bash', args, { cwd, env }).ended;
    expect(code, stderr).toBe(0);
    return stdout;
  }
  const [free, here, sent] = [1, 2, 3].map(() => writeProject(projectOf(quickDesign())));
  const folder = temporaryFolder();
  await ringsideJson('run', free);
  await limited(folder, 'node', BIN, 'run', here);
  await ringsideJson('cluster', sent, folder, '--jobs', '1');
  await limited(folder, 'bash', 'job.sh');
  await ringsideJson('merge', sent, folder);
  const expected = await tablesOf(free);
  expect([await tablesOf(here), await tablesOf(sent)]).toEqual([expected, expected]);

  const point = 'abundance --n 12 --method paper --samples 5'.split(' ');
  const { seconds: _seconds, ...fields } = await ringsideJson(...point);
  expect(JSON.parse(await limited(folder, 'node', BIN, ...point, '--json'))).toMatchObject(fields);
});

posix('a project in a read-only folder runs into another file', async () => {
  const folder = temporaryFolder();
  const [readOnly, elsewhere] = ['read-only', 'elsewhere'].map((name) => join(folder, name));
  for (const each of [readOnly, elsewhere]) mkdirSync(each);
  const path = writeProject(projectOf(quickDesign()), join(readOnly, 'study.ringside'));
  copyFileSync(RUNNER, join(folder, 'runner.mjs'));
  chmodSync(folder, 0o755);
  chmodSync(readOnly, 0o555);
  chmodSync(elsewhere, 0o777);
  // Permissions do not bind root, so root runs this as nobody, with a Node that nobody can reach.
  const asRoot = process.getuid() === 0;
  const node = asRoot ? join(folder, 'node') : process.execPath;
  if (asRoot) copyFileSync(process.execPath, node);
  const run = (...more) =>
    start(node, ['runner.mjs', 'run', path, ...more], { cwd: folder, ...(asRoot && { uid: 65534 }) }).ended;
  const refused = await run();
  const moved = await run('--output', join(elsewhere, 'copy.ringside'));
  chmodSync(readOnly, 0o755);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/read-only.*--output/) });
  expect(moved).toMatchObject({ code: 0, stdout: expect.stringMatching(/3 of 3 points done/) });
});

test('a hand-edited value is named, and the project is not called damaged', async () => {
  const path = writeProject(projectOf(quickDesign()));
  const document = JSON.parse(readFileSync(path, 'utf8'));
  document.experiments[0].design.values.omega = [0.1, 2000];
  writeFileSync(path, JSON.stringify(document));
  const { code, stderr } = await ringside('status', path);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/“Study 1” has omega = 2000\. .* must be at most/)]);
  expect(stderr).not.toMatch(/damaged/);
});

test('a truncated project is refused, and its backup brings the results back', async () => {
  const path = writeProject(projectOf(quickDesign()));
  await ringsideJson('run', path);
  const good = readFileSync(path);
  truncateSync(path, 900);
  expect(await ringside('run', path)).toMatchObject({ code: 2, stderr: expect.stringMatching(/cut short.*restore/) });
  const { replaced } = await ringsideJson('restore', path);
  expect([readFileSync(path), readFileSync(replaced)]).toEqual([good, good.subarray(0, 900)]);
});

test('a project from a newer version is left untouched', async () => {
  const path = join(temporaryFolder(), 'future.ringside');
  const text = '{"format": "ringside-project", "formatVersion": 999}';
  writeFileSync(path, text);
  expect(await ringside('run', path)).toMatchObject({ code: 2, stderr: expect.stringMatching(/newer version/) });
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual([text, ['future.ringside']]);
});
