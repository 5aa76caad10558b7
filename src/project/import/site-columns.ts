import { quote } from '../input/number';
import { isMostly } from './cells';
import { columnOf, namePair, namesTime, SOURCE, TARGET, WEIGHT } from './column-names';
import { meaningOfValues, neverFalls } from './column-values';
import { ChoiceError, examples, type Report } from './report';
import { looksNumeric, type Row } from './rows';

type Pair = [number, number];

export interface Ends {
  source: number;
  target: number;
  /** The column that gives the time of each contact, where it stands before the sites. */
  time?: number;
}

const SAMPLE = 5000;
/** Only so many columns are searched for a better pair. */
const SEARCHED = 8;
const OFFERED = 200;

/** Two columns of sites have many names in common, yet seldom the same one on a row. */
export function likenessOf(rows: Row[], [a, b]: Pair): { overlap: number; loops: number } {
  const [first, second] = [a, b].map((column) => new Set(rows.map(({ cells }) => cells[column]).filter(Boolean)));
  const shared = [...first].filter((name) => second.has(name)).length;
  const loops = rows.filter(({ cells }) => (cells[a] ?? '') === (cells[b] ?? '')).length / rows.length;
  return { overlap: shared / (first.size + second.size - shared || 1), loops };
}

/** The columns named source and target, or else the first two that are neither a row's number nor its weight. */
function usualEnds(names: string[], body: Row[]): Pair | undefined {
  if (names.length < 3) return [0, 1];
  const countsRows = body.every(({ cells }, row) => Number(cells[0]) - row === Number(body[0].cells[0]));
  const isIndex = names[0] === '' || (countsRows && /^(id|index|edge|row|no\.?)$/i.test(names[0]));
  const ends = names.flatMap((name, column) =>
    (column === 0 && isIndex) || /^(weight|type)$/i.test(name) ? [] : column,
  );
  return ends[1] === ends[0] + 1 ? [ends[0], ends[1]] : undefined;
}

/** Whether these are the numbers from 0 or 1 up, nearly all, as the two sides of a bipartite network are together. */
function numberOneSet(cells: string[]): boolean {
  const numbers = [...new Set(cells)].map(Number);
  return numbers.every((number) => number <= 1.25 * numbers.length);
}

interface Rival {
  pair: Pair;
  reason: string;
  /** The header leaves no doubt. */
  certain?: boolean;
}

/** A pair of columns that looks more like the sites than the usual pair does. */
function rivalOf(usual: Pair, names: string[], rows: Row[], width: number): Rival | undefined {
  const valuesOf = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? '');
  const isText = (column: number): boolean => !isMostly(valuesOf(column), (cell) => !cell || looksNumeric(cell));
  const own = likenessOf(rows, usual);
  const [lead] = usual;

  let after = lead + 1;
  while (namesTime(names[after] ?? '') && names[after] !== 't') after++;
  const next: Pair = [after, after + 1];
  if (next[1] < width && !WEIGHT.test(names[next[1]] ?? '')) {
    const { overlap, loops } = likenessOf(rows, next);
    const isLikelier = overlap > own.overlap && loops <= 0.05;
    const reason = `Column ${lead + 1} looks like times, as in a list of contacts (time, i, j)`;
    if (namesTime(names[lead] ?? '')) {
      const certain = isLikelier || namePair(names[after] ?? '', names[after + 1] ?? '');
      if (certain || own.overlap === 0) return { pair: next, reason, certain };
    }
    const times = valuesOf(lead);
    if (meaningOfValues(times) === 'times' && meaningOfValues(valuesOf(after)) !== 'times' && own.overlap === 0)
      return { pair: next, reason };
    // A sorted edge list rises too, but its first two columns have more in common than its second and third.
    const isClear = overlap >= 0.3 && (own.overlap <= overlap / 6 || (rows.length >= 30 && own.loops > loops));
    const isExplained =
      namePair(names[lead] ?? '?', names[after] ?? '') || numberOneSet([...times, ...valuesOf(after)]);
    if (isLikelier && isClear && !(isExplained && own.overlap === 0) && neverFalls(times) && new Set(times).size >= 3)
      return { pair: next, reason };
  }

  if (own.overlap > 0 && names.length === 0) return undefined;
  const columns = Array.from({ length: Math.min(width, SEARCHED) }, (_, column) => column);
  const text = columns.map(isText);
  const pairs = columns.flatMap((a) => columns.slice(a + 1).map((b): Pair => [a, b]));
  const found = pairs.find(([a, b]) => {
    if (a === usual[0] && b === usual[1]) return false;
    if (own.overlap > 0) {
      // Small numbers overlap by chance, so only the header can speak against the usual pair.
      return !namePair(names[usual[0]], names[usual[1]]) && a === usual[1] && namePair(names[a] ?? '', names[b] ?? '');
    }
    // Numbers could be weights that overlap by chance, unless the header pairs them or words stand between them.
    const named = b < names.length && namePair(names[a], names[b]);
    if (!named && !(text[a] && text[b]) && !(a === usual[0] && b === a + 2 && text[a + 1] && !text[a] && !text[b]))
      return false;
    const { overlap, loops } = likenessOf(rows, [a, b]);
    return overlap >= 0.3 && loops <= 0.05;
  });
  const reason = `Columns ${usual[0] + 1} and ${usual[1] + 1} may not be the sites`;
  return found && { pair: found, reason };
}

