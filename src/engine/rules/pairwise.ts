import { logSum } from '../math/log-sum';
import type { Rule } from './rule';

export const pairwise: Rule = {
  label: 'Pairwise comparison',
  description: 'A player may copy a neighbour, likelier if it is fitter.',
  help: 'A random player $k$ looks at one competitor $i$, and copies it with probability ${f_i / (f_i + f_k)}$.',
  methodsText: 'a random player k copied a model i, drawn by competition weight, with probability f_i/(f_i + f_k)',
  occasion: 'If it is updated now',
  usesOmega: true,
  supports: { synchronous: true, groups: true },
  picks: 'site',
  draw: ({ weights }, player) => weights[player],
  odds: (contest, player) => contest.fitnessRatio(player),
  logBlockRate: ({ own }) => -logSum(0, own),
};
