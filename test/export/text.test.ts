import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fileStem, fileStems } from '../../src/project/export/file-name';
import { latexTable, latexText } from '../../src/project/export/latex';
import { literal, parseMarkup, withSymbols } from '../../src/project/export/markup';
import { methodsText } from '../../src/project/export/methods';
import { intervalText, withError } from '../../src/engine/wording/rounding';
import { tableOf } from '../../src/project/export/tables';
import { abundance, brackets, filled, fixations, found, search, thresholdMap } from '../figures/helpers';

const cellsOf = ({ rows, columns }) =>
  rows.map((row) => Object.fromEntries(columns.map(({ title, text }) => [title, text(row)])));

describe('rounding', () => {
  it.each([
    [0.495432, 0.001234, '0.4954 ± 0.0012'],
    [0.495432, 0.000996, '0.4954 ± 0.0010'],
    [-0.00001, 0.02, '0.000 ± 0.020'],
    [-12.34, 1.5, '−12.3 ± 1.5'],
    [4321.5, 250, '4322 ± 250'],
  ])('%d ± %d', (value, error, text) => expect(withError(value, error)).toBe(text));

  it('never narrows an interval', () => expect(intervalText(0.1879, 0.2101)).toBe('[0.187, 0.211]'));
});

describe('tables', () => {
  it('shows brackets with open sides, beside theory', () => {
    expect(cellsOf(tableOf('thresholds', brackets())).slice(0, 2)).toMatchObject([
      { α: '1', c_min: 'open', c_max: '0.1' },
      { β: '2', c_min: '0.2', c_max: '0.3', Conjecture: '0.2038', 'Weak selection (calibrated)': '0.1994' },
    ]);
  });

  it('flags what did not converge, and says what to change', () => {
    const table = tableOf('thresholds', thresholdMap());
    expect(cellsOf(table)[2].Note).toBe('not converged');
    expect(table.columns.at(-1).hint(table.rows[2])).toContain('Raise the effort limit');
  });

  it('shows fixation with intervals and times', () => {
    expect(cellsOf(tableOf('points', fixations()))[0]).toMatchObject({
      ρ_C: '0.1000',
      ρ_D: '0.0400',
      t_C: '40.0 ± 1.5',
    });
  });
});

describe('LaTeX', () => {
  it('is ASCII, and rounded to the error', () => {
    const latex = latexTable(tableOf('points', brackets()), 'Brackets');
    expect(latex).toContain(String.raw`\(\alpha\) & \(\beta\) & \(c\) & \(x_{\mathrm{C}}\) & Trials & Note \\`);
    expect(latex).toContain(
      String.raw`\(\infty\) & \(\infty\) & 0.5 & 0.4950 \(\pm\) 0.0020 & 2.0 \(\times\) 10\textsuperscript{6} & reference band \\`,
    );
    for (const text of [latex, latexTable(tableOf('thresholds', thresholdMap()), '')])
      expect(text).toMatch(/^\p{ASCII}*$/u);
  });

  it('parts a long table so that no row falls off the page, and stacks a long heading', () => {
    const rows = Array.from({ length: 80 }, (_, index) => index);
    const columns = [{ title: 'Weak selection', align: 'right', text: String }];
    const parts = latexTable({ rows, columns, caption: '' }, 'Long').split('\\begin{table}').slice(1);
    const listed = parts.map((part) => Array.from(part.matchAll(/^ +(\d+) /gm), ([, cell]) => Number(cell)));
    expect(listed.map(({ length }) => length)).toEqual([36, 36, 8]);
    expect(listed.flat()).toEqual(rows);
    expect(parts[2]).toContain('Long (part 3 of 3)');
    expect(parts[2]).toContain(String.raw`Weak\\selection`);
  });

  it('keeps a name as text', () => {
    expect(latexText('}\\input{x} 5% & $a_b^c$ #~\n')).toBe(
      String.raw`\}\textbackslash{}input\{x\} 5\% \& \$a\_b\textasciicircum{}c\$ \#\textasciitilde{} `,
    );
  });
});

describe('names', () => {
  const names = fc.string({ unit: fc.constantFrom(...'ab_*^{}\\/.:α ') });

  it('print as typed in a label', () => {
    fc.assert(
      fc.property(names, (name) => {
        const runs = parseMarkup(literal(name));
        expect(runs.map(({ text }) => text).join('')).toBe(name);
        expect(runs.filter(({ script, italic, text }) => script !== 'none' || (italic && !/^α+$/.test(text)))).toEqual(
          [],
        );
      }),
      { seed: 1 },
    );
  });

  it('make safe and distinct file names', () => {
    fc.assert(
      fc.property(names, (name) => /^[\p{L}\p{N}][\p{L}\p{N}-]*$/u.test(fileStem(name))),
      { seed: 1 },
    );
    expect(fileStems(['Größe ω', 'NUL', '..', 'a', 'A', 'a 2'])).toEqual([
      'größe-ω',
      'experiment-nul',
      'experiment',
      'a',
      'a-2',
      'a-2-2',
    ]);
  });
});

describe('the methods paragraph', () => {
  it('gives the model, mutation convention, estimator, sample sizes, seed and version', () => {
    const text = methodsText(brackets());
    for (const fact of [
      'ring of N sites',
      'r^(−α) and',
      'α = β with β = 1, 2, 3 and ∞',
      'N = 128',
      'u = 2μ',
      'control variates',
      '128 batches',
      'calibrated threshold',
      'seed 1',
      '3.4 × 10⁷ trials',
    ]) {
      expect(text).toContain(fact);
    }
    expect(text).toMatch(/Ringside \d+\.\d+\.\d+ \(engine version 1\)/);
  });

  it('follows the results and not the plan', () => {
    const results = { 0.1: abundance(0.5, 0.02, { estimator: 'plain', flags: ['chains-disagree'] }) };
    const text = methodsText(filled('Partial', { values: { cost: [0.1, 0.2] } }, ({ cost }) => results[cost]));
    expect(text).not.toContain('control variates');
    for (const fact of ['Standard errors were 0.020', '1 of 2 points had no result', '1 of 2 points did not converge'])
      expect(text).toContain(fact);
    expect(methodsText(filled('Empty', {}, () => undefined))).toContain('has not run');
  });

  it('describes each other method as what it is', () => {
    const paper = { kind: 'paper', steps: 6000, measured: 100, samples: 4000 };
    expect(methodsText(filled('', { method: paper }, () => abundance(0.5, 0.004, { samples: 4000 })))).toContain(
      'last 100 of 6,000 steps in each of 4,000 independent runs',
    );
    expect(methodsText(filled('', { method: { kind: 'exact' } }, () => abundance(0.5, 0)))).not.toMatch(
      /seed|Simulation/,
    );
    expect(methodsText(filled('', search('crossing', {}), () => found(0.2)))).toContain('the crossing');
    expect(methodsText(fixations())).toMatch(/no mutation.*5,000 independent invasions/);
  });
});

it('sets a game’s own symbol in italics only when it is named', () => {
  expect(withSymbols('Threshold r at a noise K', 'r')).toBe('Threshold *r* at a noise *K*');
  expect(withSymbols('Threshold r at a noise K')).toBe('Threshold r at a noise *K*');
});
