import { expect, test } from 'vitest';
import { remembered } from '../../src/engine/theory/remembered';

test('the oldest values are forgotten to make room, even after one that takes all of it', () => {
  const recall = remembered(3, (value) => value.length);
  const computed = [];
  for (const key of ['a', 'b', 'c', 'a', 'd', 'b', 'a', 'large', 'large', 'e', 'f', 'e', 'large'])
    expect(recall(key, () => (computed.push(key), key))).toBe(key);
  expect(computed).toEqual(['a', 'b', 'c', 'd', 'a', 'large', 'e', 'f', 'large']);
});
