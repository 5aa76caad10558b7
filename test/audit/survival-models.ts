// The survival search on real models: small random ones, which the exact chain solves, and the lattices of lattice.json.
import { precisionMethod } from '../../src/engine/experiment/design';
import { strategyNames } from '../../src/engine/games';
import { seededRandom } from '../../src/engine/math/random';
import { latticeDesign } from '../course/helpers';
import { solve } from '../engine/cases';
import { randomTask } from './models';

export const surviving = (vary, from, to, width, steps, start = { kind: 'random' }, strategy = 0) => ({
  kind: 'threshold',
  definition: 'survival',
  vary,
  from,
  to,
  width,
  survival: { strategy, steps, start },
});

/** A survival row of lattice.json. */
export function referenceDesign(row, from, to, width, changes = {}) {
  const question = surviving(`game.${row.vary}`, from, to, width, row.steps);
  return latticeDesign({ ...row, set: { [row.vary]: from } }, { question, method: precisionMethod(), ...changes });
}

/** Random model number `index` with its exact threshold. Undefined unless it has just one. */
export function randomSurvival(index, maxTrials) {
  const base = randomTask('range threshold', index);
  const { vary, from, to } = base.question;
  if (vary === 'mu') return undefined;
  const random = seededRandom(`survival ${index}`);
  const weights = strategyNames(base.game).map(
    (_, place, all) => (place ? 1 : all.length - 1) * (0.7 + 0.6 * random()),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  const start = { kind: 'random', shares: weights.map((weight) => weight / total) };
  const question = surviving(vary, from, to, (to - from) / (5 + 25 * random()), Math.ceil(5 + 25 * random()), start);
  const { mu: _mu, ...values } = base.values;
  const task = { ...base, values, question, method: { ...precisionMethod(), maxTrials } };
  const { outcome, estimate, crossings } = solve({ ...task, method: { kind: 'exact' } });
  return outcome === 'found' && crossings.length === 1 ? { task, truth: estimate } : undefined;
}

/** Of the first `models` that have a threshold: the intervals given, those that hold it, and the denials that it exists. */
export function modelCoverage(models, maxTrials) {
  const counts = { intervals: 0, covered: 0, denied: 0 };
  for (let [index, done] = [1, 0]; done < models; index++) {
    const drawn = randomSurvival(index, maxTrials);
    if (!drawn) continue;
    done++;
    const { outcome, low, high, undecided } = solve(drawn.task);
    if (outcome === 'found') counts.intervals++;
    if (outcome === 'found' && low <= drawn.truth && drawn.truth <= high) counts.covered++;
    if ((outcome === 'above' || outcome === 'below') && undecided.length === 0) counts.denied++;
  }
  return counts;
}
