import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { summaryOf } from '../../src/engine/analysis/summary';
import { thresholdRows } from '../../src/engine/analysis/thresholds';
import { createDesign, precisionMethod } from '../../src/engine/experiment/design';
import { pointsOf } from '../../src/engine/experiment/plan';
import { taskFor } from '../../src/engine/experiment/task';
import { designProblems } from '../../src/engine/experiment/validate';
import { chooseGame, withoutStrategy, withStrategy } from '../../src/engine/games/edits';
import { Ledger } from '../../src/engine/tasks/division';
import { runToEnd } from '../../src/engine/tasks/job';
import { divisionOf, startTask } from '../../src/engine/tasks/start';
import { describeFigure } from '../../src/figures/describe';
import { columnsText, pointsCsv, thresholdsCsv } from '../../src/project/export/csv';
import { methodsText } from '../../src/project/export/methods';
import { tableOf } from '../../src/project/export/tables';
import { createExperiment } from '../../src/project/project';
import { edited } from '../../src/renderer/design/edits';
import { viewOf } from '../../src/renderer/questions';
import { modelCoverage, referenceDesign, surviving } from '../audit/survival-models';
import { reference, solve } from '../engine/cases';
import { ringside, ringsideJson } from '../project/helpers';
import { CENTRE_DEFECTOR, firstTask, following, latticeDesign, nowakAndMay, WEAK } from './helpers';

const EXACT = { method: { kind: 'exact' } };
const weak = (side, question, changes = {}) =>
  latticeDesign({ ...WEAK, side }, { question, method: precisionMethod(), ...changes });
const small = (width, changes = {}) => weak(8, surviving('game.b', 1, 2.5, width, 30), changes);
const messages = (design) => designProblems(design).map(({ message }) => message);

/** Resumed from its own checkpoint after every slice. */
function interrupted(task) {
  for (let checkpoint; ;) {
    const job = startTask(task, { checkpoint });
    const result = job.advance();
    if (result) return result;
    checkpoint = job.checkpoint();
  }
}

