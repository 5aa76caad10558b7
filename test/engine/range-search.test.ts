import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { summaryOf } from '../../src/engine/analysis/summary';
import { thresholdRows } from '../../src/engine/analysis/thresholds';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { countPoints, designProblems } from '../../src/engine/experiment/validate';
import { READY_GAMES } from '../../src/engine/games/ready';
import { seededRandom } from '../../src/engine/math/random';
import { solverOf } from '../../src/engine/questions';
import { RangeSearch } from '../../src/engine/sampling/range-search';
import { startTask } from '../../src/engine/tasks/start';
import { describeFigure } from '../../src/figures/describe';
import { pointsCsv, thresholdsCsv } from '../../src/project/export/csv';
import { methodsText } from '../../src/project/export/methods';
import { tableOf } from '../../src/project/export/tables';
import { createExperiment } from '../../src/project/project';
import { solve } from './cases';

const logistic = (x) => 1 / (1 + Math.exp(-x));
const SCAN = Array.from({ length: 9 }, (_, index) => index / 8);

/** Searches known log odds, whose measurements have exactly the normal errors that they claim. */
function search(curve, width, seed = 1, flagsAt = (_position) => [], isStepped = false) {
  const random = seededRandom(`${seed}`);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const run = new RangeSearch(SCAN, width, isStepped).run();
  let [step, work] = [run.next(), 0];
  while (!step.done) {
    const { cost: position, error } = step.value;
    if (!(position >= 0 && position <= 1)) throw new Error(`Asked for ${position}.`);
    work += 1 / error ** 2;
    const truth = logistic(curve(position));
    const standardError = 0.9 * error * Math.max(1e-6, truth * (1 - truth));
    step = run.next({
      mean: truth + standardError * normal(),
      standardError,
      trials: 1 / error ** 2,
      flags: flagsAt(position),
      limited: false,
    });
  }
  return { ...step.value, work };
}

test.each([
  ['a gentle fall', (x) => 0.05 * (0.37 - x), 0.37, 'falling'],
  ['a steep rise', (x) => 150 * (x - 0.71), 0.71, 'rising'],
  ['a curve that levels off', (x) => Math.exp(-12 * x) - Math.exp(-3.6), 0.3, 'falling'],
  ['a cubic', (x) => 8 * (x - 0.4) ** 3 + 0.2 * (x - 0.4), 0.4, 'rising'],
  ['a kink at the root', (x) => Math.max(3 * (x - 0.55), 0.6 * (x - 0.55)), 0.55, 'rising'],
  ['a kink next to it', (x) => Math.max(3 * (x - 0.455), 0.6 * (x - 0.45)), 0.45, 'rising'],
  ['a crossing at a value of the scan', (x) => Math.sqrt(x) - Math.sqrt(0.5), 0.5, 'rising'],
  ['a crossing next to an end', (x) => 3 * (0.02 - x), 0.02, 'falling'],
])('intervals on %s have the width asked for and cover the root', (_, curve, root, direction) => {
  const findings = Array.from({ length: 400 }, (_, seed) => search(curve, 0.002, seed));
  const covered = findings.filter(({ low, high }) => low <= root && root <= high).length / findings.length;
  expect(Math.max(...findings.map(({ low, high }) => high - low))).toBeLessThanOrEqual(0.002);
  expect(findings.every(({ crossings }) => crossings[0].direction === direction)).toBe(true);
  // A true 95 to 98% falls outside these less than once in 70 times.
  expect(covered).toBeGreaterThan(0.925);
  expect(covered).toBeLessThan(0.995);
});

test('a straight curve takes a few times the work that its root alone would', () => {
  const work = Array.from({ length: 101 }, (_, seed) => search((x) => 0.37 - x, 0.005, seed).work).sort(
    (a, b) => a - b,
  );
  expect(work[50] * (0.005 / 3.92) ** 2).toBeLessThan(6);
});

test('a stair that lies almost on the level is not taken for the crossing', () => {
  const stairs = (x) => (x < 0.55 ? -3.7 : x < 0.6456 ? -0.04 : x < 0.7 ? 0.22 : 1);
  const findings = Array.from({ length: 100 }, (_, seed) => search(stairs, 0.02, seed, undefined, true));
  expect(findings.filter(({ low, high }) => !(low <= 0.6456 && 0.6456 <= high && high - low <= 0.02))).toEqual([]);
  // At a tie, the curve is on the level.
  expect(search((x) => Math.sign(x - 0.5), 0.01, 1, undefined, true).estimate).toBeCloseTo(0.5, 2);
});

test('a step is enclosed', () => {
  const { low, high } = search((x) => (x < 1 / Math.PI ? -5 : 5), 0.001);
  expect([low < 1 / Math.PI, high > 1 / Math.PI, high - low <= 0.001]).toEqual([true, true, true]);
});

test.each([
  ['above', (x) => 1.2 - x, []],
  ['below', (x) => -x, [0]],
  ['flat', () => 0, SCAN],
])('a curve without a crossing is %s', (outcome, curve, undecided) => {
  expect(search(curve, 0.01)).toMatchObject({ outcome, estimate: null, crossings: [], undecided });
});

