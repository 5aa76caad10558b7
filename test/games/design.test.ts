import { describe, expect, test } from 'vitest';
import { compareDesigns } from '../../src/engine/experiment/compare';
import { createDesign, parametersOf, withDefaultValues } from '../../src/engine/experiment/design';
import { placeOf } from '../../src/engine/experiment/key';
import { parameterIn } from '../../src/engine/experiment/labels';
import { distinctKeysOf, pointsOf } from '../../src/engine/experiment/plan';
import type { Design } from '../../src/engine/experiment/schema';
import { modelOf, taskFor } from '../../src/engine/experiment/task';
import { countPoints, designProblems, parseDesign } from '../../src/engine/experiment/validate';
import { GAME_KINDS, gameLabel, strategiesOf } from '../../src/engine/games';
import * as edits from '../../src/engine/games/edits';
import { renameProblem } from '../../src/engine/games/problems';
import { formulasText } from '../../src/engine/games/text';
import type { Model } from '../../src/engine/model/model';
import { playOf } from '../../src/engine/model/strategies';
import { hasTheory } from '../../src/engine/theory/scope';
import { writtenDesign } from './helpers';

const firstModel = (design: Design): Model => modelOf(taskFor(design, [...pointsOf(design)][0]));
const weak = (changes?: Partial<Design>): ReturnType<typeof writtenDesign> =>
  writtenDesign('C D', '1,0; b,0', { b: [1.5, 2] }, changes);
const goods = (changes?: Partial<Design>): ReturnType<typeof writtenDesign> =>
  writtenDesign('C D', ['r*nC/G - 1', 'r*nC/G'], { r: [2] }, changes);
const rules = (...kinds: Design['rules'][number]['kind'][]): Design['rules'] => kinds.map((kind) => ({ kind }));

describe('a design', () => {
  test('that uses nothing new stores nothing new', () => {
    const defaults = { accounting: 'average', selfPlay: false, timing: 'asynchronous', selection: 'omega' } as const;
    const plain = JSON.stringify(parseDesign(createDesign()));
    expect(plain).not.toMatch(/accounting|selfPlay|fitness|timing|selection|noise/);
    expect(JSON.stringify(parseDesign({ ...createDesign(), ...defaults }))).toBe(plain);
    expect(createDesign(defaults)).toStrictEqual(createDesign());
  });

  test('sweeps its game’s parameters apart from built-in ones of the same name', () => {
    const design = parseDesign(
      writtenDesign('A B', 'n,cost; constructor,β', { n: [2, 1], cost: [3], constructor: [4], β: [5], spare: [1, 2] }),
    );
    const keys = distinctKeysOf(design);
    expect(keys).toHaveLength(2);
    expect(keys[0]).toBe(
      'death-birth n=6 alpha=inf beta=inf omega=0.5 mu=0.05 game.constructor=4 game.cost=3 game.n=1 game.β=5',
    );
    expect(placeOf(keys[1]).values).toMatchObject({ n: 6, 'game.n': 2 });
    expect(firstModel(design).payoffs).toEqual({
      kind: 'pairs',
      matrix: [
        [1, 3],
        [4, 5],
      ],
    });
    expect(parameterIn(design, 'game.β').symbol).toBe('β_game');
  });

  test('asks ω only of rules that use it, and takes it as a noise', () => {
    const design = weak({ rules: rules('best', 'pairwise'), selection: 'noise', values: { noise: [0.1, 0.5] } });
    const keys = distinctKeysOf(design);
    expect([keys.length, countPoints(design)]).toEqual([6, 6]);
    expect(keys.filter((key) => key.includes('noise='))).toHaveLength(4);
    expect(parametersOf({ ...design, rules: rules('best') })).toEqual(['n', 'alpha', 'beta', 'mu', 'game.b']);
    expect(firstModel({ ...design, rules: rules('pairwise') }).omega).toBe(10);
  });

  test('keeps its results through new colours, labels and spellings, and through nothing else', () => {
    const design = weak();
    const strategies = [{ name: 'X', colour: '#102030', label: 'Helpers' }, { name: 'D' }];
    const respelt = edits.withCells({ ...design.game, strategies }, 1, 0, [[' (b) ']]);
    expect(compareDesigns(design, { ...design, game: respelt })).toBe('same');
    const changes: Partial<Design>[] = [
      { game: edits.withCells(design.game, 0, 1, [['0.1']]) },
      { accounting: 'sum' },
      { selfPlay: true },
      { fitness: 'linear' },
      { timing: 'synchronous' },
      { selection: 'noise' },
    ];
    for (const change of changes)
      expect(compareDesigns(design, withDefaultValues({ ...design, ...change }))).toBe('changes');
    const loners = writtenDesign('C D L', '1,0,1; 2,0,1; 1,1,1', {}, { question: { kind: 'fixation' } });
    expect(compareDesigns(loners, { ...loners, question: { kind: 'fixation', resident: 2 } })).toBe('changes');
  });

  test('has theory only with the paper’s payoffs, fitness and timing', () => {
    expect(hasTheory(createDesign())).toBe(true);
    for (const change of [{ accounting: 'sum' }, { selfPlay: true }, { timing: 'synchronous' }] as const)
      expect(hasTheory(createDesign(change))).toBe(false);
  });
});

