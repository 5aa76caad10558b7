import { describe, expect, it } from 'vitest';
import { createDesign, runsMethod } from '../../src/engine/experiment/design';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { QUESTIONS } from '../../src/engine/questions';
import { createExperiment } from '../../src/project/project';
import { courseFinding } from '../../src/renderer/results/course-finding';
import { survivalSearch, withMoreRuns, withMoreSteps } from '../../src/renderer/results/course-steps';

const question = QUESTIONS.evolve.initial;
const result = (share, error, extinct, more = {}) => ({
  kind: 'evolve',
  method: 'runs',
  samples: 20,
  deterministic: false,
  shares: [share, 1 - share],
  shareErrors: [error, error],
  extinct,
  ...more,
});
const finding = (...results) => courseFinding(question, { kind: 'donation' }, results);
const [LOST, MIXED] = [result(0, 0, [1, 0]), result(0.316, 0.012, [0.15, 0])];
const SINGLE = result(0.25, 0, [0, 0], { deterministic: true, samples: 1 });

describe('the finding of runs from a start', () => {
  it('gives each share with its error, and the runs in which a strategy died out', () => {
    expect(finding(MIXED)).toBe(
      'Over the last 200 of 1,000 steps, the shares were 0.316 ± 0.012 for C and 0.684 ± 0.012 for D. C died out in 3 of 20 runs.',
    );
  });

  it('says why a share has no error', () => {
    expect(finding(LOST)).toMatch(/^All 20 runs ended alike.*only D was left\.$/);
    expect(finding(SINGLE)).toMatch(/0\.25 for C and 0\.75 for D\. No strategy died out\. The run is deterministic/);
    expect(finding(result(0.4, 0, [0.5, 0.25], { method: 'exact', samples: 0 }))).toMatch(
      /C dies out with chance 0\.5 .*exactly/,
    );
  });

  it('counts the cases of a sweep', () => {
    expect(finding(LOST, LOST, MIXED, SINGLE)).toMatch(
      /about 0 to 0\.316 for C\. C died out in 43 of 61 runs, among them every run of 2 cases\. 1 case is deterministic/,
    );
  });
});

describe('the next steps', () => {
  const design = createDesign({
    question,
    method: runsMethod(),
    values: { cost: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7] },
  });
  const withResults = (resultAt) => ({
    ...createExperiment('Sweep', design),
    results: Object.fromEntries(
      Array.from(distinctPointsOf(design), ({ key, values }) => [key, resultAt(values.cost)]),
    ),
  });

  it('ask for more steps, or for more runs than were made unless one is all there is', () => {
    expect(withMoreSteps(design).question).toMatchObject({ steps: 4000, measured: 800 });
    expect(withMoreRuns(design, [{ ...MIXED, samples: 50 }]).method.runs).toBe(200);
    expect(withMoreRuns(design, [SINGLE])).toBeUndefined();
  });

  it('search for the survival threshold around the place where a strategy is lost', () => {
    const search = survivalSearch(
      withResults((cost) => (cost > 0.35 ? LOST : MIXED)),
      {},
    );
    expect(search.question).toMatchObject({ vary: 'cost', from: 0.2, to: 0.5, survival: { strategy: 0, steps: 1000 } });
    expect(
      survivalSearch(
        withResults(() => MIXED),
        {},
      ),
    ).toBeUndefined();
  });
});
