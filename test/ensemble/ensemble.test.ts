import { describe, expect, test } from 'vitest';
import { levelsOf, thresholdRows } from '../../src/engine/analysis/thresholds';
import { intervalText } from '../../src/engine/analysis/verdicts';
import { addReading, meanOf, noSums } from '../../src/engine/ensemble/means';
import { memberOfEnsemble } from '../../src/engine/ensemble/members';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { isConverged, resultSchema, satisfies } from '../../src/engine/experiment/result';
import { designProblems } from '../../src/engine/experiment/validate';
import { seededRandom } from '../../src/engine/math/random';
import { structureNamed } from '../../src/engine/structures/stored';
import { hasTheory } from '../../src/engine/theory/scope';
import { pointsCsv } from '../../src/project/export/csv';
import { methodsText } from '../../src/project/export/methods';
import { tableOf } from '../../src/project/export/tables';
import { createExperiment } from '../../src/project/project';
import { expectAgreement } from '../engine/agreement';
import { designTask, solve } from '../engine/cases';

const EXACT = { kind: 'exact' };
const FIXATION = { kind: 'fixation' };
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const average = (values) => total(values) / values.length;

/** Six sites and nine random edges. */
function small(networks, { values, networkSeed = 1, ...changes } = {}) {
  return {
    structure: { kind: 'generated', family: 'erdos-renyi', seed: networkSeed, ...(networks && { networks }) },
    values: { n: [6], degree: [3], omega: [1], mu: [0.05], cost: [0.1], ...values },
    method: EXACT,
    ...changes,
  };
}

/** The exact answer on each network of an ensemble, one by one. */
function members(design) {
  const task = designTask({ ...design, method: EXACT });
  return Array.from({ length: task.structure.networks }, (_, member) => solve(memberOfEnsemble(task, member)));
}

function experimentOf(design) {
  const task = designTask(design);
  return { ...createExperiment('Study', createDesign(design)), results: { [task.key]: solve(task) } };
}

describe('the error of a mean', () => {
  test('covers the mean of many other networks, from five exact ones', () => {
    const chance = (networks, networkSeed) =>
      solve(designTask(small(networks, { networkSeed, question: FIXATION }))).cooperator;
    const truth = average(Array.from({ length: 200 }, (_, seed) => chance(undefined, seed).probability));
    const means = Array.from({ length: 100 }, (_, seed) => chance(5, seed));
    // At 95%, more than 10 misses have a chance of 1%. Nor is the bar so wide that no mean lies outside it.
    expect(means.filter(({ low, high }) => truth < low || truth > high).length).toBeLessThanOrEqual(10);
    expect(means.filter((mean) => Math.abs(mean.probability - truth) > mean.standardError).length).toBeGreaterThan(5);
  });

  test.each([2, 3, 5, 10, 50])('covers 95% of the time with %i readings, whatever part is sampling', (count) => {
    const random = seededRandom(`readings ${count}`);
    const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    for (const error of [0, 1, 10]) {
      const means = Array.from({ length: 2000 }, () => {
        const sums = noSums();
        for (let index = 0; index < count; index++) addReading(sums, { value: 7 + normal() + error * normal(), error });
        return meanOf(sums);
      });
      // Three standard errors below 95%.
      expect(average(means.map((mean) => Number(Math.abs(mean.value - 7) < 1.96 * mean.error)))).toBeGreaterThan(0.935);
      expect(Math.min(...means.map((mean) => mean.error))).toBeGreaterThanOrEqual(error / Math.sqrt(count) - 1e-12);
    }
  });
});

test.each([5, 10])('the error covers the mean of %i exponential values 95% of the time', (count) => {
  const random = seededRandom(`skewed ${count}`);
  const covered = Array.from({ length: 8000 }, () => {
    const sums = noSums();
    for (let index = 0; index < count; index++) addReading(sums, { value: -Math.log(1 - random()), error: 0 });
    const { value, error } = meanOf(sums);
    return Number(Math.abs(value - 1) < 1.96 * error);
  });
  // Four standard errors below 95%.
  expect(average(covered)).toBeGreaterThan(0.94);
});

