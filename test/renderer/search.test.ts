import { expect, test } from 'vitest';
import { hasWords } from '../../src/renderer/manage/search';

test.each([
  ['Asynchronous', 'synchronous', false],
  ['Asynchronous, not Synchronous', 'synch', true],
  ['Death-birth, ω = 0.02', ' birth  0.02 ', true],
  ['Fig3', '3', true],
  ['協力の進化', '進化', true],
  ['Ring', 'ring torus', false],
])('in “%s” a search for “%s” is %s', (text, query, isFound) => {
  expect(hasWords(text, query)).toBe(isFound);
});
