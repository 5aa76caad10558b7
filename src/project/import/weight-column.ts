import { InputError } from '../../engine/errors';
import { quote } from '../input/number';
import { counted } from '../wording';
import type { Option } from './choices';
import { meaningOfName, namesTime, WEIGHT, type Meaning } from './column-names';
import { meaningOfValues, neverFalls } from './column-values';
import type { Column, Listing } from './listing';
import { examples, type Report } from './report';
import { looksNumeric } from './rows';

const BOOKKEEPING = /^((edge[ _]?|networkx_)?(id|key|label)|suid|type|kind|time.*|date|year|start|end)$/i;
const SAMPLE = 1000;

export const idOf = ({ name, position }: Column): string => name || `${position}`;
const titleOf = ({ name, position }: Column): string => (name ? quote(name) : `column ${position}`);
const sampleOf = ({ cells }: Column): string[] => cells.slice(0, SAMPLE).filter((cell): cell is string => !!cell);

function holdsNumbers(column: Column): boolean {
  const sample = sampleOf(column);
  return 2 * sample.filter(looksNumeric).length > sample.length || looksNumeric(column.fallback);
}

/** How many listed edges join a pair that an earlier one joined, in the same direction or in either. */
function repeatsIn({ from, to, labels }: Listing, eitherWay: boolean): number {
  const keys = Float64Array.from(from, (site, edge) =>
    eitherWay && to[edge] < site ? to[edge] * labels.length + site : site * labels.length + to[edge],
  ).sort();
  return keys.reduce((count, key, index) => count + (key === keys[index - 1] ? 1 : 0), 0);
}

function meaningOf(column: Column, listing: Listing): Meaning | undefined {
  const sample = sampleOf(column);
  const meaning = meaningOfName(column.name) ?? meaningOfValues(sample);
  if (meaning || column.name) return meaning;
  // A clock that starts at 0 shows in rows that are sorted by it, and that come back to the same pairs.
  const ticks = sample.length >= 8 && neverFalls(sample) && new Set(sample).size >= 4;
  return ticks && 4 * repeatsIn(listing, true) >= listing.from.length ? 'times' : undefined;
}

/** Something to ask about the weights. It holds the import back unless there is a usual answer. */
interface Doubt {
  message: string;
  usual?: string;
}

function contactDoubt(listing: Listing, { choices }: Report): Doubt | undefined {
  const time = listing.columns.find(({ isTime, name }) => isTime || namesTime(name));
  if (!time || repeatsIn(listing, time.isTime ?? false) === 0) return undefined;
  const rows = listing.from.length;
  const pairs = counted(rows - repeatsIn(listing, true), 'pair');
  return {
    message: `This is a list of contacts: ${counted(rows, 'row')} for ${pairs} of sites, at the times in ${titleOf(time)}.`,
    usual: time.isTime && !choices.duplicates ? undefined : 'none',
  };
}

/** The column that the file means for its weights, or the reason why that is not plain. */
function guessColumn(listing: Listing, report: Report): { column?: Column; doubt?: Doubt } {
  const { columns } = listing;
  const named = columns.find(({ name }) => /^weight$/i.test(name)) ?? columns.find(({ name }) => WEIGHT.test(name));
  if (named) return { column: named };
  // A comment is weaker evidence than a header: its "time" may be a time spent together.
  const isBookkeeping = (column: Column): boolean =>
    BOOKKEEPING.test(column.name) && (!column.namedInComment || meaningOfValues(sampleOf(column)) !== undefined);
  const open = columns.filter((column) => !column.isTime && !column.isCaption && !isBookkeeping(column));
  const numeric = open.filter(holdsNumbers);
  const isThird = (column: Column): boolean => column === columns[0] && column.position === 3;
  const list = examples(numeric, titleOf, ', ');
  if (numeric.length > 1)
    return { doubt: { message: `The file does not say which of these holds the weights: ${list}.` } };
  if (numeric.length === 1) {
    const [column] = numeric;
    const meaning = meaningOf(column, listing);
    const shown = `${list} (${examples(sampleOf(column).slice(0, 3), String, ', ')}…)`;
    if (meaning) {
      const why = meaning === 'distances' ? ', and a long distance is the opposite of a strong tie' : '';
      return { doubt: { message: `The numbers in ${shown} look like ${meaning}, not weights${why}.` } };
    }
    const isPlain = column.name ? !BOOKKEEPING.test(column.name) : isThird(column);
    if (isPlain && !columns.some(({ isTime }) => isTime)) return { column };
    return { doubt: { message: `The file does not say whether the numbers in ${shown} are weights.` } };
  }
  const text = open.find((column) => !column.name && isThird(column));
  if (text) {
    const meaning = meaningOfValues(sampleOf(text));
    return { doubt: { message: `There ${meaning ? `are ${meaning}` : 'is text'} where weights belong: column 3.` } };
  }
  const caption = columns.find((column) => column.isCaption && holdsNumbers(column));
  if (!caption) return { doubt: contactDoubt(listing, report) };
  const message = `The edges are labelled with numbers (${examples(sampleOf(caption), String, ', ')}), which could be weights.`;
  return { doubt: { message, usual: 'none' } };
}

/** The column of weights, if there is one. Marks the listing if its rows are to be counted instead. */
export function chooseColumn(listing: Listing, report: Report): Column | undefined {
  const { columns } = listing;
  const find = (id: string): Column | undefined =>
    columns.find((column) => idOf(column).toLowerCase() === id.toLowerCase()) ??
    columns.find(({ position }) => `${position}` === id);
  const counting = find('count') ? 'count-rows' : 'count';
  let wanted = report.choices.weights;
  if (wanted === 'count-rows') wanted = counting;
  if (wanted !== undefined && wanted !== 'none' && wanted !== counting) {
    const column = find(wanted);
    if (!column) throw new InputError(`The file has no column ${quote(wanted)} to take weights from.`);
    wanted = idOf(column);
  }

  const guess = guessColumn(listing, report);
  const optionOf = (column: Column): Option => ({
    value: idOf(column),
    label: column.name || `Column ${column.position}`,
  });
  const usable = columns.filter((column) => idOf(column) === wanted || (!column.isTime && holdsNumbers(column)));
  const none = { value: 'none', label: 'No weights' };
  const count = { value: counting, label: 'Count the contacts' };
  if (guess.doubt) {
    const { message, usual } = guess.doubt;
    const counts = wanted === counting || repeatsIn(listing, true) > 0;
    const options = [...(counts ? [count] : []), none, ...usable.map(optionOf)];
    wanted = report.decide('weights', message, { options, usual: wanted ?? usual });
  } else {
    if (wanted === undefined && guess.column?.name && !WEIGHT.test(guess.column.name))
      report.note(`Took ${titleOf(guess.column)} for the weights.`);
    wanted ??= guess.column ? idOf(guess.column) : 'none';
    const counts = wanted === counting || columns.some(({ position }) => position);
    if (columns.length > 0)
      report.setting('weights', wanted, [...columns.map(optionOf), none, ...(counts ? [count] : [])]);
  }

  const column = wanted === counting ? undefined : find(wanted);
  if (wanted === counting) {
    listing.countsContacts = true;
    listing.directions.forEach((way, edge) => way === 'unstated' && (listing.directions[edge] = 'undirected'));
  }
  const unused = columns.filter(
    (other) => other !== column && !/^type$/i.test(other.name) && other.cells.some(Boolean),
  );
  if (unused.length > 0) report.note(`Not used: ${examples(unused, titleOf, ', ')}.`);
  return column;
}
