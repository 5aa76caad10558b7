// What every member of a registry must satisfy, so that a new one is tested by being listed.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareDesigns } from '../../src/engine/experiment/compare';
import { createDesign } from '../../src/engine/experiment/design';
import { curveKeyOf, keyOf, keysAlong, placeOf } from '../../src/engine/experiment/key';
import { INITIAL_VALUES, PARAMETER_IDS } from '../../src/engine/experiment/parameters';
import { pointsOf } from '../../src/engine/experiment/plan';
import { modelOf, taskFor } from '../../src/engine/experiment/task';
import { designProblems } from '../../src/engine/experiment/validate';
import { GAME_KINDS, GAMES, payoffsOf } from '../../src/engine/games';
import { sizeOf } from '../../src/engine/model/model';
import { forEachNeighbour, graphOf, isConnected } from '../../src/engine/model/weights';
import { QUESTION_KINDS, QUESTIONS, resultSchema } from '../../src/engine/questions';
import { RULE_KINDS } from '../../src/engine/rules';
import { GENERATOR_NAMES, KERNEL_LATTICE_NAMES } from '../../src/engine/structures';
import { PARAMETRIC_KERNEL_KINDS } from '../../src/engine/structures/kernels';
import { populationOf, sitesOf, structureNamed } from '../../src/engine/structures/stored';
import { estimateSeconds } from '../../src/engine/tasks/effort';
import { formulaHolds } from '../../src/engine/theory/scope';
import { theoryOf } from '../../src/engine/theory/theory';
import { solve } from '../engine/cases';

const BUILT = [...KERNEL_LATTICE_NAMES, ...GENERATOR_NAMES];
const SMALL = { ...INITIAL_VALUES, n: 10, side: 4 };
const seeded = { seed: 13 };
const firstTask = (design) => taskFor(design, [...pointsOf(design)].at(-1));

it.each(GAME_KINDS)('the formulas shown for %s are the payoffs used', (kind) => {
  const number = fc.double({ min: -10, max: 10, noNaN: true });
  fc.assert(
    fc.property(number, number, number, number, number, (c, R, S, T, P) => {
      const values = { cost: c, reward: R, sucker: S, temptation: T, punishment: P };
      payoffsOf({ kind }, values).forEach((payoff, cell) => {
        const shown = new Function(...'cRSTP', `return ${GAMES[kind].formulas[cell].replaceAll('−', '-')}`);
        expect(payoff).toBeCloseTo(shown(c, R, S, T, P), 12);
      });
    }),
    seeded,
  );
});

it.each(BUILT)('a %s has the sites that it says, all connected, and no neighbour twice', (name) => {
  const structure = structureNamed(name);
  const population = populationOf(structure, SMALL);
  const { competition } = graphOf(population);
  expect(sizeOf(population)).toBe(sitesOf(structure, SMALL));
  expect(isConnected(competition)).toBe(true);
  for (let site = 0; site < sizeOf(population); site++) {
    const around = [site];
    forEachNeighbour(competition, site, (other) => around.push(other));
    expect(new Set(around).size).toBe(around.length);
  }
});

describe.each(QUESTION_KINDS)('the question %s', (kind) => {
  const METHODS = {
    precision: { kind: 'precision', standardError: 0.1, maxTrials: 1e6 },
    paper: { kind: 'paper', steps: 10, measured: 2, samples: 3 },
    runs: { kind: 'runs', runs: 3 },
    exact: { kind: 'exact' },
  };
  it.each(Object.keys(QUESTIONS[kind].solvers))('is answered, forecast and described by the method %s', (method) => {
    const { initial, solvers } = QUESTIONS[kind];
    const design = createDesign({ question: initial, method: METHODS[method], values: { n: [6], mu: [0.1] } });
    expect(designProblems(design)).toEqual([]);
    const result = solve(firstTask(design));
    expect(resultSchema.parse(result)).toMatchObject({ kind, method });
    expect(estimateSeconds(firstTask(design))).toBeGreaterThan(0);
    expect(solvers[method].methodsText(design, [result])).toMatch(/^[A-Z].*\.$/);
  });
});

it.each([
  [{ game: { kind: 'chess' } }, 'no game "chess"'],
  [{ rule: 'voter' }, 'no update rule "voter"'],
  [{ rule: 'toString' }, 'no update rule "toString"'],
  [{ structure: { ...structureNamed('ring'), kind: 'sphere' } }, 'no structure "sphere"'],
  [{ structure: { kind: 'generated', family: 'tree', seed: 1 } }, 'no structure "tree"'],
  [{ structure: { ...structureNamed('ring'), competition: { kind: 'step' } } }, 'no kernel "step"'],
  [{ question: { kind: 'speed' } }, 'no question "speed"'],
  [{ question: { kind: 'fixation' }, method: { kind: 'paper' } }, 'cannot answer'],
])('a task with %j is not taken for another', (changes, message) => {
  const task = { ...firstTask(createDesign({ values: { n: [6] } })), ...changes };
  expect(() => solve(task)).toThrow(message);
  expect(() => solve({ ...task, method: changes.method ?? { kind: 'exact' } })).toThrow(message);
});

it('a formula is said to hold for a design exactly where theory gives it for the model', () => {
  const FORMULAS = 'conjecture infiniteSize finiteSize coalescence weakSelection weakSelectionCalibrated slope';
  const structures = [
    ...BUILT.map((name) => structureNamed(name)),
    ...PARAMETRIC_KERNEL_KINDS.map((kind) => ({ ...structureNamed('ring'), interaction: { kind } })),
  ];
  for (const structure of structures) {
    for (const kind of GAME_KINDS.filter((kind) => kind !== 'matrix')) {
      for (const rule of RULE_KINDS) {
        const source = { structure, game: { kind }, rule, values: SMALL, networks: {} };
        const said = FORMULAS.split(' ').filter((formula) => formulaHolds(formula, source, rule));
        expect(said.sort()).toEqual(Object.keys(theoryOf(modelOf(source))).sort());
      }
    }
  }
});

it('a key gives back its rule and values, and those of a curve extend the curve’s', () => {
  const value = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(Infinity)).map((x) => x + 0);
  const values = fc.dictionary(fc.constantFrom(...PARAMETER_IDS.filter((id) => id !== 'cost')), value);
  fc.assert(
    fc.property(fc.constantFrom(...RULE_KINDS), values, fc.integer(), (rule, curve, hundredths) => {
      const cost = hundredths / 100;
      const key = keyOf(rule, { ...curve, cost });
      expect(placeOf(key)).toEqual({ rule, values: { ...curve, cost } });
      expect(keysAlong(keyOf(rule, curve), [cost])).toEqual([key]);
      expect(curveKeyOf(key)).toBe(keyOf(rule, curve));
    }),
    seeded,
  );
});

it('every field of a design but its axes decides whether results still hold', () => {
  const design = createDesign({ extraCosts: [{ where: {}, costs: [0.7] }] });
  const others = {
    structure: structureNamed('star'),
    game: { kind: 'snowdrift' },
    rules: [{ kind: 'pairwise' }],
    families: [{ kind: 'nearest-competition' }],
    values: { ...design.values, omega: [3] },
    extraCosts: [],
    question: { kind: 'fixation' },
    method: { kind: 'exact' },
    seed: 2,
    axes: { x: 'beta' },
  };
  expect(Object.keys(others).sort()).toEqual(Object.keys(design).sort());
  const unchanged = Object.keys(others).filter(
    (field) => compareDesigns(design, { ...design, [field]: others[field] }) !== 'changes',
  );
  expect(unchanged).toEqual(['axes']);
});
