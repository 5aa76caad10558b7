import { expect, test } from 'vitest';
import { leadersText } from '../../src/engine/analysis/leaders';
import { createDesign } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { writtenDesign } from '../games/helpers';

const SHARES = { 1: [0.7, 0.2, 0.1], 2: [0.5, 0.3, 0.2], 3: [0.43, 0.4, 0.17], 4: [0.1, 0.2, 0.7] };

function textFor(list, values = {}, flagsAt = (_b) => []) {
  const design = writtenDesign('C D L', '1,0,0; b,0,0; 0,0,0', { b: list }, { values });
  const results = Array.from(pointsOf(design), ({ key, values: { 'game.b': b } }) => [
    key,
    { kind: 'abundance', mean: SHARES[b][0], shares: SHARES[b], shareErrors: [0.01, 0.01, 0.01], flags: flagsAt(b) },
  ]);
  return leadersText(design, Object.fromEntries(results));
}

test('the largest share is named only where it is clear of the errors', () => {
  expect(textFor([4])).toBe('L has the largest share, 0.700 ± 0.010.');
  expect(textFor([3])).toMatch(/^No one strategy/);
  expect(textFor([4, 2, 3, 1])).toBe(
    'The largest share is that of C at b = 1 to 2, too close to call at b = 3 and that of L at b = 4.',
  );
  expect(textFor([1, 4], { n: [6, 8] })).toBe('The largest share is that of C at 2 points and that of L at 2 points.');
});

test('points that did not converge are left out, and a classic game has no such sentence', () => {
  expect(textFor([1, 2, 4], {}, (b) => (b === 4 ? ['chains-disagree'] : []))).toBe(
    'The largest share is that of C at 2 points. This leaves out 1 of 3 points, not yet run or not converged.',
  );
  expect(leadersText(createDesign(), {})).toBe('');
});
