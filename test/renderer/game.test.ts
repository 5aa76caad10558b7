import { describe, expect, test } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { strategiesOf } from '../../src/engine/games';
import { renameParameter, withCells, writtenOut } from '../../src/engine/games/edits';
import { formulasText } from '../../src/engine/games/text';
import { settingsOf } from '../../src/renderer/design/describe';
import { selectionAs } from '../../src/renderer/game/choices';
import { withPasted } from '../../src/renderer/game/paste';

const donation = writtenOut(createDesign());
const { game } = donation;

describe('pasted cells', () => {
  test('fill their place, or add the strategies that a whole table needs', () => {
    expect(formulasText(withPasted(game, 1, 0, '5\t6\r\n'))).toBe('1 − c, −c; 5, 6');
    expect(formulasText(withPasted(game, 0, 0, '1\t2\t3\n4\t5\t6\n7\t8\t9'))).toBe('1, 2, 3; 4, 5, 6; 7, 8, 9');
  });

  test('take names from their headings, and labels from those that cannot be names', () => {
    const pasted = withPasted(game, 1, 1, '\tHawk\tThe doves\nHawk\t1\t2\nThe doves\t3\t4');
    expect(formulasText(pasted)).toBe('1, 2; 3, 4');
    expect(strategiesOf(pasted)).toMatchObject([
      { name: 'Hawk', label: 'Hawk' },
      { name: 'D', label: 'The doves' },
    ]);
  });

  test('are refused whole if some would be lost', () => {
    expect(() => withPasted(game, 0, 0, '1\t2\t3\n4\t5\t6')).toThrow('2 rows and 3 columns do not fit');
    expect(() => withPasted(game, 0, 0, `${Array(9).fill(1).join('\t')}\n`.repeat(9))).toThrow('8 at most');
  });
});

test('a parameter renamed e does not become part of a number', () => {
  const renamed = renameParameter({ ...donation, game: withCells(game, 0, 0, [['2c-1']]) }, 0, 'e');
  expect(formulasText(renamed.game)).toBe('2·e − 1, −e; 1, 0');
});

test('a search keeps its range when its parameter is renamed', () => {
  const question = { kind: 'threshold', definition: 'crossing', width: 0.01, vary: 'game.c', from: 0.1, to: 0.3 };
  expect(renameParameter({ ...donation, question }, 0, 'd').question).toEqual({ ...question, vary: 'game.d' });
});

test('noise takes over the values and axis of ω, unless one has no inverse', () => {
  const design = createDesign({ values: { omega: [0.5, 10] }, axes: { x: 'omega' } });
  expect(selectionAs(design, 'noise')).toMatchObject({ values: { noise: [2, 0.1] }, axes: { x: 'noise' } });
  expect(selectionAs(createDesign({ values: { omega: [0, 1] } }), 'noise').values.noise).toBeUndefined();
});

test('a comparison tells designs apart by a formula, or by how they are played', () => {
  const before = settingsOf(donation, {});
  const after = settingsOf({ ...donation, game: withCells(game, 1, 0, [['2c']]), timing: 'synchronous' }, {});
  expect([...after].filter(([label, text]) => before.get(label) !== text)).toEqual([
    ['Payoff of D', '2·c, 0'],
    ['Timing', 'Synchronous'],
  ]);
});
