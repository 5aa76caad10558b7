import { describe, expect, test } from 'vitest';
import { seriesIn } from '../../src/engine/course/detail';
import { expectAgreement } from '../engine/agreement';
import { reference, solve } from '../engine/cases';
import { CENTRE_DEFECTOR, courseTask, firstTask, following, latticeDesign, nowakAndMay, runs } from './helpers';

describe('runs from a start on small networks', () => {
  test.each(reference('wider'))('are solved exactly (%#: $timing $rule)', (row) => {
    const { shares, extinct, shareErrors } = solve(courseTask(row, { kind: 'exact' }));
    expect(shares).toEqual(row.course.shares.map((share) => expect.closeTo(share, 8)));
    expect(extinct).toEqual(row.course.extinct.map((chance) => expect.closeTo(chance, 8)));
    expect(Math.max(...shareErrors)).toBe(0);
  });

  test('are simulated within their errors, and those are of the right size', () => {
    const count = 2000;
    const scores = reference('wider').map((row) => {
      const { shares, shareErrors, extinct, samples } = solve(courseTask(row, runs(count)));
      expect(samples).toBe(count);
      row.course.shares.forEach((share, at) =>
        expectAgreement({ mean: shares[at], standardError: shareErrors[at] }, share),
      );
      row.course.extinct.forEach((chance, at) =>
        expectAgreement({ mean: extinct[at], standardError: Math.sqrt((chance * (1 - chance)) / count) }, chance),
      );
      return (shares[0] - row.course.shares[0]) / shareErrors[0];
    });
    // The 0.1% and 99.9% points of χ² with 36 degrees of freedom.
    const squares = scores.reduce((sum, score) => sum + score * score, 0);
    expect(squares).toBeGreaterThan(15.3);
    expect(squares).toBeLessThan(68);
  });
});

describe('on the square lattice', () => {
  test.each(reference('lattice').shares)('shares are those of the direct program (%#)', (row) => {
    const design = latticeDesign(row, { question: following(row.steps, row.measured), method: runs(8) });
    const { shares, shareErrors } = solve(firstTask(design));
    expectAgreement({ mean: shares[0], standardError: shareErrors[0] }, row.mean, row.standardError);
    expect(shareErrors[0]).toBeLessThan(10 * row.standardError);
  });

  test.each([
    ['fixed', [9792, 7364, 2620, 3920, 3440]],
    [undefined, [9792, 7364, 3152, 3308, 3080]],
  ])('the kaleidoscope has its counts, from one run (edges: %s)', (edges, counts) => {
    const result = solve(firstTask(nowakAndMay(99, following(221, 1, CENTRE_DEFECTOR), { edges })));
    const { shares } = seriesIn(result);
    expect([1, 30, 100, 217, 221].map((step) => Math.round(9801 * shares[0][step]))).toEqual(counts);
    expect(result).toMatchObject({ deterministic: true, samples: 1, shareErrors: [0, 0], trials: 221 * 9801 });
    expect(result.shares[0]).toBe(counts[4] / 9801);
  });

  test('spatial chaos settles at 0.3159', () => {
    const question = following(400, 200, { kind: 'random', shares: [0.9, 0.1] });
    const { shares, shareErrors, deterministic } = solve(firstTask(nowakAndMay(200, question)));
    expectAgreement({ mean: shares[0], standardError: shareErrors[0] }, 0.3159, 0.0002);
    expect(deterministic).toBe(false);
  });
});
