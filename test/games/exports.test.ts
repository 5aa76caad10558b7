import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { createDesign } from '../../src/engine/experiment/design';
import { distinctPointsOf } from '../../src/engine/experiment/plan';
import type { Design } from '../../src/engine/experiment/schema';
import { taskFor } from '../../src/engine/experiment/task';
import { parseDesign } from '../../src/engine/experiment/validate';
import { startTask } from '../../src/engine/tasks/start';
import { columnsText, pointsCsv } from '../../src/project/export/csv';
import { latexTable } from '../../src/project/export/latex';
import { methodsText } from '../../src/project/export/methods';
import { tableOf } from '../../src/project/export/tables';
import { projectText } from '../../src/project/file/format';
import { parseProject } from '../../src/project/file/parse';
import { createExperiment, type Experiment } from '../../src/project/project';
import { writtenDesign } from './helpers';

function run(given: Design): Experiment {
  const experiment = createExperiment('Study', parseDesign(given));
  for (const point of distinctPointsOf(experiment.design)) {
    const job = startTask(taskFor(experiment.design, point));
    while (!experiment.results[point.key]) {
      const result = job.advance();
      if (result) experiment.results[point.key] = result;
    }
  }
  return experiment;
}

const rowsOf = (...experiments: Experiment[]): Record<string, string>[] =>
  Papa.parse<Record<string, string>>(pointsCsv(experiments).trim(), { header: true }).data;

const exact = { method: { kind: 'exact' }, values: { n: [4] } } as Partial<Design>;
const cyclic = run(
  writtenDesign(
    'R P S_1',
    '-0,-1,γ; 1,0,-n; -1,γ²,0',
    { γ: [1, 2], n: [1] },
    { ...exact, accounting: 'sum', timing: 'synchronous' },
  ),
);
const invasion = run(
  writtenDesign(
    'H D L',
    ['-nH/G', 'β', '0.1'],
    { β: [0.5] },
    { ...exact, question: { kind: 'fixation', mutant: 2, resident: 0 } },
  ),
);

describe('the CSV of a written game', () => {
  test('has its parameters, settings and every share, and no cell that a spreadsheet would run', () => {
    const [fair, unfair] = rowsOf(cyclic);
    expect(fair).toMatchObject({ game: 'pairs', strategies: 'R P S_1', n: '4', game_n: '1', γ: '1', error_P: '0' });
    expect(fair).toMatchObject({ accounting: 'sum', self_play: 'FALSE', payoffs: '−0, −1, γ; 1, 0, −n; −1, γ^2, 0' });
    // At γ = 1 the three strategies are alike.
    for (const name of ['R', 'P', 'S_1']) expect(Number(fair[`share_${name}`])).toBeCloseTo(1 / 3, 9);
    expect(Number(unfair.share_R) + Number(unfair.share_P) + Number(unfair.share_S_1)).toBeCloseTo(1, 9);
    expect(unfair.share_R).not.toBe(unfair.share_P);
  });

  test('shares a file with other games, each row filling its own columns', () => {
    const classic = run(createDesign({ ...exact, question: { kind: 'fixation' } }));
    const rows = rowsOf(invasion, classic, cyclic);
    expect(rows[0]).toMatchObject({
      mutant: 'L',
      resident: 'H',
      cooperator_fixation: '',
      β: '0.5',
      beta: 'inf',
      γ: '',
    });
    expect(rows[1]).toMatchObject({ mutant_fixation: '', timing: 'asynchronous', share_R: '' });
    expect([rows[0].mutant_fixation, rows[1].cooperator_fixation]).not.toContain('');
    const header = pointsCsv([invasion, classic, cyclic]).split('\r')[0].split(',');
    expect(new Set(header).size).toBe(header.length);
    expect(columnsText([cyclic])).toContain('share_S_1: The long-run share of strategy S_1.');
  });
});

test('its tables name its strategies, in LaTeX that is plain ASCII', () => {
  const titles = (experiment: Experiment): string[] => tableOf('points', experiment).columns.map(({ title }) => title);
  expect(titles(cyclic)).toEqual(['α', 'β', 'γ', 'x_R', 'x_P', 'x_{S_1}', 'Note']);
  expect(titles(invasion)).toEqual(expect.arrayContaining(['ρ_L', 'ρ_H']));
  const latex = latexTable(tableOf('points', cyclic), 'Study');
  expect(latex).toContain('\\(\\gamma\\)');
  expect(latex).toContain('\\textsubscript{S\\_1}');
  expect(latex).toMatch(/^\p{ASCII}*$/u);
});

describe('the methods text', () => {
  test('gives a matrix, the accounting, the timing and mutation among three', () => {
    const text = methodsText(cyclic);
    for (const part of [
      'Against R, P and S_1 in turn, R earned −0, −1 and γ; P earned 1, 0 and −n; S_1 earned −1, γ^2 and 0.',
      'the weighted sum over its partners',
      'Updating was synchronous',
      'one of the other 2, chosen uniformly',
      'γ = 1 and 2',
    ])
      expect(text).toContain(part);
  });

  test('gives a group’s formulas, the invaders, and which β is which', () => {
    const text = methodsText(invasion);
    for (const part of ['H earned −nH/G; D earned β', 'mean over the groups', 'ρ_L and ρ_H', 'β_game = 0.5', 'β = ∞'])
      expect(text).toContain(part);
  });

  test.each<Design['method']>([
    { kind: 'exact' },
    { kind: 'paper', steps: 100, measured: 10, samples: 4 },
    { kind: 'precision', standardError: 0.1, rareStandardError: 0.05, maxTrials: 1e7 },
  ])('calls no hawk a cooperator, and gives no fitness to a rule without one ($kind)', (method) => {
    const design = writtenDesign('H D', '-1,2; 0,1', {}, { method, rules: [{ kind: 'best' }] });
    const text = methodsText(run(design));
    expect(text).toContain('The share of each strategy');
    expect(text).not.toMatch(/cooperat|defect|x_C|fitness|ω/i);
  });
});

describe('its project file', () => {
  const text = projectText({ experiments: [cyclic, invasion], networks: {} });

  test('opens as it was saved, and again with a colour added by hand', () => {
    expect(parseProject(text, 'a').experiments).toEqual([cyclic, invasion]);
    const coloured = parseProject(text.replace('{"name":"P"}', '{"name":"P","colour":"#aa0000"}'), 'a');
    expect(coloured.experiments[0].results).toEqual(cyclic.results);
  });

  test.each([
    ['" 1","0"', '" 2","0"'],
    ['"accounting": "sum",', ''],
    ['"accounting": "sum",', '"accounting": "sum", "selfPlay": true,'],
  ])('is refused when %s is changed to %s beside its results', (from, to) => {
    expect(() => parseProject(text.replace(from, to), 'a')).toThrow('edited after its results were computed');
  });
});
