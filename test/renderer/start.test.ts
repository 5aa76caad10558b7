import { describe, expect, it } from 'vitest';
import { paintedStrategies, patternOf } from '../../src/engine/course/start';
import { createDesign, paperMethod, precisionMethod, runsMethod } from '../../src/engine/experiment/design';
import { designProblems } from '../../src/engine/experiment/validate';
import { chooseGame, renameStrategy, withoutStrategy, withStrategy } from '../../src/engine/games/edits';
import { codeOf } from '../../src/engine/model/strategies';
import { structureNamed } from '../../src/engine/structures/stored';
import { settingsOf } from '../../src/renderer/design/describe';
import { edited, initialQuestion } from '../../src/renderer/design/edits';
import { initialStart, startOptions } from '../../src/renderer/start/choices';
import { firstPopulation } from '../../src/renderer/structure/population';

const asking = (design, kind) => edited(design, { question: initialQuestion(kind) });
const EVOLVE = asking(createDesign({ values: { n: [4] } }), 'evolve');
const from = (start, design) => ({ ...design, question: { ...design.question, start } });
const painted = (...strategies) => patternOf(Uint8Array.from(strategies, codeOf), 3);
const messages = (design) => designProblems(design).map(({ message }) => message);

describe('choosing to follow the population', () => {
  it('turns untouched defaults to its own, and back', () => {
    expect(EVOLVE).toMatchObject({ method: { kind: 'runs', runs: 200 }, values: { mu: [0] } });
    expect(asking(EVOLVE, 'abundance')).toMatchObject({ method: precisionMethod(), values: { mu: [0.001] } });
    expect(asking(asking(EVOLVE, 'fixation'), 'abundance').values.mu).toEqual([0.001]);
    expect(asking(createDesign({ method: paperMethod(), values: { n: [1000] } }), 'evolve').method).toEqual(
      runsMethod(),
    );
  });

  it('keeps what the user has set', () => {
    const own = { method: precisionMethod(0.02), values: { mu: [0.01] } };
    expect(asking(createDesign(own), 'evolve')).toMatchObject(own);
    expect(edited(EVOLVE, { values: { ...EVOLVE.values, mu: [0.001] } }).values.mu).toEqual([0.001]);
    const swept = asking(edited(EVOLVE, { values: { ...EVOLVE.values, mu: [0, 0.01] } }), 'abundance');
    expect(designProblems(swept)).toMatchObject([{ path: ['values', 'mu', 0] }]);
  });
});

describe('a start, when the game is edited', () => {
  const three = edited(EVOLVE, chooseGame(EVOLVE, 'rock-paper-scissors'));
  const without = (start, strategy) => edited(from(start, three), withoutStrategy(from(start, three), strategy));
  const mutant = { kind: 'mutant', strategy: 2, resident: 1, place: 'centre' };

  it('keeps its strategies when another is removed', () => {
    expect(settingsOf(without(mutant, 0), {}).get('Start')).toBe('One S at the centre, among P');
    expect(without({ kind: 'random', shares: [0, 0.3, 0.7] }, 0).question.start.shares).toEqual([0.3, 0.7]);
    expect([...paintedStrategies(without(painted(1, 2, 2, 1), 0).question.start)]).toEqual([0, 1, 1, 0]);
  });

  it('cannot run once one of its own has gone, even if another is added', () => {
    for (const start of [mutant, { kind: 'random', shares: [0, 0.3, 0.7] }, painted(0, 1, 2, 0)]) {
      const next = without(start, 1);
      expect(designProblems(next)).toMatchObject([{ path: ['question', 'start'] }]);
      expect(messages(edited(next, { game: withStrategy(next.game) }))).toHaveLength(1);
    }
  });

  it('follows a new name, but not another game’s letter', () => {
    const renamed = edited(from(mutant, three), { game: renameStrategy(three.game, 2, 'X') });
    expect(renamed.question.start).toEqual(mutant);
    const defector = from({ ...mutant, strategy: 1, resident: 0 }, EVOLVE);
    expect(messages(edited(defector, chooseGame(defector, 'weak-dilemma')))).toEqual([]);
    expect(messages(edited(defector, chooseGame(defector, 'hawk-dove')))).toHaveLength(1);
  });

  it('remembers what a pattern was painted on', () => {
    const next = without({ ...painted(1, 2, 2, 1), on: 'ring' }, 0);
    expect(messages(next)).toEqual([]);
    expect(messages(edited(next, { structure: structureNamed('star') }))).toEqual([expect.stringContaining('“Ring”')]);
  });

  it('reads differently for each pattern', () => {
    const [first, second] = [painted(0, 1, 2, 0), painted(0, 1, 2, 1)].map((start) => from(start, three));
    expect(settingsOf(first, {}).get('Start')).not.toBe(settingsOf(second, {}).get('Start'));
  });
});

it.each([
  ['ring', {}, 'random mutant block stripes pattern'],
  ['ring', { n: [16, 32] }, 'random mutant block stripes'],
  ['kagome', {}, 'random mutant block stripes pattern'],
  ['scale-free', {}, 'random mutant pattern'],
])('offers the starts that can run on a %s %j', (name, values, kinds) => {
  const design = asking(createDesign({ structure: structureNamed(name), values }), 'evolve');
  const population = firstPopulation(design, {});
  const offered = startOptions(design, population, design.question.start).map(({ value }) => value);
  expect(offered.join(' ')).toBe(kinds);
  for (const kind of offered) expect(messages(from(initialStart(kind, population, 2), design))).toEqual([]);
});
