import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EditHistory } from '../../src/renderer/experiment/edit-history';

it('walks edits, undos and redos as a cursor walks a list', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('edit', 'undo', 'redo'), { maxLength: 60 }), (acts) => {
      const history = new EditHistory();
      let [present, states, cursor] = [0, [0], 0];
      acts.forEach((act, index) => {
        if (act === 'edit') {
          history.record(present);
          states = [...states.slice(0, ++cursor), (present = index + 1)];
        } else {
          present = history.step(act, present);
          cursor = Math.max(0, Math.min(states.length - 1, cursor + (act === 'undo' ? -1 : 1)));
        }
        expect(present).toBe(states[cursor]);
        expect([history.can('undo', present), history.can('redo', present)]).toEqual([
          cursor > 0,
          cursor < states.length - 1,
        ]);
      });
    }),
    { seed: 1 },
  );
});

it('undoes what was typed in one visit to a field at once, and passes over edits that changed nothing', () => {
  const history = new EditHistory();
  for (const [before, group] of [['', 1], ['a', 1], ['ab', 2], ['abc'], ['abc']]) history.record(before, group);
  expect([history.step('undo', 'abc'), history.step('undo', 'ab')]).toEqual(['ab', '']);
});