test('fixation: times are weighted by takeovers, and the difference has its own error', () => {
  const design = small(12, { question: FIXATION, accounting: 'sum' });
  const [result, each] = [solve(designTask(design)), members(design)];
  const chances = each.map(({ cooperator }) => cooperator.probability);
  const spread = (values) => Math.sqrt(total(values.map((value) => (value - average(values)) ** 2)) / 11);
  expect(result.cooperator.probability).toBeCloseTo(average(chances), 12);
  expect(result.ensemble.scatter).toBeCloseTo(spread(chances), 10);
  const times = each.map(({ cooperator }) => cooperator.probability * cooperator.meanTime);
  expect(result.cooperator.meanTime).toBeCloseTo(total(times) / total(chances), 10);

  const gaps = each.map(({ cooperator, defector }) => cooperator.probability - defector.probability);
  const furthest = Math.max(...gaps.map((gap) => Math.abs(gap - average(gaps))));
  // Student's quantile at 11 degrees of freedom, and the allowance for skew.
  const error = (2.201 / 1.96) * (1 + 2 / 12) * Math.hypot(spread(gaps) / Math.sqrt(12), furthest / 12);
  expect(levelsOf({ points: [{ cost: 0.1, result }] })[0].standardError / error).toBeCloseTo(1, 3);
});

describe('simulated means agree with the exact answers on the same networks', () => {
  const SNOWDRIFT = {
    game: { kind: 'snowdrift' },
    question: { kind: 'threshold', definition: 'fixation', width: 0.2 },
  };
  const abundance = ({ mean, standardError }) => ({ mean, standardError });
  const fixation = ({ defector }) => ({ mean: defector.probability, standardError: defector.standardError });
  const threshold = ({ estimate, low, high }) => ({ mean: estimate, standardError: (high - low) / 3.92 });

  test.each([
    ['abundance', { method: precisionMethod(0.02) }, abundance],
    ['the paper’s protocol', { method: { kind: 'paper', steps: 300, measured: 200, samples: 10 } }, abundance],
    ['fixation', { method: precisionMethod(0.02), question: FIXATION }, fixation],
    ['a threshold', { method: precisionMethod(), ...SNOWDRIFT }, threshold],
  ])('%s', (_name, changes, read) => {
    const design = small(4, changes);
    const result = solve(designTask(design));
    expectAgreement(read(result), average(members(design).map((member) => read(member).mean)));
    expect(resultSchema.parse(result)).toEqual(result);
    expect(result).toMatchObject({ flags: [], ensemble: { networks: 4 } });
  });
});

describe('a goal', () => {
  const asking = (method, changes = {}) => small(5, { question: FIXATION, method, accounting: 'sum', ...changes });
  const withLimit = (standardError, maxTrials) => ({ ...precisionMethod(standardError), maxTrials });

  test('that the scatter rules out ends the point all the same, until more is asked', () => {
    const design = asking(precisionMethod(0.003), { values: { omega: [3], cost: [0.02] } });
    const result = resultSchema.parse(JSON.parse(JSON.stringify(solve(designTask(design)))));
    expect(Math.max(result.cooperator.standardError, result.defector.standardError)).toBeGreaterThan(0.003);
    expect([result.flags, isConverged(result), satisfies(design, result)]).toEqual([['few-networks'], true, true]);
    expect(satisfies({ ...design, method: precisionMethod(0.002) }, result)).toBe(false);
  });

  test('is met by the mean, in another pass if need be, where the networks agree', () => {
    const complete = { kind: 'generated', family: 'random-regular', seed: 1, networks: 2 };
    const results = Array.from({ length: 6 }, (_, seed) =>
      solve(designTask(asking(precisionMethod(0.01), { structure: complete, values: { degree: [5] }, seed }))),
    );
    // A single pass would take about the same attempts every time.
    expect(new Set(results.map(({ cooperator }) => Math.round(Math.log2(cooperator.attempts)))).size).toBeGreaterThan(
      1,
    );
    for (const { cooperator, defector, flags } of results)
      expect(Math.max(cooperator.standardError, defector.standardError) <= 0.01).toBe(flags.length === 0);
  });

  test('is held to one effort limit for all networks, whose flag carries over', () => {
    const design = asking(withLimit(1e-5, 2e6));
    const result = solve(designTask(design));
    expect(result).toMatchObject({ flags: expect.arrayContaining(['effort-limit']), limit: 2e6 });
    expect(result.trials).toBeLessThan(4e6);
    expect([satisfies(design, result), satisfies({ ...design, method: withLimit(1e-5, 3e6) }, result)]).toEqual([
      true,
      false,
    ]);
  });
});

