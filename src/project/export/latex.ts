import { parseMarkup, withSymbols } from './markup';
import { SUPERSCRIPTS } from './rounding';
import type { Table } from './tables';

const MATH: Record<string, string> = {
  α: '\\alpha',
  β: '\\beta',
  ζ: '\\zeta',
  μ: '\\mu',
  ρ: '\\rho',
  σ: '\\sigma',
  ω: '\\omega',
  Π: '\\Pi',
  '∞': '\\infty',
  '±': '\\pm',
  '×': '\\times',
  '−': '-',
  '→': '\\to',
  '∝': '\\propto',
  '<': '<',
  '>': '>',
  '|': '|',
};
const TEXT: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '–': '--',
  '’': "'",
  '“': '``',
  '”': "''",
  '½': '1/2',
  // After a row's \\, a bare bracket would open its optional argument.
  '[': '{[}',
  ']': '{]}',
};

function powerOf(superscripts: string): string {
  return [...superscripts].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('');
}

/** Any text as LaTeX that prints it and does nothing else. */
export function latexText(text: string): string {
  return text.replace(
    new RegExp(`([${SUPERSCRIPTS}]+)|([#$%&_{}])|(\\p{Cc})|.`, 'gsu'),
    (character, power?: string, special?: string, control?: string) => {
      if (power) return `\\textsuperscript{${powerOf(power)}}`;
      if (special) return `\\${special}`;
      if (control) return ' ';
      return Object.hasOwn(MATH, character) ? `\\(${MATH[character]}\\)` : (TEXT[character] ?? character);
    },
  );
}

function latexTitle(title: string): string {
  const runs = parseMarkup(withSymbols(title)).map(({ text, italic, script }) => {
    if (script !== 'none') return `\\(${script === 'sub' ? '_' : '^'}{\\mathrm{${text}}}\\)`;
    return italic && /^[a-z]+$/i.test(text) ? `\\(${text}\\)` : latexText(text);
  });
  return runs.join('').replaceAll('\\)\\(', '');
}

/** A table that needs no LaTeX package. Columns with nothing in them are left out. */
export function latexTable({ rows, columns, caption }: Table, name: string): string {
  const filled = columns.filter((column) => rows.some((row) => column.text(row) !== ''));
  const line = (cells: string[]): string => `    ${cells.join(' & ')} \\\\`;
  return [
    '\\begin{table}',
    '  \\centering',
    `  \\caption{${latexText(`${name}. ${caption}`)}}`,
    `  \\begin{tabular}{${filled.map(({ align }) => align[0]).join('')}}`,
    '    \\hline',
    line(filled.map(({ title }) => latexTitle(title))),
    '    \\hline',
    ...rows.map((row) => line(filled.map((column) => latexText(column.text(row))))),
    '    \\hline',
    '  \\end{tabular}',
    '\\end{table}',
    '',
  ].join('\n');
}
