import { byFitness, type Rule } from './rule';

export const birthDeath: Rule = {
  label: 'Birth-death',
  description: 'A fit player breeds and replaces a neighbour.',
  help: 'A parent is chosen from everyone by fitness, and replaces one of its competitors.',
  methodsText: 'a parent was drawn in proportion to fitness and replaced a player drawn by competition weight',
  occasion: 'If it is replaced now',
  usesOmega: true,
  supports: { synchronous: false, groups: true },
  picks: 'parent',
  draw: byFitness,
  logBlockRate: ({ invader }) => invader,
};