describe('a design is refused', () => {
  const band = { kind: 'abundance', reference: 'band' } as const;
  const many = Array.from({ length: 5000 }, (_, index) => index / 4);
  test.each<[string, unknown, string]>([
    ['game.matrix.1.0', writtenDesign('C D', '1,0; x,0'), 'The payoff of D against C: “x” is not known'],
    ['game.matrix.0.1', writtenDesign('C D', '1,1/(b-777); 1,0', { b: many }), 'divides by zero at b = 777.'],
    ['game.payoffs.1', writtenDesign('C D', ['1/nC', '1/nC']), 'zero in a group with nC = 0 and nD = 3.'],
    ['game.payoffs.0', writtenDesign('C D', ['if(a > 1, 1/nD, 0)', '0'], { a: [0, 2, -5] }), 'zero at a = 2, in'],
    ['game.payoffs.0', writtenDesign('C D', ['1/(G - n)', '0'], { n: [2, 3, 4] }), 'at n = 3'],
    ['game.matrix.1', writtenDesign('C D', '1,0; 1'), 'The row of D needs 2 payoffs'],
    ['game.strategies.1.name', writtenDesign('C C', '1,0; 1,0'), 'Two strategies are called'],
    ['game.strategies.0.name', writtenDesign('=A1 D', '1,0; 1,0'), 'cannot be a name'],
    ['game.strategies', writtenDesign('A B C D E F G H I', '1'), '8 strategies at most'],
    ['game.parameters.0.name', writtenDesign('C D', '1,0; 1,0', { ['__proto__']: [1] }), 'cannot be a name'],
    ['game.parameters.0.name', writtenDesign('C D', ['G', '0'], { G: [1] }), 'size of the group'],
    ['values.game.b.0', writtenDesign('C D', '1,0; b,0', { b: [Infinity] }), 'Parameter b must be at most'],
    ['values', { ...weak(), values: { ...weak().values, b: [1] } }, 'does not know: "b"'],
    ['timing', weak({ timing: 'synchronous', rules: rules('pairwise', 'birth-death') }), 'no synchronous form'],
    ['rules', goods({ rules: rules('proportional') }), 'needs a payoff matrix'],
    ['selfPlay', goods({ selfPlay: true }), 'games in pairs'],
    ['game', goods({ values: { alpha: [2, Infinity] } }), 'equal interaction weights'],
    [
      'fitness',
      writtenDesign('C D', '1,-c; 1,0', { c: [0, 1] }, { fitness: 'linear', accounting: 'sum' }),
      'At c = 1: Linear',
    ],
    ['fitness', createDesign({ fitness: 'linear', values: { omega: [1, 5] } }), 'Keep ω below 5'],
    [
      'method.kind',
      writtenDesign('A B C', '1,0,0; 0,1,0; 0,0,1', {}, { method: { kind: 'exact' }, values: { n: [11] } }),
      '10 sites with 3',
    ],
    ['question.resident', weak({ question: { kind: 'fixation', resident: 2 } }), 'two different strategies'],
    ['question.mutant', createDesign({ question: { kind: 'fixation', mutant: 1, resident: 0 } }), 'is the cooperator'],
    ['question.reference', createDesign({ question: band, accounting: 'sum' }), 'band is defined only'],
    ['question.reference', createDesign({ question: band, selection: 'noise' }), 'band is defined only'],
  ])('at %s (%#)', (path, design, message) => {
    const [problem] = designProblems(design);
    expect(problem.message).toContain(message);
    expect(problem.path.join('.')).toBe(path);
  });

  test('but not for a division that no group comes to', () => {
    expect(designProblems(writtenDesign('C D', ['1/nC', 'if(nC > 0, 1/nC, 0)']))).toEqual([]);
  });
});

