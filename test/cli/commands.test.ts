import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { readProject } from '../../src/project/file/read';
import abundances from '../fixtures/reference/abundance.json';
import fixations from '../fixtures/reference/fixation.json';
import general from '../fixtures/reference/general.json';
import theories from '../fixtures/reference/theory.json';
import thresholds from '../fixtures/reference/threshold.json';
import {
  projectOf,
  quickDesign,
  ringside,
  ringsideJson,
  start,
  temporaryFolder,
  writeProject,
} from '../project/helpers';

const flagsOf = (row) =>
  ['n', 'alpha', 'beta', 'cost', 'omega', 'mu'].flatMap((name) =>
    name in row ? [`--${name}`, String(row[name])] : [],
  );

describe('one question', () => {
  test('theory, with numbers typed as people type them', async () => {
    const { conjecture, finiteSize, weakSelection, slope } = theories[0];
    const answer = await ringsideJson('theory', '--n', ' 64 ', '--alpha', '6/2', '--beta', '∞', '--mu', '0,01');
    for (const [name, value] of Object.entries({ conjecture, finiteSize, weakSelection, slope }))
      expect(answer[name]).toBeCloseTo(value, 8);
    expect(answer).toMatchObject({ origin: 'theory', parameters: { n: 64, beta: 'inf' } });
  });

  test("abundance by simulation gives a project's number, within its error of the exact one", async () => {
    const { mean, ...model } = abundances[1];
    const answer = await ringsideJson('abundance', ...flagsOf(model), '--precision', '1e-3', '--workers', '2');
    expect(answer.standardError).toBeLessThanOrEqual(0.001);
    expect(Math.abs(answer.mean - mean)).toBeLessThan(4 * answer.standardError);
    const values = Object.fromEntries(Object.entries(model).map(([id, value]) => [id, [value]]));
    const path = writeProject(projectOf(createDesign({ values })));
    await ringsideJson('run', path);
    expect(Object.values((await readProject(path)).experiments[0].results)[0].mean).toBe(answer.mean);
  });

  test("abundance by the paper's protocol takes the trials that it names", async () => {
    const protocol = ['--method', 'paper', '--steps', '300', '--measured', '10', '--samples', '50'];
    expect(await ringsideJson('abundance', '--n', '10', ...protocol)).toMatchObject({ trials: 150_000, samples: 50 });
  });

  test('threshold', async () => {
    const answer = await ringsideJson('threshold', ...flagsOf(thresholds[0]), '--width', '0.01');
    const { estimate, low, high, benefitToCost, benefitToCostLow, benefitToCostHigh } = answer;
    expect([benefitToCost, benefitToCostLow, benefitToCostHigh]).toEqual([1 / estimate, 1 / high, 1 / low]);
    expect(high - low).toBeLessThanOrEqual(0.01);
    expect(Math.abs(estimate - thresholds[0].crossing)).toBeLessThan(high - low);
  });

  test('fixation, to which a mutation rate does not apply', async () => {
    const { stdout, stderr } = await ringside('fixation', ...flagsOf(fixations[1]), '--mu', '0', '--json');
    const answer = JSON.parse(stdout);
    for (const side of ['cooperator', 'defector'])
      expect(Math.abs(answer[side] - fixations[1][side])).toBeLessThan(4 * answer[`${side}Error`]);
    expect(stderr).toMatch(/Not used.*--mu/);
  });

  test('an exact answer for any game and rule on a network from a file', async () => {
    const { edges, rule, payoffs, mean, ...model } = general[1];
    const file = join(temporaryFolder(), 'edges.csv');
    writeFileSync(file, edges.map((edge) => edge.join(',')).join('\n'));
    const flags = [...flagsOf(model), '--network', file, '--rule', rule, `--payoffs=${payoffs}`, '--method', 'exact'];
    expect(await ringsideJson('abundance', ...flags)).toMatchObject({ mean: expect.closeTo(mean, 8), origin: 'exact' });
  });
});

