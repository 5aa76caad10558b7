import { test } from 'vitest';
import { READY_GAMES } from '../../src/engine/games/ready';
import { fixation, solve, toError, toWidth } from '../engine/cases';
import { digest, everyModel, matchPins, pinnedTask } from './cases';

const LIMITED = { method: { kind: 'precision', standardError: 0.05, maxTrials: 3e6 } };
const QUESTIONS = {
  abundance: toError(0.05),
  paper: { method: { kind: 'paper', steps: 50, measured: 10, samples: 10 } },
  fixation: { ...fixation, ...toError(0.02) },
  crossing: { ...toWidth(0.1), ...LIMITED },
  'fixation threshold': { ...toWidth(0.1, 'fixation'), ...LIMITED },
};

// A change to an estimator changes these and no other pins. Raise ENGINE_VERSION, then record them again:
// npx vitest run test/pins/tasks.test.ts -u
test('a seed gives the recorded result for every rule, structure and question', async () => {
  const lines = everyModel.map(([structure, rule]) => {
    // In so small a population the donation game has a threshold only under death-birth.
    const game = { kind: rule === 'death-birth' ? 'donation' : 'snowdrift' };
    const answers = Object.entries(QUESTIONS).map(([name, asked]) => {
      const task = pinnedTask(structure, rule, { n: 10, side: 3, omega: 0.5, mu: 0.05 }, { game, ...asked });
      const { continuation, ...result } = solve(task);
      return `${name}${result.outcome ? ` ${result.outcome}` : ''} ${digest(Object.entries(result).sort(([a], [b]) => (a < b ? -1 : 1)))}`;
    });
    return `${structure}, ${rule}: ${answers.join(', ')}`;
  });
  await matchPins('tasks', lines);
});

test('a seed gives the recorded result of a search in a range', async () => {
  const cyclic = { game: READY_GAMES['rock-paper-scissors'].game };
  const dilemma = { game: READY_GAMES['weak-dilemma'].game };
  const searches = [
    ['alpha', 0, 6, 'crossing', 'death-birth', {}],
    ['cost', -1, 1, 'fixation', 'imitation', {}],
    ['game.b', 0, 2, 'crossing', 'best', dilemma],
    ['game.a', -3, 1, 'fixation', 'pairwise', cyclic],
  ];
  const lines = searches.map(([vary, from, to, definition, rule, changes]) => {
    const question = { kind: 'threshold', definition, width: (to - from) / 20, vary, from, to };
    const values = { n: 8, omega: 0.5, mu: 0.05, cost: 0.1, alpha: 3, beta: 3 };
    const { outcome, estimate, low, high, trials, flags } = solve(
      pinnedTask('ring', rule, values, { question, ...changes }),
    );
    return `${vary}, ${definition}, ${rule}: ${[outcome, estimate, low, high, trials, ...flags].join(' ')}`;
  });
  await matchPins('range', lines);
});
