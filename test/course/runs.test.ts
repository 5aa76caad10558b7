import { describe, expect, test } from 'vitest';
import { correlationOf } from '../../src/engine/course/correlation';
import { correlationIn, seriesIn, snapshotsIn } from '../../src/engine/course/detail';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { distinctKeysOf } from '../../src/engine/experiment/plan';
import { seededRandom } from '../../src/engine/math/random';
import { startTask } from '../../src/engine/tasks/start';
import { resultKeeper } from '../../src/project/continuations';
import { expectAgreement } from '../engine/agreement';
import { FITNESS_RULES, solve } from '../engine/cases';
import { digest, matchPins } from '../pins/cases';
import { CENTRE_DEFECTOR, designOf, firstTask, following, latticeDesign, nowakAndMay, runs, WEAK } from './helpers';

const ONE_COOPERATOR = { kind: 'mutant', strategy: 0, resident: 1, place: 'random' };
const neutralRing = (n, question, method, changes = {}) =>
  firstTask(createDesign({ values: { n: [n], omega: [0], beta: [Infinity] }, question, method, ...changes }));

describe('runs from a start', () => {
  test('follow the exact chain at every step, on random models of the paper’s kind', () => {
    const random = seededRandom('courses');
    const oneOf = (list) => list[Math.floor(list.length * random())];
    for (let index = 0; index < 24; index++) {
      const exponent = () => [oneOf([0, 1.5, 3, Infinity])];
      const start = oneOf([
        { kind: 'random', shares: [0.3, 0.7] },
        ONE_COOPERATOR,
        CENTRE_DEFECTOR,
        { kind: 'block', strategy: 0, resident: 1, width: 3 },
        { kind: 'stripes', width: 2 },
      ]);
      const design = createDesign({
        game: { kind: oneOf(['donation', 'snowdrift', 'stag-hunt']) },
        rules: [{ kind: oneOf(FITNESS_RULES) }],
        values: {
          n: [oneOf([5, 8, 11])],
          alpha: exponent(),
          beta: exponent(),
          omega: [oneOf([0.02, 1, 4])],
          mu: [oneOf([0, 0, 0.02])],
        },
        question: following(9, 4, start),
      });
      const [exact, simulated] = [{ kind: 'exact' }, runs(1500)].map((method) =>
        solve(firstTask({ ...design, method })),
      );
      expectAgreement({ mean: simulated.shares[0], standardError: simulated.shareErrors[0] }, exact.shares[0]);
      const [expected, { shares, errors }] = [exact, simulated].map(seriesIn);
      for (const step of [0, 1, 5])
        expectAgreement({ mean: shares[0][step], standardError: errors[0][step] }, expected.shares[0][step], 1e-7);
    }
  });

  test('give the same result however often they are paused', () => {
    for (const design of [
      latticeDesign({ ...WEAK, side: 60 }, { question: following(2500, 100), method: runs(2) }),
      createDesign({ values: { n: [300], omega: [2] }, question: following(3000, 50), method: runs(3) }),
      createDesign({
        structure: { kind: 'generated', family: 'scale-free', seed: 1, networks: 5 },
        values: { n: [50] },
        question: following(20, 5),
        method: precisionMethod(0.05),
      }),
    ]) {
      const task = firstTask(design);
      let [job, pauses] = [startTask(task), 0];
      let result;
      for (; !(result = job.advance()); pauses++) job = startTask(task, { checkpoint: job.checkpoint() });
      expect(pauses).toBeGreaterThan(0);
      expect(result).toEqual(solve(task));
    }
  });

  test('end once nothing can change, and count as if they had gone on', () => {
    // The defector earns 8.4: more than its neighbours' 8, but less than the 9 of the cooperators behind them.
    const result = solve(firstTask(nowakAndMay(21, following(1e6, 10, CENTRE_DEFECTOR), {}, '1.05')));
    expect(result).toMatchObject({ shares: [440 / 441, 1 / 441], frozen: 1, deterministic: true, trials: 0 });
    const fixed = solve(neutralRing(6, following(1e7), runs(200)));
    expect(fixed).toMatchObject({ frozen: 200, extinct: fixed.shares.map((share) => expect.closeTo(1 - share, 12)) });
    expect(fixed.trials).toBeLessThan(1e5);
  });

  test('are not called deterministic where a tie is broken by chance', () => {
    // Between stripes one site wide, a player's two neighbours earn alike.
    const matrix = ['0,0,0', '1,1,1', '1,1,1'];
    const design = designOf(
      { strategies: ['A', 'B', 'C'], matrix },
      {
        rules: [{ kind: 'best' }],
        timing: 'synchronous',
        values: { n: [30] },
        question: following(5, 1, { kind: 'stripes', width: 1 }),
        method: runs(400),
      },
    );
    const { shares, shareErrors, deterministic, samples } = solve(firstTask(design));
    expect([deterministic, samples, shares[0]]).toEqual([false, 400, 0]);
    expectAgreement({ mean: shares[1], standardError: shareErrors[1] }, 0.5);
  });

  test('warn of drift, and not where the mean stays put', () => {
    const early = latticeDesign({ ...WEAK, side: 50 }, { question: following(4, 4), method: runs(10) });
    expect(solve(firstTask(early)).flags).toEqual(['drifting']);
    const seeds = Array.from({ length: 60 }, (_, seed) => seed);
    const alarms = seeds.filter(
      (seed) => solve(neutralRing(64, following(20, 10), runs(6), { seed })).flags.length > 0,
    );
    expect(alarms.length).toBeLessThanOrEqual(1);
  });

  test('do not claim an error of 0 for a mutant that happened never to spread', () => {
    // A neutral mutant's expected share stays 1/N.
    const question = following(3000, 1, ONE_COOPERATOR);
    const seeds = Array.from({ length: 40 }, (_, seed) => seed);
    const covered = seeds.filter((seed) => {
      const { shares, shareErrors } = solve(neutralRing(60, question, precisionMethod(0.03), { seed }));
      expect(shareErrors[0]).toBeLessThanOrEqual(0.03);
      return Math.abs(shares[0] - 1 / 60) < 1.96 * shareErrors[0];
    });
    expect(covered.length).toBeGreaterThanOrEqual(36);
    const few = seeds.map((seed) => solve(neutralRing(60, question, runs(5), { seed })));
    const alike = few.filter(({ shareErrors }) => shareErrors[0] === 0);
    expect(alike.length).toBeGreaterThan(0);
    for (const { flags } of alike) expect(flags).toContain('few-runs');
  });

  test('do not claim an error of 0 for a rare strategy that no run happened to draw', () => {
    const question = following(1, 1, { kind: 'random', shares: [1e-6, 1 - 1e-6] });
    expect(solve(neutralRing(60, question, runs(20)))).toMatchObject({ shares: [0, 1], flags: ['few-runs'] });
    expect(solve(neutralRing(60, question, precisionMethod(0.03))).shareErrors[0]).toBeGreaterThan(1e-6);
  });

  test('are certain when one strategy has the whole start', () => {
    const result = solve(neutralRing(10, following(5, 1, { kind: 'random', shares: [1, 0] }), runs(20)));
    expect(result).toMatchObject({ shares: [1, 0], deterministic: true, samples: 1, flags: [] });
  });

  test('have Student’s interval from two runs', () => {
    // Each run ends at 0 or 1. Where they differ, the plain standard error is ½, and t is 12.706.
    const results = Array.from({ length: 12 }, (_, seed) => solve(neutralRing(4, following(500), runs(2), { seed })));
    expect(1.96 * results.find(({ shares }) => shares[0] === 0.5).shareErrors[0]).toBeCloseTo(12.706 / 2, 2);
  });

  test('have intervals that cover, even from five runs', () => {
    const seeds = Array.from({ length: 600 }, (_, seed) => seed);
    const covered = seeds.filter((seed) => {
      const { shares, shareErrors } = solve(neutralRing(64, following(2), runs(5), { seed }));
      return Math.abs(shares[0] - 0.5) < 1.96 * shareErrors[0];
    });
    // Plain standard errors would cover 88%.
    expect(covered.length / 600).toBeGreaterThan(0.92);
    expect(covered.length / 600).toBeLessThan(0.98);
  });

  test('stop at the effort limit, and say so', () => {
    const result = solve(neutralRing(64, following(100), { ...precisionMethod(1e-4), maxTrials: 1e6 }));
    expect(result).toMatchObject({ flags: ['effort-limit'], limit: 1e6 });
    expect(result.trials).toBeLessThan(1.1e6);
  });

  test('on an ensemble have the mean, and the scatter, of its networks', () => {
    const design = (seed, networks, method) =>
      createDesign({
        structure: { kind: 'generated', family: 'erdos-renyi', seed, ...(networks && { networks }) },
        rules: [{ kind: 'birth-death' }],
        values: { n: [7], degree: [2], omega: [2], cost: [0.5] },
        question: following(4, 1, ONE_COOPERATOR),
        method,
      });
    const exact = Array.from(
      { length: 150 },
      (_, seed) => solve(firstTask(design(seed, 0, { kind: 'exact' }))).shares[0],
    );
    const mean = exact.reduce((sum, share) => sum + share) / 150;
    const error = Math.sqrt(exact.reduce((sum, share) => sum + (share - mean) ** 2, 0) / 149 / 150);
    const { shares, shareErrors, samples } = solve(firstTask(design(1, 1000, runs(2))));
    expect(samples).toBe(1000);
    expectAgreement({ mean: shares[0], standardError: shareErrors[0] }, mean, error);
  });

  // Raise ENGINE_VERSION before recording these again.
  test('give the recorded numbers for a seed', async () => {
    const designs = {
      lattice: latticeDesign({ ...WEAK, side: 20 }, { question: following(300, 50) }),
      ring: createDesign({ values: { n: [20] }, question: following(30, 5), method: precisionMethod(0.05) }),
    };
    await matchPins(
      'courses',
      Object.entries(designs).map(([name, design]) => `${name}: ${digest(solve(firstTask(design)))}`),
    );
  });
});

