import { test } from 'vitest';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { surviving } from '../audit/survival-models';
import { firstTask, latticeDesign, WEAK } from '../course/helpers';
import { solve } from '../engine/cases';
import { matchPins } from './cases';

test('a seed gives the recorded survival threshold', async () => {
  const values = { n: [12], alpha: [3], beta: [3], omega: [2], cost: [0.1] };
  const block = { kind: 'block', strategy: 0, resident: 1, width: 3 };
  const best = { rules: [{ kind: 'best' }], timing: 'synchronous', method: precisionMethod() };
  const designs = {
    cost: createDesign({ values, question: surviving('cost', -1, 1, 0.1, 50) }),
    'cost, for defectors': createDesign({ values, question: surviving('cost', -1, 1, 0.3, 50, { kind: 'random' }, 1) }),
    step: latticeDesign({ ...WEAK, side: 8 }, { ...best, question: surviving('game.b', 1, 3, 0.01, 30, block) }),
  };
  const lines = Object.entries(designs).map(([name, design]) => {
    const { outcome, low, high, samples, trials } = solve(firstTask(design));
    return `${name}: ${[outcome, low, high, samples, trials].join(' ')}`;
  });
  await matchPins('survival', lines);
});
