import { ruleOf } from '../rules';
import type { BasicModel, Dynamics, Model } from './model';
import { hasOneStrength, partnersOf } from './partners';
import { playOf } from './strategies';

/** Sums and self-play only rescale and shift the matrix, where every site has the same total weight. */
const isFoldable = ({ accounting, selfPlay, population }: Model): boolean =>
  (accounting !== 'sum' && !selfPlay) || hasOneStrength(partnersOf(population));

/** Which values of each setting a basic model can express. A new field of a model does not compile until it is listed. */
const EXPRESSES: Record<keyof Dynamics, (model: Model) => boolean> = {
  rule: ({ rule }) => ruleOf(rule).usesOmega,
  payoffs: ({ payoffs }) => !('kind' in payoffs) || (payoffs.kind === 'pairs' && payoffs.matrix.length === 2),
  fitness: ({ fitness }) => fitness !== 'linear',
  timing: ({ timing }) => timing !== 'synchronous',
  omega: () => true,
  mu: () => true,
  accounting: isFoldable,
  selfPlay: isFoldable,
};

/** The same process in the form that tuned loops, control variates and the chain of one block take, if it has one. */
export function basicOf(model: Model): BasicModel | undefined {
  const game = playOf(model);
  if (game.kind !== 'pairs' || !Object.values(EXPRESSES).every((expresses) => expresses(model))) return undefined;
  const { population, rule, omega, mu, accounting, selfPlay } = model;
  const [[reward, sucker], [temptation, punishment]] = game.matrix;
  const basic = { population, rule, omega, mu };
  if (accounting !== 'sum' && !selfPlay) return { ...basic, payoffs: [reward, sucker, temptation, punishment] };
  const [strength] = partnersOf(population).strengths;
  const self = Number(selfPlay ?? false);
  const earned = (payoff: number, own: number): number =>
    (strength * payoff + self * own) / (accounting === 'sum' ? 1 : strength + self);
  return {
    ...basic,
    payoffs: [
      earned(reward, reward),
      earned(sucker, reward),
      earned(temptation, punishment),
      earned(punishment, punishment),
    ],
  };
}

/** For a caller that has made sure of it. */
export function requireBasic(model: Model): BasicModel {
  const basic = basicOf(model);
  if (!basic) throw new Error('This model has no basic form.');
  return basic;
}
