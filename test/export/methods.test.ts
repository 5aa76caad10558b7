import { expect, test } from 'vitest';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { methodsText } from '../../src/project/export/methods';
import { createExperiment } from '../../src/project/project';
import { fixation, solve, toWidth } from '../engine/cases';

/** The methods text of an experiment that has really run. */
function textOf(values, changes = {}) {
  const design = createDesign({
    values: { n: [10], mu: [0.05], ...values },
    method: precisionMethod(0.02),
    ...changes,
  });
  const experiment = createExperiment('Test', design);
  for (const point of distinctPointsOf(design)) experiment.results[point.key] = solve(taskFor(design, point));
  return methodsText(experiment);
}

const longRange = { omega: [8], cost: [0.5], n: [40] };

test.each([
  ['a search at ω = 0', [{ omega: [0] }, toWidth(0.05)], /nothing was simulated/, /root search|chains|trials in all/],
  [
    'searches at ω = 0 and above',
    [{ omega: [0, 1] }, toWidth(0.05)],
    /located.*nothing was simulated for 1 of/,
    /sought/,
  ],
  [
    'a search that finds nothing',
    [{ alpha: [0], beta: [0], omega: [1] }, toWidth(0.05)],
    /sought.*found no threshold/,
    /located/,
  ],
  ['a search by fixation', [{ omega: [1] }, toWidth(0.05, 'fixation')], /invasions and.*drift/, /chains|batch/],
  [
    'nearest neighbours alone',
    [{}, { structure: { kind: 'ring', interaction: { kind: 'nearest' }, competition: { kind: 'nearest' } } }],
    /k_a nearest sites and competed with its k_g nearest/,
    /distance r/,
  ],
  ['abundance with controls', [{}], /control variates.*too rare to be seen/, /At \d+ of/],
  ['abundance without them', [longRange], /batch means/, /control variates|jackknife/],
  ['abundance that is not probed', [{ n: [3000] }], /control variates/, /too rare/],
  ['fixation by drift', [{}, fixation], /drift.*Fixation times/, /Wilson/],
  ['fixation by counting', [longRange, fixation], /Wilson/, /drift/],
  ['fixation by both', [{ omega: [3], cost: [0.9] }, fixation], /For 1 of the 2 probabilities.*Wilson/, /We counted/],
])('%s is described as it ran', (_, [values, changes], said, unsaid) => {
  const text = textOf(values, changes);
  expect(text).toMatch(said);
  expect(text).not.toMatch(unsaid);
});