describe('the survival threshold', () => {
  test('of Szabó and Tőke’s dilemma is that of the direct program', () => {
    const [row] = reference('lattice').survival;
    const { low, high, crossings } = solve(firstTask(referenceDesign(row, 1.8, 2.2, 0.03)));
    expect([low < row.threshold, row.threshold < high, high - low <= 0.03]).toEqual([true, true, true]);
    expect(crossings).toEqual([{ low, high, direction: 'falling' }]);
  });

  test('solved exactly is where the chance of extinction is ½', () => {
    const question = surviving('game.b', 0, 2, 0.01, 12, { kind: 'random', shares: [0.6, 0.4] }, 1);
    const { estimate, crossings } = solve(firstTask(weak(3, question, EXACT)));
    const there = { question: following(12, 1, question.survival.start), ...EXACT };
    const { extinct } = solve(firstTask(latticeDesign({ ...WEAK, side: 3, set: { b: estimate } }, there)));
    expect(extinct[1]).toBeCloseTo(0.5, 8);
    expect(crossings[0].direction).toBe('rising');
  });

  test('holds the exact value on random small models', () => {
    const { intervals, covered, denied } = modelCoverage(8, 3e6);
    expect(intervals).toBeGreaterThan(4);
    expect(intervals - covered).toBeLessThan(3);
    expect(denied).toBe(0);
  });

  test('of deterministic runs is a step, which is enclosed for certain', () => {
    // After one step a lone defector, which earns 8b, is left unless the 8 of its neighbours is more.
    const question = surviving('game.b', 0.5, 1.5, 1e-4, 1, CENTRE_DEFECTOR, 1);
    const design = { ...nowakAndMay(9, question, { method: precisionMethod() }), game: small(1).game };
    const result = solve(firstTask(design));
    expect(result).toMatchObject({ outcome: 'found', deterministic: true, crossings: [{ direction: 'rising' }] });
    expect([result.low <= 1, result.high >= 1 - 1e-9, result.high - result.low <= 1e-4]).toEqual([true, true, true]);
    expect(result.samples).toBeLessThan(35);
    const rows = thresholdRows(design, { [firstTask(design).key]: result });
    expect(summaryOf(design, rows)).toMatch(/D survives above.*deterministic/);
    expect(summaryOf(design, rows)).not.toContain('95%');
  });

  test('is the same after pauses, and in whatever order its parts finish', () => {
    const task = firstTask(small(0.1));
    const division = divisionOf(task);
    const ledger = new Ledger(division);
    expect(ledger.width).toBeGreaterThanOrEqual(8);
    while (!ledger.isFinished)
      for (const place of ledger.open().reverse())
        ledger.record(place, runToEnd(division.work(ledger.partAt(place).part)));
    expect(ledger.answer()).toEqual(solve(task));
    expect(interrupted(task)).toEqual(solve(task));
  });

  test('goes on from a wider interval, or a lower limit, to what a fresh search gives', () => {
    const task = firstTask(small(0.04));
    const fresh = solve(task);
    for (const design of [small(0.2), small(0.04, { method: { ...precisionMethod(), maxTrials: 1e5 } })]) {
      const previous = solve(firstTask(design));
      expect(previous.samples).toBeLessThan(fresh.samples);
      expect(startTask(task, { previous }).progress()).toBeGreaterThan(0.05);
      expect(solve(task, { previous })).toEqual(fresh);
    }
  });

  test('stops at the effort limit, and says so', () => {
    const limited = (maxTrials) => solve(firstTask(small(1e-4, { method: { ...precisionMethod(), maxTrials } })));
    const result = limited(1e6);
    expect(result).toMatchObject({ outcome: 'found', flags: ['effort-limit'], limit: 1e6 });
    expect(result.trials).toBeLessThan(1e6);
    expect(result.high - result.low).toBeGreaterThan(1e-4);
  });

  test('of an ensemble gives each run a network, and makes at least that many', () => {
    const structure = { kind: 'generated', family: 'random-regular', seed: 1 };
    const on = (own) => solve(firstTask(small(0.5, { structure: own, values: { n: [20], degree: [4] } })));
    const result = on({ ...structure, networks: 150 });
    expect(result.samples).toBeGreaterThanOrEqual(150);
    expect(result.ensemble).toBeUndefined();
    expect(on(structure).samples).toBeLessThan(150);
  });

  test.each([
    [surviving('mu', 0.01, 0.1, 0.01, 10), /With mutation no strategy dies out/],
    [surviving('game.b', 1, 2, 0.01, 10, { kind: 'random' }, 2), /no longer has the strategy/],
    [surviving('game.b', 1, 2, 0.01, 10, { kind: 'random', shares: [0, 1] }), /C is absent from this start/],
    [surviving('game.b', 1, 2, 0.01, 10, { kind: 'random', shares: [0.2, 0.2] }), /add up to 1/],
    [surviving('game.b', 1, 2, 1e-9, 10), /width must be at least/],
    [surviving('game.b', 2, 1, 0.01, 10), /must end above its start/],
    [surviving(undefined, undefined, undefined, 0.01, 10), /needs a parameter and its range/],
    [{ ...surviving('game.b', 1, 2, 0.01, 10), survival: undefined }, /needs a strategy/],
    [{ ...surviving('game.b', 1, 2, 0.01, 10), definition: 'fixation' }, /Only the survival threshold/],
  ])('is refused with a reason (%#)', (question, reason) => {
    expect(messages(weak(8, question))).toEqual([expect.stringMatching(reason)]);
  });

  test('says what it belongs to in every export, and claims no theory', () => {
    const values = { n: [6], alpha: [3], beta: [Infinity], omega: [1, 2] };
    const design = createDesign({ question: surviving('cost', -1, 1, 0.3, 40), values });
    const tasks = Array.from(pointsOf(design), (point) => taskFor(design, point));
    const results = Object.fromEntries(tasks.map((task) => [task.key, solve(task)]));
    const experiment = { ...createExperiment('Survival', design), results };
    const { panels } = describeFigure(experiment, { experiments: [experiment], networks: {} });
    const table = tableOf('thresholds', experiment, {});
    const texts = [
      panels[0].caption,
      table.caption,
      methodsText(experiment),
      summaryOf(design, thresholdRows(design, results)),
    ];
    for (const text of [...texts, columnsText([experiment])]) expect(text).toContain('nears the critical point');
    for (const text of texts) expect(text).not.toMatch(/b\/c|onjecture|heory|favoured/);
    expect(panels).toHaveLength(1);
    expect(panels[0].caption).toContain('C survives below');
    for (const csv of [pointsCsv, thresholdsCsv]) {
      const [row] = Papa.parse(csv(experiment).trim(), { header: true, dynamicTyping: true }).data;
      const made = { survival_runs: results[tasks[0].key].samples, survival_deterministic: false };
      expect(row).toMatchObject({ definition: 'survival', survival_strategy: 'C', survival_steps: 40, ...made });
      expect(Object.keys(row).join()).not.toMatch(/theory|benefit/);
    }
  });

  test('is chosen and left again in the form, and follows its strategy', () => {
    const choose = (design, key, value) => {
      const field = viewOf(design)
        .fields(design.question, design)
        .find((one) => one.key === key);
      return edited(design, { question: field.chosen(value) });
    };
    const usual = createDesign({ question: { kind: 'threshold', definition: 'crossing', width: 0.005 } });
    const chosen = choose(usual, 'definition', 'survival');
    expect(chosen.question).toEqual(surviving('cost', 0, 1, 0.005, 1000));
    expect(choose(chosen, 'definition', 'crossing').question).toEqual(usual.question);

    const written = edited(chosen, chooseGame(chosen, 'weak-dilemma'));
    expect([written.question.vary, messages(written)]).toEqual(['game.b', []]);
    const three = choose(edited(written, { game: withStrategy(written.game) }), 'survival', '1');
    expect(edited(three, withoutStrategy(three, 0)).question.survival.strategy).toBe(0);
    expect(messages(edited(three, withoutStrategy(three, 1)))).toContainEqual(expect.stringMatching(/no longer has/));
  });

  test('is asked for on the command line', async () => {
    const flags = [
      '--strategies',
      'C,D',
      '--matrix',
      '1,0; b,0',
      '--n',
      '6',
      '--vary',
      'b',
      '--from',
      '0',
      '--to',
      '4',
    ];
    const asked = ['threshold', ...flags, '--survival', 'D', '--steps', '20', '--start', '0.6,0.4', '--omega', '2'];
    const exact = await ringsideJson(...asked, '--method', 'exact');
    const answer = await ringsideJson(...asked, '--width', '0.5', '--workers', '2');
    expect(answer).toMatchObject({ definition: 'survival', survival: 'D', steps: 20, direction: 'rising' });
    expect([answer.low < exact.estimate, exact.estimate < answer.high]).toEqual([true, true]);
    expect((await ringside('threshold', '--steps', '20')).stderr).toContain('add --survival');
  });
});
