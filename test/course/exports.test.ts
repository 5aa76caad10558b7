import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { pointsCsv, thresholdsCsv } from '../../src/project/export/csv';
import { methodsText } from '../../src/project/export/methods';
import { projectText } from '../../src/project/file/format';
import { parseProject } from '../../src/project/file/parse';
import { createExperiment } from '../../src/project/project';
import { solve } from '../engine/cases';
import { writtenDesign } from '../games/helpers';
import { ringside, ringsideJson } from '../project/helpers';
import { CENTRE_DEFECTOR, firstTask, following, nowakAndMay, runs } from './helpers';

function finished(design) {
  const task = firstTask(design);
  return { ...createExperiment('Study', design), results: { [task.key]: solve(task) } };
}

test('points.csv has one column for a share, whichever question gave it', () => {
  // Cooperators who pay 1 at this strength are gone long before step 200.
  const doomed = createDesign({
    values: { n: [300], beta: [0], omega: [20], cost: [1] },
    question: following(200),
    method: runs(10),
  });
  const stationary = finished(writtenDesign('C D', '1, 1; 1, 1', {}, { method: { kind: 'exact' } }));
  const { data, meta } = Papa.parse(pointsCsv([finished(doomed), stationary]).trim(), {
    header: true,
    dynamicTyping: true,
  });
  expect(meta.renamedHeaders).toBeFalsy();
  // Wilson's lower end for 10 of 10 is 10/(10 + 1.96²).
  const lost = { share_C: 0, extinct_C: 1, low_extinct_C: expect.closeTo(0.72247, 5), high_extinct_C: 1 };
  expect(data).toMatchObject([
    { ...lost, mu: 0, start: 'random', run_steps: 200, runs: 10, frozen_runs: 10, method: 'runs' },
    { share_C: expect.closeTo(0.5, 9), extinct_C: null, runs: null },
  ]);
  expect(methodsText(finished(doomed))).toMatch(/There was no mutation\..*10 independent runs.*All runs ended alike/);
});

test('the methods text names the start, and a deterministic run as one', () => {
  const text = methodsText(finished(nowakAndMay(21, following(5, 1, CENTRE_DEFECTOR))));
  expect(text).toContain('started from one D at the centre, among C, and was followed for 5 steps');
  expect(text).toContain('The run was deterministic, and was made once.');
  expect(text).not.toContain('standard error');
});

test('the command follows a population without mutation unless told', async () => {
  // The expected share of a neutral strategy stays what it was.
  const flags = ['evolve', '--n', '6', '--omega', '0', '--start', '0.6,0.4', '--steps', '500'];
  expect(await ringsideJson(...flags, '--method', 'exact')).toMatchObject({
    shares: [expect.closeTo(0.6, 9), expect.closeTo(0.4, 9)],
    extinct: [expect.closeTo(0.4, 9), expect.closeTo(0.6, 9)],
    measured: 100,
    parameters: { mu: 0 },
  });
  const { shares, shareErrors, samples, trials, seconds } = await ringsideJson(...flags, '--samples', '400');
  expect(Math.abs(shares[0] - 0.6)).toBeLessThan(4 * shareErrors[0]);
  expect([samples, trials > 0, seconds > 0]).toEqual([400, true, true]);
  for (const [more, message] of [
    [['--samples', '5', '--precision', '0.1'], /not both/],
    [['--measured', '501'], /cannot be more than the steps in a run \(500\)/],
  ])
    expect(await ringside(...flags, ...more)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test('runs on an ensemble say how many networks they used', async () => {
  const ensemble = {
    structure: { kind: 'generated', family: 'scale-free', seed: 1, networks: 3 },
    values: { n: [8], omega: [5] },
  };
  const firstRow = (csv) => Papa.parse(csv.trim(), { header: true, dynamicTyping: true }).data[0];
  const followed = finished(createDesign({ ...ensemble, question: following(2), method: runs(7) }));
  expect(firstRow(pointsCsv(followed))).toMatchObject({ networks: 7, runs: 7 });

  const survival = { strategy: 0, steps: 20, start: { kind: 'random' } };
  const question = { kind: 'threshold', definition: 'survival', survival, vary: 'cost', from: 0, to: 1, width: 0.5 };
  const sought = finished(createDesign({ ...ensemble, question, method: { ...precisionMethod(), maxTrials: 1e6 } }));
  for (const row of [pointsCsv(sought), thresholdsCsv(sought)].map(firstRow)) {
    expect(row.survival_runs).toBeGreaterThan(3);
    expect(row.networks).toBe(row.survival_runs);
  }

  const flags = 'evolve --structure scale-free --n 8 --steps 2 --networks 3 --samples 7'.split(' ');
  expect(await ringsideJson(...flags)).toMatchObject({ networks: 7 });
});

test('a result whose packed parts were damaged is refused by name, and opens without them', () => {
  const design = writtenDesign(
    'R P S',
    '0,-1,1; 1,0,-1; -1,1,0',
    {},
    { values: { n: [30] }, question: following(5), method: runs(3) },
  );
  const text = projectText({ experiments: [finished(design)], networks: {}, queue: [] });
  const opening = (edit) => () => {
    const document = JSON.parse(text);
    edit(Object.values(document.experiments[0].results)[0]);
    return parseProject(JSON.stringify(document), 'study.ringside');
  };
  for (const [field, edit] of [
    ['series', ({ series }) => (series.shares = series.shares.slice(16))],
    ['series', ({ series }) => (series.errors = '/'.repeat(series.errors.length))],
    ['series', ({ series }) => (series.steps = '!')],
    ['correlation', ({ correlation }) => (correlation.values = '')],
    ['snapshots', ({ snapshots }) => (snapshots.size = 1e12)],
    ['snapshots', ({ snapshots }) => snapshots.steps.pop()],
    ['snapshots', ({ snapshots }) => (snapshots.sites[0] = '/'.repeat(10))],
  ]) {
    expect(opening(edit)).toThrow(`› ${field}`);
    expect(opening((result) => (edit(result), delete result[field]))).not.toThrow();
  }
  expect(opening(({ shares }) => shares.pop())).toThrow('one number for each share');
});