function parsePair(text: string, names: string[], width: number): Pair {
  const parts = text.split(/[,;]/.test(text) ? /[,;]/ : /\s+/).map((part) => part.trim());
  if (parts.length !== 2) throw new ChoiceError(`Name two site columns, as in 2,3, not ${quote(text)}.`, 'sites');
  const [source, target] = parts.map((part) => {
    const column = /^\d+$/.test(part)
      ? Number(part) - 1
      : names.findIndex((name) => name.toLowerCase() === part.toLowerCase());
    if (column >= 0 && column < width) return column;
    throw new ChoiceError(`The file has no column ${quote(part)} to take sites from. Choose another.`, 'sites');
  });
  if (source === target) throw new ChoiceError('Choose two different columns for the sites.', 'sites');
  return [source, target];
}

const textOf = (pair: Pair): string => pair.map((column) => column + 1).join(',');

/** The two columns that hold the sites: as the user says, as the header says, or the first two if nothing speaks against it. */
export function chooseEnds(names: string[], body: Row[], width: number, report: Report): Ends {
  const sample = body.slice(0, SAMPLE);
  const named: Pair = [columnOf(names, SOURCE), columnOf(names, TARGET)];
  const isNamed = !named.includes(-1);
  const usual = isNamed ? named : usualEnds(names, body);
  const rival = usual && !isNamed && width > 2 && sample.length > 1 ? rivalOf(usual, names, sample, width) : undefined;
  const { sites } = report.choices;
  const titleOf = (column: number): string => names[column] || `Column ${column + 1}`;
  const options = Array.from({ length: Math.min(width, OFFERED) }, (_, column) => ({
    value: `${column + 1}`,
    label: titleOf(column),
  }));
  const setting = { key: 'sites' as const, options, chosen: /^\d+,\d+$/.test(sites ?? '') ? sites : undefined };
  if (width > 2) report.settings.push(setting);

  const wanted = sites === undefined ? undefined : parsePair(sites, names, width);
  const pair = wanted ?? rival?.pair ?? usual;
  setting.chosen = textOf(pair ?? [0, 1]);
  if (!pair) {
    const message = `The columns ${examples(names, quote, ', ')} do not name the two ends of an edge.`;
    throw new ChoiceError(`${message} Call those Source and Target, or choose the two site columns.`, 'sites');
  }
  if (rival?.certain && !wanted)
    report.note(`Took ${pair.map((at) => quote(titleOf(at))).join(' and ')} for the sites.`);
  else if (usual && rival && !rival.certain) {
    const offered = new Map([rival.pair, usual, pair].map((each) => [textOf(each), each]));
    const answers = [...offered].map(([value, [a, b]]) => ({
      value,
      label: `Columns ${a + 1} and ${b + 1} (${sample[0].cells[a]} – ${sample[0].cells[b]})`,
    }));
    const message = `${rival.reason}: ${rival.pair.map((column) => column + 1).join(' and ')} look more like the two ends of an edge. Which columns hold the sites?`;
    report.decide('sites', message, { options: answers, usual: wanted && textOf(wanted) });
  }

  const [source, target] = pair;
  const isTime = (column: number): boolean => {
    const values = sample.map(({ cells }) => cells[column] ?? '');
    return names[column] ? namesTime(names[column]) : meaningOfValues(values) === 'times' || neverFalls(values);
  };
  const before = Array.from({ length: Math.min(source, target) }, (_, column) => column);
  // Named ends keep their direction, as the rows of a log of messages do.
  return { source, target, time: isNamed ? undefined : before.find((at) => names[at] !== '' && isTime(at)) };
}
