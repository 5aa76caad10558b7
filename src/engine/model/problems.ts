import { InputError } from '../errors';
import { sum } from '../math/statistics';
import { ruleOf } from '../rules';
import { payoffBounds } from './earnings';
import { forEachMakeUp, groupPayoffCount, MAX_GROUP_PAYOFFS } from './groups';
import { MAX_STRATEGIES, type Dynamics, type GroupGame, type Model, type PairGame } from './model';
import { partnersOf } from './partners';
import { playOf, strategyCount } from './strategies';

/** Why a model makes no sense, and the setting at which to say so. */
export interface ModelProblem {
  setting: keyof Dynamics | 'population';
  message: string;
}

/** Payoffs beyond this could overflow when they are summed and multiplied by ω. */
const MOST_PAYOFF = 1e100;
/** Linear fitness below this is 0 but for rounding. */
const LEAST_FITNESS = 1e-9;

const isUsable = (payoff: number): boolean => Math.abs(payoff) <= MOST_PAYOFF;
const faultOf = (payoff: number): string =>
  Number.isFinite(payoff) ? 'is too large to compute with' : 'is not a finite number, as after a division by zero';
const short = (value: number): string => String(Number(value.toPrecision(4))).replace('-', '−');

/** The problems that no population and no value of a parameter can mend. It takes no time. */
export function combinationProblem(dynamics: Omit<Dynamics, 'omega' | 'mu'>): ModelProblem | undefined {
  const { label, supports } = ruleOf(dynamics.rule);
  const count = strategyCount(dynamics);
  if (!(count >= 2 && count <= MAX_STRATEGIES))
    return { setting: 'payoffs', message: `A game needs 2 to ${MAX_STRATEGIES} strategies, not ${count}.` };
  if (dynamics.timing === 'synchronous' && !supports.synchronous) {
    const message = `${label} has no synchronous form, since it picks one parent from the whole population. Choose another rule, or asynchronous updating.`;
    return { setting: 'timing', message };
  }
  if (playOf(dynamics).kind !== 'groups') return undefined;
  if (!supports.groups) {
    const message = `${label} needs a payoff matrix, whose range sets the chance of copying. Choose another rule for a game in groups.`;
    return { setting: 'rule', message };
  }
  const message = 'Self-play is for games in pairs: a player already belongs to its own group. Turn it off.';
  return dynamics.selfPlay ? { setting: 'selfPlay', message } : undefined;
}

function pairProblem({ matrix }: PairGame, nameOf: (strategy: number) => string): ModelProblem | undefined {
  for (const [own, row] of matrix.entries()) {
    if (row.length !== matrix.length)
      return { setting: 'payoffs', message: `The row of ${nameOf(own)} needs ${matrix.length} payoffs.` };
    const other = row.findIndex((payoff) => !isUsable(payoff));
    if (other < 0) continue;
    const message = `The payoff of ${nameOf(own)} against ${nameOf(other)} ${faultOf(row[other])}.`;
    return { setting: 'payoffs', message };
  }
  return undefined;
}

function groupProblem(game: GroupGame, model: Model, nameOf: (strategy: number) => string): ModelProblem | undefined {
  const { equalWeights, degrees } = partnersOf(model.population);
  if (!equalWeights) {
    const message =
      'A game in groups needs equal interaction weights, since a partner is either in a group or not. Use nearest neighbours for interaction, or a network without weights. Competition may have any weights.';
    return { setting: 'population', message };
  }
  const sizes = degrees.map((degree) => degree + 1);
  if (sum(sizes.map((size) => groupPayoffCount(game.strategies, size))) > MAX_GROUP_PAYOFFS) {
    const message = `Groups of up to ${Math.max(...sizes).toLocaleString('en')} players with ${game.strategies} strategies have more than ${MAX_GROUP_PAYOFFS.toLocaleString('en')} payoffs to tabulate. Use fewer strategies or fewer neighbours.`;
    return { setting: 'payoffs', message };
  }
  if (payoffBounds(model).every(isUsable)) return undefined;
  let message: string | undefined;
  for (const size of sizes) {
    forEachMakeUp(game.strategies, size, (counts) => {
      const own = message ? -1 : counts.findIndex((count, at) => count > 0 && !isUsable(game.payoff(at, counts)));
      if (own < 0) return;
      const group = counts.map((count, strategy) => `${count} of ${nameOf(strategy)}`).join(', ');
      message = `The payoff of ${nameOf(own)} ${faultOf(game.payoff(own, counts))}, in a group with ${group}.`;
    });
  }
  return message ? { setting: 'payoffs', message } : undefined;
}

function fitnessProblem(model: Model): ModelProblem | undefined {
  if (model.fitness !== 'linear' || !ruleOf(model.rule).usesOmega) return undefined;
  const [least] = payoffBounds(model);
  if (1 + model.omega * least > LEAST_FITNESS) return undefined;
  const message = `Linear fitness 1 + ωΠ must stay above 0, but a payoff can be as low as ${short(least)} and ω is ${short(model.omega)}. Keep ω below ${short(-1 / least)}, or use exponential fitness.`;
  return { setting: 'fitness', message };
}

/** `names` are the strategies', for the message. A population that cannot be built throws its own `InputError`. */
export function modelProblem(model: Model, names?: readonly string[]): ModelProblem | undefined {
  const game = playOf(model);
  const nameOf = (strategy: number): string => names?.[strategy] ?? `strategy ${strategy + 1}`;
  return (
    combinationProblem(model) ??
    (game.kind === 'pairs' ? pairProblem(game, nameOf) : groupProblem(game, model, nameOf)) ??
    fitnessProblem(model)
  );
}

export function checkModel(model: Model): void {
  const problem = modelProblem(model);
  if (problem) throw new InputError(problem.message);
}