test('a threshold is given only if every network has one', () => {
  const question = { kind: 'threshold', definition: 'fixation', width: 0.01 };
  const whole = small(4, { game: { kind: 'snowdrift' }, question });
  const own = members(whole).map(({ estimate }) => estimate);
  expect(solve(designTask(whole)).estimate).toBeCloseTo(average(own), 10);

  const upTo = (to) => ({ ...whole, question: { ...question, vary: 'cost', from: 0.01, to } });
  expect(solve(designTask(upTo(Math.min(...own) - 0.01)))).toMatchObject({ outcome: 'above', flags: [] });
  const { design, results } = experimentOf(upTo(average(own)));
  const [row] = thresholdRows(design, results);
  expect(row).toMatchObject({ estimate: null, low: null, flags: ['networks-differ'] });
  expect(intervalText(row)).toBe('none: the networks differ');
});

test('exact networks that happen to be alike say that their error holds no scatter', () => {
  const structure = { kind: 'generated', family: 'small-world', seed: 1, networks: 3 };
  const result = solve(designTask(small(3, { structure, values: { degree: [2], rewiring: [0] } })));
  expect(result.flags).toEqual(['networks-alike']);
});

test('a mean of exact results is never shown as exact, nor beside one network’s theory', () => {
  const [ensemble, single] = [small(5), small()].map(experimentOf);
  const words = (experiment) => {
    const { caption, columns, rows } = tableOf('points', experiment);
    return [caption, ...columns.map(({ text }) => text(rows[0]))].join(' ');
  };
  expect(words(ensemble)).toMatch(/^Network-averaged exact abundance.*standard error.*\d ± 0\.\d/);
  expect(words(single)).not.toMatch('±');
  expect([ensemble, single].map(({ design }) => hasTheory(design))).toEqual([false, true]);
  expect(methodsText(ensemble)).toMatch(/each of the 5 networks.*Student’s t for 4 degrees/);

  const cells = (experiment) => {
    const [names, values] = pointsCsv([experiment], {}).trim().split(/\r?\n/);
    return Object.fromEntries(names.split(',').map((name, index) => [name, values.split(',')[index]]));
  };
  const [{ ensemble: stored }] = Object.values(ensemble.results);
  expect(cells(ensemble)).toMatchObject({ networks: '5', origin: 'sampled', theory_abundance: '' });
  expect(Number(cells(ensemble).network_scatter)).toBeCloseTo(stored.scatter, 10);
  expect(Object.keys(cells(single)).filter((name) => /^network/.test(name))).toEqual(['network_seed']);
});

test('only a random generator makes an ensemble', () => {
  const { structure } = small(5);
  const [problem] = designProblems(createDesign(small(5, { structure: { ...structure, family: 'star' } })));
  expect(problem).toMatchObject({ path: ['structure', 'networks'], message: expect.stringMatching(/same every time/) });
  expect(['scale-free', 'star', 'kagome'].map((name) => structureNamed(name, structure).networks)).toEqual([
    5,
    undefined,
    undefined,
  ]);
});
