import { createDesign } from '../../src/engine/experiment/design';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import { createExperiment } from '../../src/project/project';

// Results here are made up from simple formulas, so that tests of drawing do not depend on the engine's numbers.

const RUN = { method: 'precision', engine: 1, seed: 1, trials: 2e6, flags: [] };

export const abundance = (mean, standardError = 0.002, changes = {}) => ({
  kind: 'abundance',
  mean,
  standardError,
  samples: 128,
  estimator: 'control-variates',
  ...RUN,
  ...changes,
});

export const found = (estimate, changes = {}) => ({
  kind: 'threshold',
  outcome: 'found',
  estimate,
  low: estimate - 0.01,
  high: estimate + 0.01,
  ...RUN,
  ...changes,
});

export const side = (probability) => ({
  probability,
  standardError: 0.002,
  low: probability - 0.004,
  high: probability + 0.004,
  attempts: 5000,
  meanTime: 40,
  meanTimeError: 1.5,
});

export const fixation = (cooperator, defector) => ({
  kind: 'fixation',
  cooperator: side(cooperator),
  defector: side(defector),
  ...RUN,
});

/** An experiment with `resultAt(values, point)` at each point. */
export function filled(name, design, resultAt, figure = {}) {
  const experiment = { ...createExperiment(name, createDesign(design)), id: name, figure: { overlays: [], ...figure } };
  for (const point of distinctPointsOf(experiment.design)) {
    const result = resultAt(point.values, point);
    if (result) experiment.results[point.key] = result;
  }
  return experiment;
}

export const projectOf = (...experiments) => ({ experiments, networks: {} });

const CROSSINGS = new Map([
  [1, 0.05],
  [2, 0.25],
  [3, 0.35],
  [Infinity, 0.5],
]);

export const BRACKET_DESIGN = {
  families: [{ kind: 'equal' }],
  values: { beta: [1, 2, 3, Infinity], cost: [0.1, 0.2, 0.3, 0.4] },
  question: { kind: 'abundance', reference: 'band' },
};

/** Straight lines that meet the band at `CROSSINGS`: the first bracket is open below and the last above. */
export const lineAt = ({ beta, cost }) => 0.495 + 0.2 * (CROSSINGS.get(beta) - cost);

export const brackets = (figure = {}) =>
  filled('Brackets', BRACKET_DESIGN, (values) => abundance(lineAt(values)), figure);

export const search = (definition, values, axes = {}) => ({
  values,
  axes,
  question: { kind: 'threshold', definition, width: 0.02 },
});

export const thresholdMap = (figure = {}) =>
  filled(
    'Map',
    search('crossing', { alpha: [1, 2, Infinity], beta: [2, Infinity] }, { x: 'alpha', y: 'beta' }),
    ({ alpha, beta }) =>
      alpha === 1 && beta === 2
        ? found(0, { outcome: 'below', estimate: null, low: null, high: null })
        : found(0.49 - 0.3 / alpha - 0.3 / beta, { flags: alpha === 2 && beta === 2 ? ['chains-disagree'] : [] }),
    figure,
  );

export const fixations = (figure = {}) =>
  filled(
    'Fixation',
    { values: { n: [12], cost: [0.1, 0.2, 0.3] }, question: { kind: 'fixation' } },
    ({ cost }) => fixation(0.12 - 0.2 * cost, 0.02 + 0.2 * cost),
    figure,
  );
