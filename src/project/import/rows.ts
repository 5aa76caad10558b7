import Papa from 'papaparse';
import { InputError } from '../../engine/errors';
import { quote } from '../input/number';
import { counted } from '../wording';
import { examples, lineNumbers, type Report } from './report';

/** Cells are trimmed, and the last is not empty. */
export interface Row {
  line: number;
  cells: string[];
}

const DELIMITERS: Record<string, string> = { tab: '\t', semicolon: ';', bar: '|', comma: ',' };
const COMMENT = /^[ \t]*(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/|"# |sep=.$)/;
const SAMPLE = 200;

/** A loose test, for telling names from numbers. `readWeights` decides what a number is worth. */
export function looksNumeric(cell: string | undefined): boolean {
  return cell !== undefined && /^[-+−]?[.,]?\d[\d.,\s'’]*(e[-+−]?\d+|\/\d+|%)?$/i.test(cell);
}

export function noteSkipped(rows: Row[], as: string, report: Report): void {
  if (rows.length === 0) return;
  const describe = ({ line, cells }: Row): string => `line ${line}, ${quote(cells.join(' '))}`;
  report.note(`Skipped as ${as}: ${examples(rows, describe)}.`);
}

function detectSeparator(lines: string[]): string {
  const sample = lines.map((line) => line.replace(/"[^"]*"|\{.*\}$/g, 'x').replace(/^ +|\s+$/g, ''));
  const most = (test: (line: string) => boolean): boolean => 2 * sample.filter(test).length >= sample.length;
  // "1 2<tab>0.5" and "a b 0,5" hold a delimiter, yet their columns are parted by spaces.
  if (most((line) => /^\d+ +\d+\t|^[^\s,;|]+ +[^\s,;|]+( +-?\d+(,\d+)?(e[-+]?\d+)?)+$/i.test(line))) return 'space';
  return Object.keys(DELIMITERS).find((name) => most((line) => line.includes(DELIMITERS[name]))) ?? 'space';
}

/** networkx ends each edge with its attributes, as in {'weight': 2}. Only the weight is kept. */
function withoutAttributes(lines: string[], report: Report): void {
  const others = new Set<string>();
  lines.forEach((line, index) => {
    const start = line.search(/(?<=[\s,;|])"?\{(['"].*)?\}"?\s*$/);
    if (start < 0) return;
    let weight = '';
    for (const [, name, value] of line.slice(start).matchAll(/['"]([^'"]+)['"]+: *(?:np\.\w+\()?([^,})]*)/g)) {
      if (name.toLowerCase() === 'weight') weight = value.replaceAll("'", '');
      else others.add(name);
    }
    lines[index] = line.slice(0, start) + weight;
  });
  if (others.size > 0) report.note(`Not used: the edge attributes ${examples([...others], quote, ', ')}.`);
}

function splitAtSpaces(line: string): string[] {
  if (!/["#\t]| {2}/.test(line)) return line.trim().split(' ');
  const words: string[] = line.match(/"(?:[^"]|"")*"|[^ \t]+/g) ?? [];
  const remark = words.indexOf('#');
  return (remark < 0 ? words : words.slice(0, remark)).map((word) =>
    word.replace(/^"(.*)"$/, '$1').replaceAll('""', '"'),
  );
}

function splitAtDelimiter(lines: string[], delimiter: string, add: (cells: string[], line: number) => void): void {
  let line = 1;
  const text = lines.join('\n');
  // Papa Parse takes a quotation mark for one only at the very start of a cell.
  const tight = text.includes(' "')
    ? text.replace(new RegExp(`(^|[${delimiter}]) +"(?=[^${delimiter}\n])`, 'gm'), '$1"')
    : text;
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      if (errors.length > 0)
        throw new InputError(`A quotation mark on line ${line} is not closed where its cell ends.`);
      const first = line++;
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
      add(data, first);
    },
  });
}

/** The rows of a table, less comments, blank rows and any empty columns at its left. */
export function readRows(text: string, report: Report): { rows: Row[]; comments: string } {
  const lines = text.split('\n');
  const commentLines: number[] = [];
  const sample: string[] = [];
  let comments = '';
  lines.forEach((line, index) => {
    if (COMMENT.test(line)) {
      if (commentLines.push(index + 1) < SAMPLE) comments += `${line}\n`;
      lines[index] = '';
    } else if (sample.length < SAMPLE && /[^\s,;]/.test(line)) sample.push(line);
  });
  if (commentLines.length > 0) {
    report.note(`Skipped ${counted(commentLines.length, 'comment')}, on ${lineNumbers(commentLines)}.`);
  }
  const separator = report.choices.separator ?? detectSeparator(sample);
  report.setting('separator', separator);
  if (text.includes('}')) withoutAttributes(lines, report);

  const rows: Row[] = [];
  let margin = Infinity;
  const add = (cells: string[], line: number): void => {
    for (let column = 0; column < cells.length; column++) cells[column] = cells[column].trim();
    while (cells.at(-1) === '') cells.pop();
    if (cells.length === 0) return;
    if (margin > 0) margin = Math.min(margin, cells.findIndex(Boolean));
    rows.push({ line, cells });
  };
  if (separator === 'space') lines.forEach((line, index) => add(splitAtSpaces(line), index + 1));
  else splitAtDelimiter(lines, DELIMITERS[separator], add);
  if (margin > 0) for (const { cells } of rows) cells.splice(0, margin);

  let end = rows.length;
  while (end > 1 && rows[end - 1].cells.length === 1 && /^\D.* .* /.test(rows[end - 1].cells[0])) end--;
  noteSkipped(rows.splice(end), 'a note under the table', report);
  return { rows, comments };
}
