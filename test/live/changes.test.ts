import { expect, it } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { plainText } from '../../src/project/export/markup';
import { changesCaption, withChange } from '../../src/renderer/live/changes';

const { structure, game } = createDesign();
const model = (cost, changes = {}) => ({
  structure,
  game,
  rule: 'death-birth',
  networks: {},
  values: { cost },
  ...changes,
});
const QUIET = 10;

/** Each event is a step, and the two models or nothing for painting. */
function told(...events) {
  const changes = events.reduce(
    (list, [step, ...models]) =>
      withChange(list, { from: step, to: step, models: models.length ? models : undefined }, QUIET),
    [],
  );
  return plainText(changesCaption(changes));
}

it('dates a change of cost by itself, not by a painting soon after', () => {
  expect(told([1200, model(0.27), model(0.4)], [1205])).toBe(
    'c from 0.27 to 0.4 at step 1,200; sites painted at step 1,205',
  );
});

it('tells the drag of a slider as one change, with its duration', () => {
  expect(told([200, model(0.1), model(0.2)], [208, model(0.2), model(0.3)], [300, model(0.3), model(0)])).toBe(
    'c from 0.1 to 0.3 over steps 200 to 208; c from 0.3 to 0 at step 300',
  );
});

it('leaves out what was set before the first step, or set back before the next', () => {
  expect(told([0, model(0.5), model(0.1)], [0], [7, model(0.1), model(0.2)], [7, model(0.2), model(0.1)])).toBe('');
  expect(told([7, model(0.1), model(0.2)], [8, model(0.2), model(0.1)])).toContain('0.2 to 0.1 at step 8');
});

it('names an edited formula and a new way of playing', () => {
  const own = (temptation) => ({
    game: {
      kind: 'pairs',
      strategies: [{ name: 'A' }, { name: 'B' }],
      parameters: [],
      matrix: [
        ['1', '0'],
        [temptation, '0'],
      ],
    },
    values: {},
  });
  expect(told([5, model(0, own('2')), model(0, own('3'))])).toMatch(
    /^the game from .*B earns 2, 0.* to .*B earns 3, 0/,
  );
  expect(told([5, model(0.1), model(0.1, { timing: 'synchronous' })])).toBe(
    'timing from asynchronous to synchronous at step 5',
  );
  expect(told([5, model(0, { values: { omega: 1 } }), model(0, { values: { noise: 0.1 } })])).toBe(
    'selection from ω = 1 to K = 0.1 at step 5',
  );
});

it('names a new rule, and counts changes too many to list', () => {
  expect(told([5, model(0.1), model(0.1, { rule: 'imitation' })])).toBe(
    'the rule from death-birth to imitation at step 5',
  );
  expect(told(...Array.from({ length: 9 }, (_, index) => [100 * (index + 1)]))).toMatch(
    /^3 earlier; sites painted at step 400/,
  );
});