test.each([
  ['abundance --n 2', /Population size must be at least 3/],
  ['abundance --alpha -1', /negative exponent/],
  ['abundance --mu 0', /Mutation rate must be above 0/],
  ['abundance --cost much', /--cost.*much/],
  ['abundance --samples 10', /--method paper/],
  ['abundance --payoffs=1,2,3', /four numbers/],
  ['abundance --method exact', /up to 16 sites/],
  ['abundance --omgea 1', /Unknown option.*--omega/],
  ['new figure-99 a.ringside', /no preset/],
  ['run nowhere.ringside', /no file .*nowhere.ringside/],
  ['run a.ringside --shard 2/2', /I from 0/],
])('“%s” ends with code 2 and one line that names the cause', async (line, cause) => {
  const { code, stdout, stderr } = await ringside(...line.split(' '));
  expect([code, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(cause)]]);
});

test('new writes a preset, and does not replace a project unasked', async () => {
  const path = join(temporaryFolder(), 'première étude.ringside');
  expect((await ringsideJson('new', 'quick-start', path)).experiments).toMatchObject([{ status: 'new', done: 0 }]);
  const written = readFileSync(path);
  expect((await ringside('new', 'figure-3', path)).code).toBe(2);
  expect(readFileSync(path)).toEqual(written);
});

test('shards merged in part, with the rest run locally, export the CSVs of a local run', async () => {
  const project = projectOf(
    quickDesign([0.05, 0.1, 0.15, 0.2, 0.3], { question: { kind: 'abundance', reference: 'band' } }),
  );
  const [local, shared] = [writeProject(project), writeProject(project)];
  const shards = await Promise.all(['2/3', '0/3'].map((shard) => ringsideJson('run', shared, '--shard', shard)));
  const files = shards.map(({ file }) => file);
  const done = shards[0].done + shards[1].done;
  expect(done).toBeLessThan(6);
  expect(await ringsideJson('merge', shared, ...files, files[0])).toMatchObject({ added: done, missing: 6 - done });
  for (const path of [local, shared]) {
    await ringsideJson('run', path);
    await ringsideJson('export', path, join(dirname(path), 'out'), '--format', 'svg');
  }
  const exported = (path, name) => readFileSync(join(dirname(path), 'out', name));
  for (const name of ['points.csv', 'thresholds.csv']) expect(exported(shared, name)).toEqual(exported(local, name));
  expect(readdirSync(join(dirname(shared), 'out'))).toContainEqual(expect.stringMatching(/\.svg$/));

  const other = writeProject(projectOf(quickDesign([0.1], { seed: 2 })));
  expect(await ringside('merge', other, files[0])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/another experiment/),
  });
  copyFileSync(other, files[0]);
  expect((await ringside('run', shared, '--shard', '2/3')).code).toBe(2);
  expect(readFileSync(files[0])).toEqual(readFileSync(other));
});

test.skipIf(process.platform === 'win32')('a cluster folder runs with nothing but Node', async () => {
  const path = writeProject(projectOf(quickDesign()));
  const folder = join(temporaryFolder(), 'for the cluster');
  await ringsideJson('cluster', path, folder, '--jobs', '1');
  expect(readFileSync(join(folder, 'README.txt'), 'utf8').trim().split('\n')).toHaveLength(3);
  const env = {
    PATH: `${dirname(process.execPath)}:/usr/bin:/bin`,
    SLURM_ARRAY_TASK_ID: '0',
    SLURM_CPUS_PER_TASK: '3',
  };
  const { code, stderr } = await start('bash', ['job.sh'], { cwd: folder, env }).ended;
  expect([code, stderr]).toEqual([0, expect.stringMatching(/3 points on 3 cores/)]);
  expect((await ringside('cluster', path, folder)).stderr).toMatch(/not empty/);
  expect(existsSync(join(folder, 'results', 'shard-0-of-1.ringside'))).toBe(true);
  expect(await ringsideJson('merge', path, folder)).toMatchObject({ added: 3, missing: 0 });
});
