import { exp } from '../math/portable';
import { payoffOf, type Model } from '../model/model';
import type { Matrix } from './symmetry';

/** While log-fitnesses span less than this, one scale serves every site without underflow. */
const COMMON_SCALE_SPAN = 300;

/** Gives, for a configuration, how often in a step each site changes its strategy. The array is reused. */
export function flipRates(model: Model, a: Matrix, g: Matrix): (configuration: number) => Float64Array {
  const { rule, payoffs, omega, mu } = model;
  const size = a.length;
  const [logFitness, fitness, rates] = [0, 1, 2].map(() => new Float64Array(size));
  // rivals[k][i]: the weight of site i in the contest for site k.
  const rivals = g.map((row, k) =>
    row.map((weight, i) => {
      if (rule === 'birth-death') return g[i][k];
      return rule === 'imitation' && i === k ? row.reduce((sum, value) => sum + value * value, 0) : weight;
    }),
  );

  function scaleTo(weights?: Float64Array): void {
    let most = -Infinity;
    for (let i = 0; i < size; i++) if (!weights || weights[i] > 0) most = Math.max(most, logFitness[i]);
    for (let i = 0; i < size; i++) fitness[i] = !weights || weights[i] > 0 ? exp(logFitness[i] - most) : 0;
  }

  return (configuration) => {
    let [least, most, total] = [Infinity, -Infinity, 0];
    for (let i = 0; i < size; i++) {
      const partners = a[i];
      let share = 0;
      for (let j = 0; j < size; j++) share += partners[j] * ((configuration >> j) & 1);
      logFitness[i] = omega * payoffOf(payoffs, (configuration >> i) & 1, share);
      least = Math.min(least, logFitness[i]);
      most = Math.max(most, logFitness[i]);
    }
    scaleTo();
    for (let i = 0; i < size; i++) total += fitness[i];
    const wide = most - least > COMMON_SCALE_SPAN;

    for (let k = 0; k < size; k++) {
      const weights = rivals[k];
      const differing = (configuration >> k) & 1 ? ~configuration : configuration;
      // Both are summed, so that a tiny chance is never found as 1 minus a large one.
      let change = 0;
      let keep = 0;
      if (wide && (rule === 'death-birth' || rule === 'imitation')) scaleTo(weights);
      for (let i = 0; i < size; i++) {
        if (weights[i] === 0) continue;
        const differs = (differing >> i) & 1;
        if (rule !== 'pairwise') {
          change += differs * weights[i] * fitness[i];
          keep += (1 - differs) * weights[i] * fitness[i];
        } else if (differs) {
          const odds = wide ? exp(logFitness[i] - logFitness[k]) : fitness[i] / fitness[k];
          change += weights[i] / (1 + 1 / odds);
          keep += weights[i] / (1 + odds);
        } else keep += weights[i];
      }
      rates[k] = ((1 - mu) * change + mu * keep) / (rule === 'birth-death' ? total / size : change + keep);
    }
    return rates;
  };
}
