import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { ENGINE_VERSION } from '../../src/engine/version';
import { mergeResults, resultFileOf } from '../../src/project/cluster/merge';
import { jobScript } from '../../src/project/cluster/script';
import { moduleCommands, suggestNumbers } from '../../src/project/cluster/settings';
import { costedTasks, divide, keysOfShard, shardProject } from '../../src/project/cluster/shards';
import { projectOf, quickDesign } from './helpers';

const tasksOf = (seconds: number[]) => seconds.map((each, index) => ({ id: 'a', key: `${index}`, seconds: each }));
const settings = { jobs: 3, cores: 4, hours: 1.5, partition: '', account: '', module: '' };

/** A shard whose results are made up, with the cost as the mean: merging does not care where they came from. */
function shardFile(project, index: number, engine = ENGINE_VERSION) {
  const keys = keysOfShard(project, { index, count: 3 }, 'all');
  const shard = shardProject(project, keys);
  for (const { id, design, results } of shard.experiments) {
    for (const { key, values } of distinctPointsOf(design)) {
      const result = { kind: 'abundance', mean: values.cost, standardError: 1e-4, trials: 1, engine, flags: [] };
      if (keys.get(id).has(key)) results[key] = result;
    }
  }
  return resultFileOf(`shard-${index}`, shard);
}

describe('shards', () => {
  test('are balanced by cost, not by count', () => {
    const shards = divide(tasksOf([1, 1, 1, 6, 1, 1, 1, 3, 3]), 3);
    expect(shards.map((shard) => shard.reduce((sum, { seconds }) => sum + seconds, 0))).toEqual([6, 6, 6]);
  });

  test('stay the same as results are merged, unless only the missing points are divided', () => {
    const project = projectOf(quickDesign([0.1, 0.2, 0.3, 0.4, 0.5, 0.6]));
    const before = keysOfShard(project, { index: 1, count: 3 }, 'all');
    const { added } = mergeResults(project, [shardFile(project, 0)]);
    expect(keysOfShard(project, { index: 1, count: 3 }, 'all')).toEqual(before);
    expect(costedTasks(project, 'missing')).toHaveLength(6 - added);
  });

  test('are suggested with room to spare, and never more than the points', () => {
    expect(suggestNumbers(tasksOf(Array(240).fill(600)))).toEqual({ jobs: 10, cores: 4, hours: 3 });
    expect(suggestNumbers(tasksOf([36_000]))).toEqual({ jobs: 1, cores: 1, hours: 30 });
  });
});

describe('merging', () => {
  test('takes results in any order, twice or in part, and lists what is missing', () => {
    const project = projectOf(quickDesign());
    const files = [0, 1, 2].map((index) => shardFile(project, index));
    const report = mergeResults(project, [files[2], files[0], files[2]]);
    expect(report).toMatchObject({ added: 2, alreadyPresent: 1 });
    expect(report.experiments[0].missing).toEqual(Object.keys(files[1].experiments[0].results));
    expect(mergeResults(project, files)).toMatchObject({ added: 1, experiments: [{ missing: [] }] });
  });

  test('accepts results from before the experiment was extended', () => {
    const project = projectOf(quickDesign());
    const file = shardFile(project, 0);
    project.experiments[0].design = quickDesign([0.1, 0.2, 0.3, 0.4]);
    expect(mergeResults(project, [file]).experiments[0].missing).toHaveLength(3);
  });

  test('refuses another experiment, network or engine, and then takes nothing', () => {
    const project = projectOf(quickDesign());
    const good = shardFile(project, 0);
    const reseeded = {
      ...project,
      experiments: [{ ...project.experiments[0], design: quickDesign(undefined, { seed: 2 }) }],
    };
    expect(() => mergeResults(project, [good, shardFile(reseeded, 1)])).toThrow(/“shard-1” .* another experiment/);
    expect(() => mergeResults(project, [good, shardFile(project, 1, 99)])).toThrow(/engine version 99/);
    expect(project.experiments[0].results).toEqual({});

    const { experiments } = projectOf(
      quickDesign([0.1], { structure: { kind: 'network', interaction: 'n', competition: 'n' } }),
    );
    const on = (weight) => ({
      experiments,
      networks: { n: { name: 'path', labels: ['a', 'b', 'c'], from: [0, 1], to: [1, 2], weight } },
    });
    expect(() => mergeResults(on([1, 1]), [shardFile(on([1, 2]), 0)])).toThrow(/another experiment/);
  });
});

describe('the job script', () => {
  test('asks Slurm for what the user chose', () => {
    const script = jobScript({ ...settings, partition: ' short,long ', account: 'bio-42' });
    for (const option of ['array=0-2', 'cpus-per-task=4', 'time=90', 'partition=short,long', 'account=bio-42'])
      expect(script).toContain(`\n#SBATCH --${option}\n`);
    expect(jobScript(settings)).not.toMatch(/--partition|--account|^module/m);
  });

  test.each([
    ['nodejs/20', [['load', 'nodejs/20']]],
    [' module load GCC/13.2 nodejs/20.9.0 ', [['load', 'GCC/13.2', 'nodejs/20.9.0']]],
    ['module purge; ml node', [['purge'], ['load', 'node']]],
  ])('reads the module line “%s”', (line, commands) => expect(moduleCommands(line)).toEqual(commands));

  test.skipIf(process.platform === 'win32')('hands the words of the module line to `module`, as text', () => {
    const lines = jobScript({ ...settings, module: 'eval echo hello' }).match(/^module .*/gm);
    const output = execFileSync('bash', ['-c', `module() { printf '[%s]' "$@"; }\n${lines.join('\n')}`]);
    expect(String(output)).toBe('[load][eval][echo][hello]');
  });

  test.each([
    { partition: 'short\necho hello' },
    { partition: 'short --exclusive' },
    { account: '$(echo hello)' },
    { module: 'module load node; echo hello' },
    { module: 'module load `echo hello`' },
    { module: "module load it's" },
    { jobs: 0 },
    { hours: NaN },
  ])('refuses %j', (typed) =>
    expect(() => jobScript({ ...settings, ...typed })).toThrow(/must be|only module commands/),
  );
});
