import { logSum } from '../math/log-sum';
import { byFitness, type Rule } from './rule';

export const deathBirth: Rule = {
  label: 'Death-birth',
  description: 'A player dies, and others compete for its site.',
  help: 'A random player dies. The others compete for the site by fitness.',
  methodsText:
    'a random player died and the others competed for its site in proportion to competition weight times fitness',
  occasion: 'If it dies now',
  usesOmega: true,
  supports: { synchronous: true, groups: true },
  picks: 'site',
  draw: byFitness,
  logBlockRate: ({ alone, other }) => (alone ? 0 : Math.LN2 - logSum(0, other)),
};
