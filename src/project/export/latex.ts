import { parseMarkup, withSymbols } from './markup';
import { SUPERSCRIPTS } from '../../engine/wording/rounding';
import type { Table, TableColumn } from './tables';

const GREEK_NAMES =
  `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau
  upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`.split(/\s+/);
const GREEK = [...'αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ'].map((letter, index) => [letter, `\\${GREEK_NAMES[index]}`]);

const MATH: Record<string, string> = {
  ...Object.fromEntries(GREEK),
  '∞': '\\infty',
  '±': '\\pm',
  '×': '\\times',
  '−': '-',
  '→': '\\to',
  '·': '\\cdot',
  '≤': '\\le',
  '≥': '\\ge',
  '≠': '\\ne',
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
    if (script === 'sub' && !/^[a-z\d]+$/i.test(text)) return `\\textsubscript{${latexText(text)}}`;
    if (script !== 'none') return `\\(${script === 'sub' ? '_' : '^'}{\\mathrm{${text}}}\\)`;
    return italic && /^[a-z]+$/i.test(text) ? `\\(${text}\\)` : latexText(text);
  });
  return runs.join('').replaceAll('\\)\\(', '');
}

/** What fits the text of a standard article: a float is not broken, and rows past the foot of the page are lost. */
const ROWS_A_PAGE = 36;
const COLUMNS_AT_FULL_SIZE = 5;
const HEADING_WIDTH = 10;

/** A heading in short lines, so that it is not much wider than its numbers. */
function stackedTitle({ title, align }: TableColumn<unknown>): string {
  const lines = title.match(new RegExp(`\\S.{0,${HEADING_WIDTH - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.length > 1
    ? `\\shortstack[${align[0]}]{\\strut ${lines.map(latexTitle).join('\\\\')}}`
    : latexTitle(title);
}

/** A table that needs no LaTeX package, in parts if it is long. Columns with nothing in them are left out. */
export function latexTable({ rows, columns, caption }: Table, name: string): string {
  const filled = columns.filter((column) => rows.some((row) => column.text(row) !== ''));
  const line = (cells: string[]): string => `    ${cells.join(' & ')} \\\\`;
  const parts = Math.max(1, Math.ceil(rows.length / ROWS_A_PAGE));
  return Array.from({ length: parts }, (_, part) =>
    [
      '\\begin{table}',
      '  \\centering',
      `  \\caption{${latexText(`${name}${parts > 1 ? ` (part ${part + 1} of ${parts})` : ''}. ${caption}`)}}\\smallskip`,
      ...(filled.length > COLUMNS_AT_FULL_SIZE ? ['  \\footnotesize\\setlength{\\tabcolsep}{3pt}'] : []),
      `  \\begin{tabular}{${filled.map(({ align }) => align[0]).join('')}}`,
      '    \\hline',
      line(filled.map(stackedTitle)),
      '    \\hline',
      ...rows
        .slice(part * ROWS_A_PAGE, (part + 1) * ROWS_A_PAGE)
        .map((row) => line(filled.map((column) => latexText(column.text(row))))),
      '    \\hline',
      '  \\end{tabular}',
      '\\end{table}',
      '',
    ].join('\n'),
  ).join('\n');
}
