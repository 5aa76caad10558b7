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

export interface Table {
  rows: Row[];
  comments: string;
  /** The comments at the top, cut into cells as a header would be. */
  commented: Row[];
}

const DELIMITERS: Record<string, string> = { tab: '\t', semicolon: ';', bar: '|', comma: ',' };
const COMMENT = /^[ \t]*(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/|"# |sep=.$)/;
const TUPLE = /(?<=^|[ ,])\((?:[^()]|\([^()]*\))*\)(?=$|[ ,])/g;
const SAMPLE = 200;
/** A header in a comment can stand under this many titles. */
const TITLES = 2;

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
  // In SIF one tab settles it, however many rows hold a single name with spaces.
  if (sample.some((line) => /\t(pp|pd|interacts with)\t/.test(line))) return 'tab';
  // "1 2<tab>0.5" and "a b 0,5" hold a delimiter, yet their columns are parted by spaces.
  if (most((line) => /^\d+ +\d+\t|^[^\s,;|]+ +[^\s,;|]+( +-?\d+(,\d+)?(e[-+]?\d+)?)+$/i.test(line))) return 'space';
  if (most((line) => /^-?\d+(,\d+)?(e[-+]?\d+)?( +-?\d+(,\d+)?(e[-+]?\d+)?){2,}$/i.test(line))) return 'space';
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

/** networkx names the sites of a grid (0, 1), and quotes neither the comma nor the space. */
function quoteTuples(line: string): string {
  if (/[\t;|]/.test(line)) return line;
  return line
    .replaceAll('（', '(')
    .replaceAll('）', ')')
    .replace(TUPLE, (tuple) => `"${tuple.replaceAll('"', '""')}"`);
}

export function splitAtSpaces(line: string): string[] {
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

const PREVIEW = { rows: 7, columns: 6 };

function previewOf(rows: Row[]): Row[] {
  return rows.slice(0, PREVIEW.rows).map(({ line, cells }) => ({ line, cells: cells.slice(0, PREVIEW.columns) }));
}

function tidyCells(cells: string[]): string[] {
  for (let column = 0; column < cells.length; column++) cells[column] = cells[column].trim();
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

function splitLines(lines: string[], separator: string): Row[] {
  const rows: Row[] = [];
  const add = (cells: string[], line: number): void => {
    if (tidyCells(cells).length > 0) rows.push({ line, cells });
  };
  if (separator === 'space') lines.forEach((line, index) => add(splitAtSpaces(line), index + 1));
  else splitAtDelimiter(lines, DELIMITERS[separator], add);
  return rows;
}

/** A comment is free text, so its quotation marks need not pair. */
function splitComment(text: string, separator: string): string[] {
  if (separator === 'space') return tidyCells(splitAtSpaces(text));
  return tidyCells(Papa.parse<string[]>(text, { delimiter: DELIMITERS[separator], newline: '\n' }).data[0] ?? []);
}

/** Lines such as "#wrens,Mira" look like comments, but are data if other rows have a site #wrens. */
function commentsToRead(comments: Map<number, string>, rows: Row[], separator: string, report: Report): number[] {
  const glued = [...comments]
    .filter(([, text]) => /^\s*(#+|%+|\/\/)[^\s#%,;|]/.test(text))
    .map(([line, text]) => ({ line, cells: splitComment(text, separator) }))
    .filter(({ cells }) => cells.length > 1);
  if (glued.length === 0) return [];
  const heads = new Set(glued.map(({ cells }) => cells[0]));
  const known = new Set(rows.flatMap(({ cells }) => cells.filter((cell) => heads.has(cell))));
  if (known.size === 0) return [];
  const alike = glued.filter(
    ({ line, cells }) => known.has(cells[0]) || (line > rows[0].line && cells.length === rows.at(-1)?.cells.length),
  );
  const lines = alike.map(({ line }) => line);
  const message = `${counted(lines.length, 'row')} (${lineNumbers(lines)}) could be taken for comments, but other rows have a site ${examples([...known], quote, ', ')}.`;
  return report.decide('comments', message, { count: lines.length }) === 'read' ? lines : [];
}

/**
 * The rows of a table, less comments, blank rows and any empty columns at its left.
 * `fixedSeparator` is for a format that has one.
 */
export function readRows(text: string, report: Report, fixedSeparator?: string): Table {
  let lines = text.split('\n');
  const comments = new Map<number, string>();
  let sample: string[] = [];
  lines.forEach((line, index) => {
    if (COMMENT.test(line)) {
      comments.set(index + 1, line);
      lines[index] = '';
    } else if (sample.length < SAMPLE && /[^\s,;]/.test(line) && /[\s,;|]/.test(line.trim())) sample.push(line);
  });
  if (text.includes('}')) withoutAttributes(lines, report);
  if (sample.length > 0 && 2 * sample.filter((line) => /^ *\([^)]*,/.test(line)).length >= sample.length) {
    [lines, sample] = [lines.map(quoteTuples), sample.map(quoteTuples)];
  }
  const separator = fixedSeparator ?? report.choices.separator ?? detectSeparator(sample);
  if (!fixedSeparator) report.setting('separator', separator);

  let rows = splitLines(lines, separator);
  report.rows = previewOf(rows);
  const restored = commentsToRead(comments, rows, separator, report);
  for (const line of restored) {
    lines[line - 1] = comments.get(line) ?? '';
    comments.delete(line);
  }
  if (restored.length > 0) {
    if (text.includes('}')) withoutAttributes(lines, report);
    rows = splitLines(lines, separator);
  }
  if (comments.size > 0) {
    report.note(`Skipped ${counted(comments.size, 'comment')}, on ${lineNumbers([...comments.keys()])}.`);
  }

  let margin = Infinity;
  for (let row = 0; row < rows.length && margin > 0; row++)
    margin = Math.min(margin, rows[row].cells.findIndex(Boolean));
  if (margin > 0) for (const { cells } of rows) cells.splice(0, margin);

  let end = rows.length;
  while (end > 1 && rows[end - 1].cells.length === 1 && /^[^\d(].* .* /.test(rows[end - 1].cells[0])) end--;
  noteSkipped(rows.splice(end), 'a note under the table', report);
  report.rows = previewOf(rows);

  const first = [...comments].slice(0, SAMPLE);
  const commented = first
    .filter(([line]) => line < rows[Math.min(TITLES, rows.length - 1)]?.line)
    .map(([line, comment]) => {
      const bare = comment.replace(/^\s*(#+|%+|\/\/) *((columns?|format|fields|header): *)?/i, '');
      const cells = splitComment(bare, separator);
      return {
        line,
        cells: cells.length > 1 ? cells.map((cell) => cell.replace(/,$/, '')) : bare.trim().split(/[\s,]+/),
      };
    });
  return { rows, comments: first.map(([, comment]) => `${comment}\n`).join(''), commented };
}