describe('ready games', () => {
  const start = createDesign({ values: { alpha: [Infinity] } });
  const chosen = (name: edits.GameName): Design => withDefaultValues({ ...start, ...edits.chooseGame(start, name) });

  test.each(edits.GAME_NAMES)('%s can run as it comes, and is known again', (name) => {
    expect(edits.nameOfGame(parseDesign(chosen(name)).game)).toBe(name);
  });

  test.each(GAME_KINDS)('%s has the same payoffs when written out', (name) => {
    const design = { ...chosen(name), values: { ...chosen(name).values, cost: [0.37] } };
    expect(playOf(firstModel(parseDesign(edits.writtenOut(design))))).toEqual(playOf(firstModel(design)));
  });

  test('pay what their rules say', () => {
    const earned = (name: edits.GameName, counts: number[]): number[] => {
      const game = playOf(firstModel(chosen(name)));
      return counts.map((_, strategy) => (game.kind === 'groups' ? game.payoff(strategy, counts) : NaN));
    };
    expect(earned('public-goods-with-loners', [2, 1, 2])).toEqual([1, 2, 1]);
    expect(earned('public-goods-with-loners', [1, 0, 4])[0]).toBe(1);
    expect(earned('public-goods-with-punishment', [1, 2, 3]).map((payoff) => payoff.toFixed(2))).toEqual([
      '1.00',
      '1.10',
      '0.80',
    ]);
  });

  test('lose their title once edited', () => {
    const { game } = edits.writtenOut(chosen('hawk-dove'));
    expect([game, edits.withCells(game, 0, 0, [['1']])].map(gameLabel)).toEqual(['Hawk-dove', 'Own game in pairs']);
  });
});

describe('an edit', () => {
  test('of a name reaches formulas, values and axes', () => {
    const design = writtenDesign('C D', ['2e*nC + 1e3', 'e*n_C'], { e: [1, 2] }, { axes: { x: 'game.e' } });
    const renamed = edits.renameParameter({ ...design, game: edits.renameStrategy(design.game, 0, 'H') }, 0, 'r');
    expect(renamed).toMatchObject({ game: { payoffs: ['2r*nH + 1e3', 'r*n_H'] }, axes: { x: 'game.r' } });
    expect([renamed.values['game.r'], renamed.values['game.e']]).toEqual([[1, 2], undefined]);
    expect(renameProblem(design.game, 'parameters', 0, 'nD')).toContain('count of players');
  });

  test('that adds or removes a strategy keeps the others’ payoffs and colours', () => {
    const game = edits.withStrategy(weak().game);
    expect(formulasText(game)).toBe('1, 0, 0; b, 0, 0; 0, 0, 0');
    const { game: rest } = edits.withoutStrategy({ ...weak(), game }, 0);
    expect(strategiesOf(rest)).toEqual(strategiesOf(game).slice(1));
  });
});
