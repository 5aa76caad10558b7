import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it, onTestFinished } from 'vitest';
import { taskFor } from '../../src/engine/experiment/task';
import { createDesign } from '../../src/engine/experiment/design';
import { runToEnd } from '../../src/engine/tasks/job';
import { startTask } from '../../src/engine/tasks/start';
import { exportEverything } from '../../src/figures/node/export-folder';
import { runsCsv } from '../../src/project/export/csv';
import { cycle, ended, followed, gameOf, NAMES, scrambled, snapshotsFrom, SQUARE, sweep } from '../figures/followed';
import { brackets, filled, projectOf } from '../figures/helpers';

const rowsOf = (text) => Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;

function simulated(changes) {
  const design = createDesign(changes);
  return filled('Run', changes, (_values, point) => runToEnd(startTask(taskFor(design, point))));
}

describe('series.csv and correlation.csv', () => {
  it('have a row for each value, after the point', () => {
    const lines = runsCsv('series', cycle()).split('\r\n');
    expect(lines).toHaveLength(1 + 6 * 3 + 1);
    expect([lines[0], lines[12]]).toEqual([
      'experiment,rule,n,side,interaction_neighbours,competition_neighbours,omega,mu,b,step,strategy,share,standard_error,runs',
      'Cycle,death-birth,64,8,4,4,0.02,0,1.5,100,C,0.625,0.0234375,20',
    ]);
    expect(rowsOf(runsCsv('series', sweep()))).toHaveLength(9 * 6 * 2);
  });

  it('take decimal commas, and keep a name as text', () => {
    const lines = runsCsv('correlation', { ...cycle(), name: '=a;"b"' }, {}, { dialect: 'semicolon' }).split('\r\n');
    expect(lines[0]).toMatch(/;b;distance;correlation;standard_error;runs$/);
    expect(lines[3]).toBe(`"'=a;""b""";death-birth;64;8;4;4;0,02;0;1,5;4;-0,125;0,015625;7`);
  });

  it('rename a parameter that has the name of a column', () => {
    const game = {
      ...gameOf(2),
      parameters: [{ name: 'step' }],
      matrix: [
        ['1', '1'],
        ['step', '0'],
      ],
    };
    const design = { ...followed(2), game, values: { side: [8], 'game.step': [3] } };
    const [result] = Object.values(sweep().results);
    expect(
      rowsOf(
        runsCsv(
          'series',
          filled('Clash', design, () => result),
        ),
      )[2],
    ).toMatchObject({ game_step: '3', step: '1' });
  });
});

describe('snapshots.csv', () => {
  it('holds only what the figure shows', () => {
    const places = (figure) => [
      ...new Set(rowsOf(runsCsv('snapshots', sweep(figure))).map(({ b, step }) => `${b} ${step}`)),
    ];
    expect(places({})).toEqual(['1.125 1000', '1.375 1000', '1.625 1000', '1.875 1000']);
    expect(places({ panels: { snapshots: { points: ['game.b=2'] } } })).toEqual(['2 0', '2 1000']);
    const rows = rowsOf(runsCsv('snapshots', cycle({ panels: { snapshots: { steps: [10] } } })));
    expect(rows.map(({ site, site_x, site_y, strategy }) => [+site, +site_x, +site_y, strategy])).toEqual(
      scrambled(64, 3, 1).map((own, site) => [site, site % 8, site >> 3, NAMES[own]]),
    );
  });

  it('names the sites of an imported network', () => {
    const network = { name: 'Three', labels: ['Ann', '=Bo', 'Cy\r\nD'], from: [0, 1], to: [1, 2] };
    const design = followed(2, {}, { structure: { kind: 'network', interaction: 'x', competition: 'x' } });
    const experiment = filled('Own', design, () =>
      ended([0.5, 0.5], { snapshots: snapshotsFrom({ 0: [1, 0, 1] }, 2) }),
    );
    expect(
      rowsOf(runsCsv('snapshots', experiment, { x: network })).map((row) => [row.site_name, row.strategy]),
    ).toEqual([
      ['Ann', 'B'],
      ["'=Bo", 'A'],
      ['Cy\r\nD', 'B'],
    ]);
  });

  it('numbers the stored centre of a large lattice as sites of the whole', () => {
    const question = {
      kind: 'evolve',
      start: { kind: 'mutant', strategy: 1, resident: 0, place: 'centre' },
      steps: 1,
      measured: 1,
      snapshots: [0],
    };
    const text = runsCsv(
      'snapshots',
      simulated(followed(2, { side: [301] }, { question, method: { kind: 'runs', runs: 2 } })),
    );
    expect(text.match(/[^,]*,,\d+,\d+,B\r/g)).toEqual([`${150 * 301 + 150},,150,150,B\r`]);
  });
});

it('writes the counts of Nowak and May’s kaleidoscope', () => {
  const experiment = simulated({
    structure: { ...SQUARE, edges: 'fixed' },
    game: {
      ...gameOf(2),
      matrix: [
        ['1', '0'],
        ['b', '0'],
      ],
    },
    rules: [{ kind: 'best' }],
    accounting: 'sum',
    selfPlay: true,
    timing: 'synchronous',
    values: { side: [99], mu: [0], 'game.b': [1.9], interactionNeighbours: [8], competitionNeighbours: [8] },
    question: {
      kind: 'evolve',
      start: { kind: 'mutant', strategy: 1, resident: 0, place: 'centre' },
      steps: 30,
      measured: 1,
      snapshots: [30],
    },
    method: { kind: 'runs', runs: 20 },
  });
  const series = rowsOf(runsCsv('series', experiment)).filter(({ strategy }) => strategy === 'A');
  expect([1, 30].map((step) => Math.round(9801 * +series[step].share))).toEqual([9792, 7364]);
  expect(runsCsv('snapshots', experiment).match(/,A\r/g)).toHaveLength(7364);
});

it('exports only the tables that have rows, and describes every column', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ringside-runs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await exportEverything(projectOf(brackets(), sweep()), folder, { formats: [] });
  expect(
    readdirSync(folder)
      .filter((name) => name.endsWith('.csv'))
      .sort(),
  ).toEqual(['points.csv', 'series.csv', 'snapshots.csv', 'thresholds.csv']);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  for (const name of ['series.csv', 'snapshots.csv']) {
    const section = read('columns.txt')
      .split('\n\n')
      .find((text) => text.startsWith(name));
    expect(section?.match(/(?<=\n {2})\w+(?=: )/g)).toEqual(read(name).split('\r\n')[0].split(','));
  }
});