test('values at which runs do not mix are passed over and named, but cannot show that there is no crossing', () => {
  const flagsAt = (position) => (position > 0.8 ? ['chains-disagree'] : []);
  expect(search((x) => 0.3 - x, 0.01, 1, flagsAt)).toMatchObject({
    outcome: 'found',
    flags: [],
    undecided: [0.875, 1],
  });
  expect(search((x) => 0.9 - x, 0.01, 1, flagsAt)).toMatchObject({ outcome: 'unresolved', flags: ['chains-disagree'] });
});

const EXACT = { kind: 'exact' };
const asking = (vary, from, to, definition = 'crossing') => ({
  kind: 'threshold',
  definition,
  width: 0.05,
  vary,
  from,
  to,
});
const firstTask = (design) => taskFor(design, [...pointsOf(design)][0]);

/** The first strategy earns this whoever it meets, and the others 0: all are alike exactly where it is 0. */
function bonusGame(formula, count) {
  const names = [...'ABC'].slice(0, count);
  const matrix = names.map((_, row) => names.map(() => (row === 0 ? formula : '0')));
  return { kind: 'pairs', strategies: names.map((name) => ({ name })), parameters: [{ name: 'x' }], matrix };
}

test.each([
  [2, 'crossing', 'death-birth'],
  [3, 'crossing', 'pairwise'],
  [3, 'fixation', 'birth-death'],
  [2, 'crossing', 'proportional'],
])(
  'with %i strategies the %s under %s is where a bonus vanishes, and a second is reported',
  (count, definition, kind) => {
    const game = bonusGame('(x - 1.3)*(2.9 - x)', count);
    const question = asking('game.x', 0, 4, definition);
    const design = createDesign({ game, question, rules: [{ kind }], values: { n: [5], omega: [1], mu: [0.05] } });
    const [exact, simulated] = [EXACT, precisionMethod()].map((method) => solve(firstTask({ ...design, method })));
    expect(exact.estimate).toBeCloseTo(1.3, 7);
    expect(Math.abs(simulated.estimate - 1.3)).toBeLessThan(simulated.high - simulated.low);
    for (const { crossings } of [exact, simulated]) {
      expect(crossings.map(({ direction }) => direction)).toEqual(['rising', 'falling']);
      expect([crossings[1].low < 2.9, crossings[1].high > 2.9]).toEqual([true, true]);
    }
  },
);

test.each([
  ['alpha', 0, 6, 1.7],
  ['beta', 1, 6, 3.2],
  ['omega', 0.05, 5, 0.8],
  ['mu', 0.001, 0.3, 0.04],
])('a search over %s undoes the search for the cost', (id, from, to, value) => {
  const values = { n: [7], alpha: [3], beta: [4], omega: [1], mu: [0.02], [id]: [value] };
  const usual = createDesign({
    values,
    method: EXACT,
    question: { kind: 'threshold', definition: 'crossing', width: 0.01 },
  });
  const cost = [solve(firstTask(usual)).estimate];
  expect(
    solve(firstTask({ ...usual, values: { ...values, cost }, question: asking(id, from, to) })).estimate,
  ).toBeCloseTo(value, 6);
});

test('a search goes on from any checkpoint, and to a narrower width, as if it had never stopped', () => {
  const design = createDesign({
    game: bonusGame('x', 2),
    rules: [{ kind: 'proportional' }],
    question: asking('game.x', -1, 2),
    values: { n: [5], omega: [1], mu: [0.05] },
  });
  const task = firstTask(design);
  let job = startTask(task);
  let result;
  for (let slice = 1; !(result = job.advance()); slice++)
    if (slice % 7 === 0) job = startTask(task, { checkpoint: job.checkpoint() });
  expect(result).toEqual(solve(task));
  const narrower = { ...task, question: { ...task.question, width: 0.01 } };
  job = startTask(narrower, { checkpoint: result.continuation });
  while (!(result = job.advance()));
  expect(result).toEqual(solve(narrower));
});

test('a checkpoint of the search that asked for other values is not replayed', () => {
  const design = createDesign({ question: asking('cost', -1, 1, 'fixation'), values: { n: [5], omega: [1] } });
  const answers = SCAN.map((at) => ({
    mean: 0.9 - 0.5 * at,
    standardError: 1e-3,
    trials: 1,
    flags: [],
    limited: false,
  }));
  const task = firstTask(design);
  expect(solve(task, { checkpoint: JSON.stringify([answers, null]) })).toEqual(solve(task));
});