describe('what is kept of the runs', () => {
  test.each([undefined, 'fixed'])('snapshots, series and correlation tell of the same sites (edges: %s)', (edges) => {
    const side = 31;
    const result = solve(
      firstTask(nowakAndMay(side, { ...following(13, 1, CENTRE_DEFECTOR), snapshots: [13, 1] }, { edges })),
    );
    const [first, { step, sites }] = snapshotsIn(result);
    expect([...first.sites.keys()].filter((site) => first.sites[site] === 1)).toEqual(
      [14, 15, 16].flatMap((row) => [14, 15, 16].map((column) => side * row + column)),
    );
    const share = sites.filter((strategy) => strategy === 0).length / sites.length;
    expect([step, share]).toEqual([13, result.shares[0]]);
    const { distances, values } = correlationIn(result);
    distances.forEach((distance, index) => {
      const pairs = [...sites.keys()].flatMap((site) => {
        const [x, y] = [site % side, Math.floor(site / side)];
        return [
          [x + distance, y],
          [x, y + distance],
        ]
          .filter((place) => !edges || Math.max(...place) < side)
          .map(([across, down]) => sites[site] === sites[(across % side) + side * (down % side)]);
      });
      const byChance = share ** 2 + (1 - share) ** 2;
      expect(values[index]).toBeCloseTo((pairs.filter(Boolean).length / pairs.length - byChance) / (1 - byChance), 6);
    });
  });

  test('the correlation tells all of eight strategies apart, on rings of any length', () => {
    const random = seededRandom('correlation');
    for (let size = 20; size < 28; size++) {
      const sites = new Uint8Array(size).map(() => 8 * random());
      const counts = Array.from({ length: 8 }, (_, code) => sites.filter((site) => site === code).length);
      const byChance = counts.reduce((sum, count) => sum + (count / size) ** 2, 0);
      const alike = (distance) => sites.filter((code, site) => code === sites[(site + distance) % size]).length / size;
      expect(correlationOf(sites, counts, { kind: 'lattice', rows: 1, columns: size }, [1, 2, 7])).toEqual(
        [1, 2, 7].map((distance) => expect.closeTo((alike(distance) - byChance) / (1 - byChance), 12)),
      );
    }
  });

  test('a long run on a large lattice is thinned', () => {
    const block = { kind: 'block', strategy: 1, resident: 0, width: 100 };
    // All earn alike, so nobody is ever copied.
    const row = { side: 300, matrix: ['1,1', '1,1'] };
    const result = solve(
      firstTask(latticeDesign(row, { rules: [{ kind: 'best' }], question: following(5e6, 1, block) })),
    );
    const { steps } = seriesIn(result);
    expect([steps[0], steps[1], steps.at(-1)]).toEqual([0, 1, 5e6]);
    const [{ sites }] = snapshotsIn(result);
    expect([sites.length, sites.filter(Boolean).length, sites[128 * 256 + 128]]).toEqual([256 * 256, 100 * 100, 1]);
    expect(JSON.stringify(result).length).toBeLessThan(55_000);
  });

  test('a large sweep stays small enough to mail, whichever point ends first', () => {
    const values = { 'game.b': Array.from({ length: 3000 }, (_, index) => 1 + index / 3000) };
    const design = latticeDesign({ ...WEAK, side: 100 }, { question: following(200), method: runs(2), values });
    const result = solve(firstTask(design));
    const [forwards, backwards] = [distinctKeysOf(design), distinctKeysOf(design).reverse()].map((keys) => {
      const results = {};
      const keep = resultKeeper({ design, results });
      for (const key of keys) keep(key, result);
      return results;
    });
    expect(forwards).toEqual(backwards);
    expect(JSON.stringify(forwards).length).toBeLessThan(9e6);
    expect(Object.values(forwards).filter(({ snapshots }) => snapshots).length).toBeGreaterThan(300);
  });
});
