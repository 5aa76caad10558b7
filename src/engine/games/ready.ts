// Games to start from. Choosing one copies it into the design, where it can be edited.
import { namesOf } from '../registry';
import type { Strategy, WrittenGame } from './schema';
import { COOPERATORS, DEFECTORS } from './strategies';

export interface ReadyGame {
  label: string;
  description: string;
  /** Completes "They played …". */
  methodsText: string;
  game: WrittenGame;
  /** By the name of the parameter. */
  values: Record<string, number>;
}

type Parameters = Record<string, [label: string, initial: number]>;

function written(
  strategies: Strategy[],
  formulas: string[][] | { inGroups: string[] },
  described: Parameters,
): Pick<ReadyGame, 'game' | 'values'> {
  const entries = Object.entries(described);
  const parameters = entries.map(([name, [label]]) => ({ name, label }));
  return {
    game: Array.isArray(formulas)
      ? { kind: 'pairs', strategies, parameters, matrix: formulas }
      : { kind: 'groups', strategies, parameters, payoffs: formulas.inGroups },
    values: Object.fromEntries(entries.map(([name, [, initial]]) => [name, initial])),
  };
}

const TWO = [COOPERATORS, DEFECTORS];
const WITH_LONERS = [...TWO, { name: 'L', label: 'Loners' }];
const MULTIPLIER = 'Multiplication factor';
const LONERS_PAYOFF = 'Loner’s payoff';

export const READY_GAMES = {
  'weak-dilemma': {
    label: 'Weak prisoner’s dilemma',
    description: 'A defector takes b from a cooperator, who gets nothing.',
    methodsText: 'the weak prisoner’s dilemma',
    ...written(
      TWO,
      [
        ['1', '0'],
        ['b', '0'],
      ],
      { b: ['Temptation', 1.5] },
    ),
  },
  'hawk-dove': {
    label: 'Hawk-dove',
    description: 'Hawks fight for a prize v at a cost c; doves share it.',
    methodsText: 'the hawk-dove game',
    ...written(
      [
        { name: 'H', label: 'Hawks' },
        { name: 'D', label: 'Doves' },
      ],
      [
        ['(v − c)/2', 'v'],
        ['0', 'v/2'],
      ],
      { v: ['Value of the prize', 1], c: ['Cost of a fight', 2] },
    ),
  },
  'rock-paper-scissors': {
    label: 'Rock-paper-scissors',
    description: 'Each beats one other. A win earns a, and a loss costs 1.',
    methodsText: 'rock-paper-scissors',
    ...written(
      [
        { name: 'R', label: 'Rock' },
        { name: 'P', label: 'Paper' },
        { name: 'S', label: 'Scissors' },
      ],
      [
        ['0', '−1', 'a'],
        ['a', '0', '−1'],
        ['−1', 'a', '0'],
      ],
      { a: ['Gain of a win', 1] },
    ),
  },
  'dilemma-with-loners': {
    label: 'Dilemma with loners',
    description: 'The weak dilemma, but a pair with a loner in it gets s each.',
    methodsText: 'the weak prisoner’s dilemma with loners',
    ...written(
      WITH_LONERS,
      [
        ['1', '0', 's'],
        ['b', '0', 's'],
        ['s', 's', 's'],
      ],
      { b: ['Temptation', 1.5], s: [LONERS_PAYOFF, 0.3] },
    ),
  },
  'tit-for-tat': {
    label: 'ALLC, ALLD and tit-for-tat',
    description: 'The donation game over m rounds, with payoffs a round.',
    methodsText: 'the donation game with a benefit of 1, repeated for m rounds and scored by the mean of a round',
    ...written(
      [
        { name: 'ALLC', label: 'Always cooperate' },
        { name: 'ALLD', label: 'Always defect' },
        { name: 'TFT', label: 'Tit-for-tat' },
      ],
      [
        ['1 − c', '−c', '1 − c'],
        ['1', '0', '1/m'],
        ['1 − c', '−c/m', '1 − c'],
      ],
      { c: ['Cost', 0.2], m: ['Rounds', 10] },
    ),
  },
  'public-goods': {
    label: 'Public goods',
    description: 'Cooperators pay 1 into a pot that grows r-fold and is shared.',
    methodsText: 'the public goods game',
    ...written(TWO, { inGroups: ['r*nC/G − 1', 'r*nC/G'] }, { r: [MULTIPLIER, 3] }),
  },
  'public-goods-with-loners': {
    label: 'Public goods with loners',
    description: 'Loners stay out and get s, as does a player left alone.',
    methodsText: 'the public goods game with loners',
    ...written(
      WITH_LONERS,
      { inGroups: ['if(nC + nD > 1, r*nC/(nC + nD) − 1, s)', 'if(nC + nD > 1, r*nC/(nC + nD), s)', 's'] },
      { r: [MULTIPLIER, 3], s: [LONERS_PAYOFF, 1] },
    ),
  },
  'public-goods-with-punishment': {
    label: 'Public goods with punishment',
    description: 'Punishers cooperate, and pay γ to fine each defector f.',
    methodsText: 'the public goods game with peer punishment',
    ...written(
      [...TWO, { name: 'P', label: 'Punishers' }],
      { inGroups: ['r*(nC + nP)/G − 1', 'r*(nC + nP)/G − f*nP', 'r*(nC + nP)/G − 1 − γ*nD'] },
      { r: [MULTIPLIER, 3], f: ['Fine', 0.3], γ: ['Cost of punishing', 0.1] },
    ),
  },
} satisfies Record<string, ReadyGame>;

export type ReadyName = keyof typeof READY_GAMES;
export const READY_NAMES = namesOf(READY_GAMES);