test('both CSV files say what was searched, and what was seen', () => {
  const search = (formula) => {
    const game = bonusGame(formula, 2);
    const design = createDesign({
      game,
      question: asking('game.x', 0, 4),
      method: EXACT,
      values: { n: [4], omega: [1] },
    });
    const [point] = pointsOf(design);
    return { ...createExperiment(formula, design), results: { [point.key]: solve(taskFor(design, point)) } };
  };
  const experiments = ['(x - 1.3)*(2.9 - x)', '2.2 - x', 'x'].map(search);
  const range = { searched: 'game_x', searched_from: '0', searched_to: '4' };
  for (const csv of [pointsCsv(experiments), thresholdsCsv(experiments)]) {
    const rows = Papa.parse(csv.trim(), { header: true }).data;
    expect(rows).toMatchObject([
      { ...range, direction: 'rising', crossings_seen: '2', undecided_values: '0' },
      { ...range, direction: 'falling', crossings_seen: '1', undecided_values: '0' },
      { ...range, direction: '', crossings_seen: '0', undecided_values: '1' },
    ]);
    expect(rows.slice(0, 2).map((row) => Number(row.threshold ?? row.estimate))).toEqual([
      expect.closeTo(1.3, 6),
      expect.closeTo(2.2, 6),
    ]);
    expect(rows.map(({ x, cost, benefit_to_cost }) => x || cost || benefit_to_cost || '')).toEqual(['', '', '']);
  }
});

test('a sketch foresees how much longer a narrow interval takes, and when the effort limit will stop it', () => {
  const taskOf = (definition, width) =>
    firstTask(
      createDesign({
        game: READY_GAMES['weak-dilemma'].game,
        values: { n: [6], omega: [1], mu: [0.1] },
        question: { ...asking('game.b', 0, 2, definition), width },
      }),
    );
  const outlookOf = (task) => {
    const sketch = solverOf(task).sketch(task, 'test');
    for (let step; ;) if ((step = sketch.next()).done) return step.value;
  };
  const [loose, tight] = [0.5, 0.003].map((width) => taskOf('fixation', width));
  const taken = solve(tight).trials / solve(loose).trials;
  expect(taken).toBeGreaterThan(4);
  expect(Math.abs(Math.log2(outlookOf(tight).times / outlookOf(loose).times / taken))).toBeLessThan(1.3);
  expect([1e-3, 1e-7].map((width) => outlookOf(taskOf('crossing', width)).limited)).toEqual([false, true]);
});

test.each([
  [{ question: asking('n', 4, 40) }, 'vary', /whole number/],
  [{ question: asking('game.b', 1, 2) }, 'vary', /not part of this model/],
  [{ question: asking('mu', 0.01, 0.1, 'fixation') }, 'vary', /not part of this model/],
  [{ question: asking('omega', 1, 2), rules: [{ kind: 'pairwise' }, { kind: 'best' }] }, 'vary', /no effect/],
  [{ question: asking('omega', 0, 2) }, 'from', /cannot start/],
  [{ question: asking('alpha', -1, 2) }, 'from', /at least 0/],
  [{ question: asking('mu', 0.1, 0.6) }, 'to', /at most 0.5/],
  [{ question: asking('alpha', 2, 2) }, 'to', /above its start/],
  [{ question: asking('alpha', 1, 2, 'calibrated') }, 'definition', /calibrated/],
  [{ question: asking('omega', 1, 20), fitness: 'linear' }, 'fitness', /must stay above 0/],
  [
    { question: asking('beta', 1, 9, 'fixation'), method: EXACT, values: { beta: [Infinity] } },
    'kind',
    /up to 16 sites/,
  ],
  [{ question: asking('game.x', -1, 1), game: bonusGame('1/x', 2) }, 0, /zero/],
])('%j is refused at %s', (changes, field, message) => {
  const [{ path, message: given }] = designProblems(createDesign(changes));
  expect([path.at(-1), given]).toEqual([field, expect.stringMatching(message)]);
});

test('a critical α has a row for each cost, and is never called a cost or set against theory', () => {
  const design = createDesign({
    question: asking('alpha', 0, 6),
    method: EXACT,
    families: [{ kind: 'equal' }],
    values: { n: [7], beta: [4], omega: [1], mu: [0.02], cost: [0.1, 0.2, 0.9] },
  });
  const points = [...pointsOf(design)];
  expect([points.length, countPoints(design)]).toEqual([3, 3]);
  const results = Object.fromEntries(points.map((point) => [point.key, solve(taskFor(design, point))]));
  const experiment = { id: 'a', name: 'a', design, results, failures: {}, figure: { overlays: [] } };
  const rows = thresholdRows(design, results);
  expect(rows.map(({ values, outcome }) => [values.cost, outcome])).toEqual([
    [0.1, 'found'],
    [0.2, 'found'],
    [0.9, 'below'],
  ]);
  const table = tableOf('thresholds', experiment);
  expect(table.columns.map(({ title }) => title)).toEqual(['c', 'α_th', 'Favoured', 'Note']);
  const figure = describeFigure(experiment, { experiments: [experiment], networks: {} });
  expect(figure.panels.map(({ y }) => y.label)).toEqual(['Critical α (crossing)']);
  const method = methodsText(experiment).split('We solved')[1];
  for (const text of [summaryOf(design, rows), table.caption, method, figure.panels[0].caption])
    expect([text, /α/.test(text), /cost|b\/c|onjecture|heory/.test(text)]).toEqual([text, true, false]);
});
