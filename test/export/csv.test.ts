import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { pointsCsv, thresholdsCsv } from '../../src/project/export/csv';
import { abundance, brackets, filled, fixations, found, search, thresholdMap } from '../figures/helpers';

const rowsOf = (text, delimiter = ',') => Papa.parse(text, { header: true, delimiter, skipEmptyLines: true }).data;

describe('points.csv', () => {
  it('has a row for each point, with every parameter and the seed', () => {
    const [header, band, first] = pointsCsv(brackets()).split('\r\n');
    expect(header).toBe(
      'experiment,structure,interaction,competition,game,rule,family,n,alpha,beta,omega,mu,cost,role,status,abundance,standard_error,samples,estimator,theory_abundance,origin,converged,flags,method,trials,seed,engine_version',
    );
    expect(band).toMatch(
      /^Brackets,ring,power,power,donation,death-birth,,128,inf,inf,0.02,0.001,0.5,band,done,0.495,0.002,128,control-variates,0.4954\d+,simulated,TRUE,,precision,2000000,1,1$/,
    );
    expect(first).toContain(',alpha=beta,128,1,1,0.02,0.001,0.1,point,done,');
    expect(rowsOf(pointsCsv(brackets()))).toHaveLength(17);
  });

  it.each([
    ['comma', ',', '.'],
    ['semicolon', ';', ','],
  ])('with %s keeps every digit, and negative numbers as numbers', (dialect, delimiter, mark) => {
    const experiment = filled('Digits', { values: { cost: [-0.25] } }, () => abundance(0.1 + 0.2, 1.5e-9));
    const [row] = rowsOf(pointsCsv(experiment, {}, { dialect }), delimiter);
    expect([row.cost, row.abundance, row.standard_error]).toEqual([
      `-0${mark}25`,
      `0${mark}30000000000000004`,
      `1${mark}5e-9`,
    ]);
  });

  it.each(['=SUM(A1)', '+1', '-2', '@home', '  =1', '\t=1'])('keeps the name %j from being a formula', (name) => {
    expect(rowsOf(pointsCsv({ ...brackets(), name }))[0].experiment).toBe(`'${name}`);
  });

  it('keeps awkward names whole, and marks UTF-8 only where it matters', () => {
    const name = 'Größe, "ω"; two\nlines';
    const text = pointsCsv({ ...brackets(), name });
    expect(text[0]).toBe('\uFEFF');
    expect(rowsOf(text)[0].experiment).toBe(name);
    expect(pointsCsv(brackets())[0]).toBe('e');
  });

  it('tells apart done, not converged, failed and pending', () => {
    const experiment = filled(
      'States',
      { values: { cost: [0.1, 0.2, 0.3] } },
      ({ cost }) => cost === 0.1 && abundance(0.5, 0.3, { flags: ['chains-disagree', 'effort-limit'] }),
    );
    experiment.failures[Object.keys(experiment.results)[0].replace('cost=0.1', 'cost=0.2')] = 'It crashed.';
    expect(rowsOf(pointsCsv(experiment))).toMatchObject([
      { status: 'done', converged: 'FALSE', flags: 'chains-disagree effort-limit' },
      { status: 'failed', abundance: '' },
      { status: 'pending', abundance: '', converged: '' },
    ]);
  });

  it('holds experiments of different kinds in one table', () => {
    const network = { name: '=club', labels: ['a', 'b', 'c'], from: [0, 1], to: [1, 2], weight: [1, 1] };
    const design = { structure: { kind: 'network', interaction: 'x', competition: 'x' }, game: { kind: 'matrix' } };
    const rows = rowsOf(pointsCsv([fixations(), filled('Matrix', design, () => abundance(0.3))], { x: network }));
    expect(rows[0]).toMatchObject({ cooperator_attempts: '5000', defector_time: '40', mu: '', abundance: '' });
    expect(rows[3]).toMatchObject({
      interaction: "'=club",
      n: '3',
      sucker: '-0.2',
      cost: '',
      abundance: '0.3',
      theory_abundance: '',
    });
  });

  it('does not depend on the order in which results arrived', () => {
    const experiment = brackets();
    const reversed = {
      ...experiment,
      id: 'other',
      results: Object.fromEntries(Object.entries(experiment.results).reverse()),
    };
    expect([pointsCsv(reversed), thresholdsCsv(reversed)]).toEqual([pointsCsv(experiment), thresholdsCsv(experiment)]);
  });
});

describe('thresholds.csv', () => {
  it('leaves the open side of a bracket empty', () => {
    expect(rowsOf(thresholdsCsv(brackets()))).toMatchObject([
      { definition: 'calibrated', interval: 'bracket', outcome: 'open', low: '', high: '0.1', estimate: '' },
      { outcome: 'found', low: '0.2', high: '0.3', band: '0.495', engine_version: '1' },
      { low: '0.3', high: '0.4' },
      { beta: 'inf', outcome: 'open', low: '0.4', high: '', theory_conjecture: '0.5' },
    ]);
  });

  it.each([
    ['crossing', 0.1885],
    ['calibrated', 0.1994],
  ])('matches theory to a %s search', (definition, expected) => {
    const [row] = rowsOf(thresholdsCsv(filled('Search', search(definition, {}), () => found(0.2))));
    expect(row).toMatchObject({ definition, interval: 'confidence', origin: 'simulated', estimate: '0.2' });
    expect(Number(row.theory_weak_selection)).toBeCloseTo(expected, 4);
  });

  it('reports searches that found nothing or did not converge', () => {
    const rows = rowsOf(thresholdsCsv(thresholdMap()));
    expect(rows[0]).toMatchObject({ outcome: 'below', estimate: '' });
    expect(rows[2]).toMatchObject({ converged: 'FALSE', flags: 'chains-disagree' });
  });
});
