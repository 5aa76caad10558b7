import { exp } from '../math/portable';
import type { Model } from '../model/model';
import { Earnings, logFitnessOf, payoffSpans } from '../model/payoffs';
import { strategyCount } from '../model/strategies';
import type { Weights } from '../model/weights';
import { ruleOf } from '../rules';
import type { Contest } from '../rules/rule';
import { matrixOf } from './space';
import type { Matrix } from './symmetry';

/** While log-fitnesses span less than this, one scale serves every site without underflow. */
const COMMON_SCALE_SPAN = 300;

/**
 * Gives, for a configuration, how often in a step each site k is updated and then holds each code, at `k · q + code`.
 * Unless the rule picks the parent first, these sum to 1 for each site. The array is reused.
 */
export function updateRates(model: Model, interaction: Weights, g: Matrix): (sites: Uint8Array) => Float64Array {
  const { mu } = model;
  const { picks, ownWeight, draw, odds, usesOmega } = ruleOf(model.rule);
  const [size, codes] = [g.length, strategyCount(model)];
  const [payoffs, logFitness, fitness] = [0, 1, 2].map(() => new Float64Array(size));
  const [taken, rates] = [new Float64Array(codes), new Float64Array(size * codes)];
  // rivals[k][i]: the weight of site i in the contest for site k.
  const rivals = g.map((row, k) =>
    row.map((weight, i) => (i === k ? (ownWeight?.(row) ?? 0) : picks === 'parent' ? g[i][k] : weight)),
  );
  const [a, partners] = [matrixOf(interaction, size), new Float64Array(codes)];
  const spanAt = payoffSpans(model, interaction);
  let wide = false;
  const contests = rivals.map((weights, site): Contest => ({
    site,
    weights,
    payoffs,
    fitness,
    top: NaN,
    fitnessRatio: (i) => (wide ? exp(logFitness[i] - logFitness[site]) : fitness[i] / fitness[site]),
    payoffSpan: (i) => Math.max(spanAt(i), spanAt(site)),
  }));

  function greatest(values: Float64Array, weights?: Float64Array): number {
    let most = -Infinity;
    for (let i = 0; i < size; i++) if (!weights || weights[i] > 0) most = Math.max(most, values[i]);
    return most;
  }

  function scaleTo(weights?: Float64Array): void {
    const most = greatest(logFitness, weights);
    for (let i = 0; i < size; i++) fitness[i] = !weights || weights[i] > 0 ? exp(logFitness[i] - most) : 0;
  }

  /** Each code's part is summed, so that a tiny chance is never found as 1 minus a large one. */
  function contestFor(k: number, sites: Uint8Array): void {
    const contest = contests[k];
    const { weights } = contest;
    if (wide && picks === 'site') scaleTo(weights);
    contest.top = greatest(payoffs, weights);
    for (let code = 0; code < codes; code++) taken[code] = 0;
    for (let i = 0; i < size; i++) {
      if (weights[i] === 0) continue;
      const drawn = draw(contest, i);
      if (!odds || sites[i] === sites[k]) taken[sites[i]] += drawn;
      else {
        const copying = odds(contest, i);
        taken[sites[i]] += drawn / (1 + 1 / copying);
        taken[sites[k]] += drawn / (1 + copying);
      }
    }
  }

  return (sites) => {
    const earnings = new Earnings(model, interaction, sites);
    let [least, total] = [Infinity, 0];
    for (let i = 0; i < size; i++) {
      for (let code = 0; code < codes; code++) partners[code] = 0;
      for (let j = 0; j < size; j++) partners[sites[j]] += a[i][j];
      payoffs[i] = earnings.payoff(i, partners);
      logFitness[i] = usesOmega ? logFitnessOf(model, payoffs[i]) : 0;
      least = Math.min(least, logFitness[i]);
    }
    scaleTo();
    for (let i = 0; i < size; i++) total += fitness[i];
    wide = greatest(logFitness) - least > COMMON_SCALE_SPAN;

    for (let k = 0; k < size; k++) {
      contestFor(k, sites);
      for (let code = 0; code < codes; code++) {
        let others = 0;
        for (let other = 0; other < codes; other++) if (other !== code) others += taken[other];
        rates[k * codes + code] =
          ((1 - mu) * taken[code] + (mu * others) / (codes - 1)) /
          (picks === 'parent' ? total / size : taken[code] + others);
      }
    }
    return rates;
  };
}
