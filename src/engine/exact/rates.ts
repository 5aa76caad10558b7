import { exp } from '../math/portable';
import { payoffOf, type BasicModel } from '../model/model';
import { ruleOf } from '../rules';
import type { Contest } from '../rules/rule';
import type { Matrix } from './symmetry';

/** While log-fitnesses span less than this, one scale serves every site without underflow. */
const COMMON_SCALE_SPAN = 300;

/** Gives, for a configuration, how often in a step each site changes its strategy. The array is reused. */
export function flipRates(model: BasicModel, a: Matrix, g: Matrix): (configuration: number) => Float64Array {
  const { omega, mu } = model;
  const { picks, ownWeight, draw, odds } = ruleOf(model.rule);
  const size = a.length;
  const [payoffs, logFitness, fitness, rates] = [0, 1, 2, 3].map(() => new Float64Array(size));
  // rivals[k][i]: the weight of site i in the contest for site k.
  const rivals = g.map((row, k) =>
    row.map((weight, i) => (i === k ? (ownWeight?.(row) ?? 0) : picks === 'parent' ? g[i][k] : weight)),
  );
  let wide = false;
  const contests = rivals.map((weights, site): Contest => ({
    site,
    weights,
    payoffs,
    fitness,
    top: NaN,
    payoffSpan: () => NaN,
    fitnessRatio: (i) => (wide ? exp(logFitness[i] - logFitness[site]) : fitness[i] / fitness[site]),
  }));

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
      payoffs[i] = payoffOf(model.payoffs, (configuration >> i) & 1, share);
      logFitness[i] = omega * payoffs[i];
      least = Math.min(least, logFitness[i]);
      most = Math.max(most, logFitness[i]);
    }
    scaleTo();
    for (let i = 0; i < size; i++) total += fitness[i];
    wide = most - least > COMMON_SCALE_SPAN;

    for (let k = 0; k < size; k++) {
      const contest = contests[k];
      const { weights } = contest;
      const differing = (configuration >> k) & 1 ? ~configuration : configuration;
      // Both are summed, so that a tiny chance is never found as 1 minus a large one.
      let change = 0;
      let keep = 0;
      if (wide && picks === 'site') scaleTo(weights);
      for (let i = 0; i < size; i++) {
        if (weights[i] === 0) continue;
        const drawn = draw(contest, i);
        if (((differing >> i) & 1) === 0) keep += drawn;
        else if (!odds) change += drawn;
        else {
          const copying = odds(contest, i);
          change += drawn / (1 + 1 / copying);
          keep += drawn / (1 + copying);
        }
      }
      rates[k] = ((1 - mu) * change + mu * keep) / (picks === 'parent' ? total / size : change + keep);
    }
    return rates;
  };
}
