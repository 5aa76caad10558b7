import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readProject } from '../../src/project/file/read';
import wider from '../fixtures/reference/wider.json';
import { writtenDesign } from '../games/helpers';
import { projectOf, ringside, ringsideJson, temporaryFolder, writeProject } from '../project/helpers';

function flagsOf(row: (typeof wider)[number]): string[] {
  const file = join(temporaryFolder(), 'edges.csv');
  writeFileSync(file, ['source,target,weight', ...row.edges].join('\n'));
  const { rule, accounting, timing, fitness, omega, stationary } = row;
  return [
    ...Object.entries({
      network: file,
      strategies: row.strategies,
      rule,
      accounting,
      timing,
      fitness,
      omega,
      mu: stationary.mu,
    }).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)])),
    ...(row.matrix ? ['--matrix', row.matrix.join('; ')] : ['--group', row.group.join('; ')]),
    ...Object.entries(row.set).flatMap(([name, value]) => ['--set', `${name}=${value}`]),
    ...(row.selfPlay ? ['--self-play'] : []),
  ];
}

/** A process for each row would be slow. These are the first to show each value of each setting. */
const traitsOf = (row: (typeof wider)[number]): string[] =>
  (['rule', 'accounting', 'timing', 'selfPlay', 'fitness', 'matrix', 'group'] as const).map(
    (name) => `${name} ${row[name]}`,
  );
const telling = wider.filter((row, index) =>
  traitsOf(row).some((trait) => !wider.slice(0, index).flatMap(traitsOf).includes(trait)),
);

describe('a game typed in flags', () => {
  test.each(telling)('has the exact shares of the reference (%#)', async (row) => {
    const answer = await ringsideJson('abundance', ...flagsOf(row), '--method', 'exact');
    expect(answer).toMatchObject({ mean: answer.shares[0], strategies: row.strategies });
    expect(answer.shares).toEqual(row.stationary.shares.map((share) => expect.closeTo(share, 8)));
    expect(answer.shareErrors).toEqual(row.strategies.map(() => 0));
  });

  test('is simulated to within each share’s error, with ω given as a noise', async () => {
    const row = wider[2];
    const flags = flagsOf(row);
    flags.splice(flags.indexOf('--omega'), 2, '--noise', String(1 / row.omega));
    const { shares, shareErrors } = await ringsideJson('abundance', ...flags, '--precision', '0.002');
    row.stationary.shares.forEach((share, strategy) => {
      expect(shareErrors[strategy]).toBeLessThanOrEqual(0.002);
      expect(Math.abs(shares[strategy] - share)).toBeLessThan(4 * shareErrors[strategy]);
    });
  });

  test('fixes the mutant that is named, as Moran’s formula says', async () => {
    const model = '--structure complete --n 6 --rule birth-death --fitness linear --omega 1 --method exact'.split(' ');
    const game = ['--strategies', 'A,B,C', '--matrix', '5,5,5; 0,0,0; s,s,s', '--set', 's=1'];
    const answer = await ringsideJson('fixation', ...model, ...game, '--mutant', 'C', '--resident', 'B');
    const moran = (fitness: number): number => (1 - 1 / fitness) / (1 - fitness ** -6);
    expect(answer).toMatchObject({
      mutant: 'C',
      mutantFixation: expect.closeTo(moran(2), 10),
      residentFixation: expect.closeTo(moran(1 / 2), 10),
    });
    expect(answer).not.toHaveProperty('cooperator');
  });

  test.each([
    [['--matrix', '1,0; b,0'], 'The payoff of D against C: “b” is not known. Give it a value with --set b=….'],
    [['--matrix', '1,1/b; 1,0', '--set', 'b=0'], 'The payoff of C against D: It divides by zero at b = 0.'],
    [['--game', 'hawk-dove', '--set', 'V=2'], 'no parameter “V”: it has c and v'],
    [['--noise', '0.1', '--omega', '1'], '--omega'],
  ])('%j is refused', async (flags, message) => {
    expect(await ringside('abundance', ...flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

test.each([
  ['alpha', '--beta'],
  ['beta', '--alpha'],
])('at the critical %s, the threshold cost is the cost that was given', async (exponent, other) => {
  const asked = ['threshold', '--n', '8', other, '3', '--mu', '0.01', '--method', 'exact'];
  const critical = await ringsideJson(...asked, '--cost', '0.1', '--vary', exponent, '--from', '0', '--to', '6');
  const cost = await ringsideJson(...asked, `--${exponent}`, String(critical.estimate));
  expect(cost.estimate).toBeCloseTo(0.1, 6);
});

test('a sweep of a written game goes through a cluster folder to its CSV', async () => {
  const method = { kind: 'paper', steps: 200, measured: 50, samples: 10 } as const;
  const design = writtenDesign(
    'C D L',
    '1,0,σ; b,0,σ; σ,σ,σ',
    { b: [1.2, 1.5], σ: [0.1, 0.3] },
    { method, selfPlay: true },
  );
  const [path, whole] = [writeProject(projectOf(design)), writeProject(projectOf(design))];
  const [folder, out] = [join(dirname(path), 'cluster'), join(dirname(path), 'out')];
  await ringsideJson('cluster', path, folder);
  const copy = join(folder, readdirSync(folder).find((name) => name.endsWith('.ringside')) ?? '');
  const shards = [0, 1].map((index) => join(dirname(path), `${index}.ringside`));
  for (const [index, shard] of shards.entries())
    await ringsideJson('run', copy, '--shard', `${index}/2`, '--output', shard, '--workers', '1');
  expect(await ringsideJson('merge', path, ...shards)).toMatchObject({ added: 4, missing: 0 });
  await ringsideJson('run', whole, '--workers', '1');
  const [merged, direct] = await Promise.all([path, whole].map((file) => readProject(file)));
  expect(merged.experiments[0].results).toEqual(direct.experiments[0].results);
  await ringsideJson('export', path, out, '--format', 'svg');
  expect(readFileSync(join(out, 'points.csv'), 'utf8')).toMatch(/,b,σ,role,.*,share_L,error_L,/);
});
