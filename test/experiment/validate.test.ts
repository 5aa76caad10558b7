import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { createDesign, paperMethod } from '../../src/engine/experiment/design';
import { curvesOf, distinctKeysOf, distinctPointsOf } from '../../src/engine/experiment/plan';
import { countPoints, designProblems, parseDesign } from '../../src/engine/experiment/validate';
import { BAND } from '../analysis/helpers';
import { onNetwork } from '../exact/helpers';

const power = { kind: 'power' };
const on = (kind, competition) => ({ structure: { kind, interaction: power, competition } });
const method = { kind: 'exact' };
const fixation = { question: { kind: 'fixation' } };
const search = (definition) => ({ question: { kind: 'threshold', definition, width: 0.01 } });
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 3);
const { structure, networks } = onNetwork([
  [0, 1],
  [2, 3],
]);

describe('a design', () => {
  it.each([
    ['values.n.0', /at least 3/, { values: { n: [2] } }],
    ['values.mu.0', /without mutation/, { values: { mu: [0] } }],
    ['values.omega.0', /must be a number/, { values: { omega: ['weak'] } }],
    ['values.cost', /at least one value/, { values: { cost: [] } }],
    [
      'values',
      /1,000,000,000 points/,
      { values: { n: upTo(1000), alpha: upTo(1000).map((x) => x / 2), omega: upTo(1000).map((x) => x / 2) } },
    ],
    ['rules', /twice/, { rules: [{ kind: 'imitation' }, { kind: 'imitation' }] }],
    ['method.measured', /cannot be more/, { method: { ...paperMethod(), steps: 50 } }],
    ['method.kind', /abundance only/, { method: paperMethod(), ...fixation }],
    ['question.reference', /only for the paper/, { question: BAND, game: { kind: 'snowdrift' } }],
    ['question.definition', /only for the paper/, { ...search('calibrated'), ...on('torus', power) }],
    ['question.kind', /no cost/, { ...search('crossing'), game: { kind: 'matrix' } }],
    ['method.kind', /16 sites, not 17/, { method, values: { n: [8, 17], beta: [Infinity] } }],
    ['method.kind', /not 25/, { method, ...fixation, ...on('torus', power), values: { side: [5], beta: [Infinity] } }],
    [
      'values.competitionNeighbours',
      /Try 2 or 4/,
      { ...on('ring', { kind: 'nearest' }), values: { n: [4, 1e6], competitionNeighbours: [3] } },
    ],
    [
      'values.competitionNeighbours',
      /Try 4 or 8/,
      { ...on('torus', { kind: 'nearest' }), values: { side: [1000], competitionNeighbours: [6] } },
    ],
    [
      'structure.competition.weights',
      /no weight/,
      { ...on('ring', { kind: 'table', weights: [0, 0, 1] }), values: { n: [5] } },
    ],
    [
      'structure.competition.weights',
      /separate parts/,
      { ...on('ring', { kind: 'table', weights: [0, 1] }), ...fixation },
    ],
    ['structure.competition', /separate parts/, { structure, ...fixation }],
    ['structure.interaction', /Choose or import/, { structure: { ...structure, interaction: 'toString' } }],
    [
      'values.degree',
      /must be even/,
      { structure: { kind: 'generated', family: 'random-regular', seed: 1 }, values: { n: [9], degree: [3] } },
    ],
  ])('is refused at %s with %s', (path, message, changes) => {
    const problems = designProblems(createDesign(changes), networks);
    expect(problems.map((problem) => problem.path.join('.'))).toEqual([path]);
    expect(problems[0].message).toMatch(message);
  });

  it('is refused for an unknown game, which has no parameters to check', () => {
    expect(designProblems({ ...createDesign(), game: { kind: 'chess' } })).toEqual([
      { path: ['game', 'kind'], message: expect.stringMatching(/one of: donation/) },
    ]);
  });

  it.each([
    { method, ...fixation, families: [{ kind: 'nearest-competition' }], values: { n: [1e6] } },
    { method, ...on('torus', power), values: { side: [4] } },
    { ...on('ring', { kind: 'table', weights: [0, 1] }), ...fixation, values: { n: [9] } },
    { structure },
  ])('is accepted (%#)', (changes) => expect(designProblems(createDesign(changes), networks)).toEqual([]));

  it('names a missing list, and what is no design at all', () => {
    expect(() => parseDesign({ ...createDesign(), values: {} })).toThrow('Population size needs at least one value.');
    expect(() => parseDesign({ ...createDesign(), rules: undefined })).toThrow('The setting "rules" is missing.');
    expect(() => parseDesign(7)).toThrow(InputError);
  });

  it('has as many points as a count by hand', () => {
    const some = (...choices) => fc.subarray(choices, { minLength: 1 });
    const exponents = some(1, 2, 4, Infinity);
    const where = fc.record({ beta: fc.constantFrom(2, Infinity), n: fc.constant(8) }, { requiredKeys: [] });
    const designs = fc.record({
      families: some(...['grid', 'equal', 'nearest-competition', 'nearest-interaction'].map((kind) => ({ kind })), {
        kind: 'ratio',
        ratio: 2,
      }),
      values: fc.record({
        alpha: exponents,
        beta: exponents,
        n: some(8, 9),
        mu: some(0.1, 0.2),
        cost: some(0.1, 0.1, 0.5),
      }),
      extraCosts: fc.array(fc.record({ where, costs: some(0.1, 0.3, 0.5) }), { maxLength: 3 }),
      question: fc.constantFrom(BAND, fixation.question, search('crossing').question),
    });
    const counted = (changes) => {
      const design = createDesign(changes);
      const keys = Array.from(distinctPointsOf(design), ({ key }) => key);
      expect(countPoints(design)).toBe(keys.length);
      expect(distinctKeysOf(design)).toEqual(keys);
    };
    fc.assert(fc.property(designs, counted), { seed: 1, numRuns: 200 });
  });
});

it('gives the first curve of a draft that has far too many to list', () => {
  const many = Array.from({ length: 20_000 }, (_, index) => 3 + index);
  const draft = createDesign({
    families: [{ kind: 'grid' }],
    values: { n: many, alpha: many, beta: many, omega: many },
  });
  expect(curvesOf(draft).next().value.key).toBe('death-birth n=3 alpha=3 beta=3 omega=3 mu=0.001');
});
