import { logSum } from '../math/log-sum';
import { byFitness, type Rule } from './rule';

export const imitation: Rule = {
  label: 'Imitation',
  description: 'As death-birth, but the player competes too.',
  help: 'As death-birth, but the player competes to keep its site, with weight $f_k \\sum_j g_{kj}^2$.',
  methodsText:
    'a random player and the others competed for its site in proportion to competition weight times fitness, its own weight being the sum of the squares of theirs',
  occasion: 'If it is updated now',
  usesOmega: true,
  supports: { synchronous: true, groups: true },
  picks: 'site',
  // Among k equal neighbours it is 1/k: the player counts as one more of them.
  ownWeight: (weights) => weights.reduce((sum, weight) => sum + weight * weight, 0),
  draw: byFitness,
  logBlockRate: ({ other, own }) => Math.LN2 - logSum(logSum(0, other), own),
};
