import { InputError } from '../../../engine/errors';
import { quote } from '../../input/number';
import { refuseTooManySites } from '../listing';
import { declaredCount } from './numbered';

/** What a UCINET DL file says before its data. */
export interface DlHeader {
  height: number;
  width: number;
  matrices: number;
  layout: string;
  hasDiagonal: boolean;
  labels: Record<Axis, string[]>;
  embedded: Record<Axis, boolean>;
}

type Axis = 'row' | 'column' | 'matrix';

const LAYOUTS: Record<string, string> = {
  fm: 'fullmatrix',
  uh: 'upperhalf',
  lh: 'lowerhalf',
  el1: 'edgelist1',
  el2: 'edgelist2',
  nl1: 'nodelist1',
  nl2: 'nodelist2',
};
const AXES: Record<string, Axis[]> = {
  '': ['row', 'column'],
  row: ['row'],
  col: ['column'],
  column: ['column'],
  matrix: ['matrix'],
  level: ['matrix'],
};

/** One instruction. Labels are the words between these, so a quoted one is matched too, to be passed over. */
const PHRASE =
  /"[^"\n]*"|\b(?:(nr|nc|nm|n)(?:\s*=\s*|\s+(?=\d))([^\s,]*)|format[\s=:]+(\w+)|diagonal[\s=:]+(present|absent|yes|no)|(?:(row|col|column|matrix|level)\s+)?labels?(?:\s+(embedded)\s*:?|\s*:))/gi;

/** Words are parted by spaces or commas, and may be quoted. */
export function wordsOf(text: string): string[] {
  return (text.match(/"[^"\n]*"|[^\s,]+/g) ?? []).map((word) => (word[0] === '"' ? word.replace(/^"|"$/g, '') : word));
}

export function parseDlHeader(text: string): DlHeader {
  const sizes = new Map<string, number>();
  const labels: DlHeader['labels'] = { row: [], column: [], matrix: [] };
  const embedded: DlHeader['embedded'] = { row: false, column: false, matrix: false };
  let [layout, hasDiagonal] = ['fullmatrix', true];
  let listing: { axes: Axis[]; start: number } | undefined;
  const endList = (end: number): void => {
    if (listing) for (const axis of listing.axes) labels[axis] = wordsOf(text.slice(listing.start, end));
    listing = undefined;
  };
  for (const match of text.matchAll(PHRASE)) {
    const [phrase, size, count, format, diagonal, axis = '', isEmbedded] = match;
    // Among labels, "N 5" is two of them.
    if (phrase[0] === '"' || (listing && size && !phrase.includes('='))) continue;
    endList(match.index);
    if (size)
      sizes.set(
        size.toLowerCase(),
        declaredCount(
          count,
          size.toUpperCase() === 'NM' ? 'matrices' : 'sites',
          text.slice(0, match.index).split('\n').length,
        ),
      );
    else if (format) layout = format.toLowerCase();
    else if (diagonal) hasDiagonal = /present|yes/i.test(diagonal);
    else if (isEmbedded) for (const each of AXES[axis.toLowerCase()]) embedded[each] = true;
    else listing = { axes: AXES[axis.toLowerCase()], start: match.index + phrase.length };
  }
  endList(text.length);

  const [height, width] = ['nr', 'nc'].map((name) => sizes.get(name) ?? sizes.get('n'));
  if (!height || !width) throw new InputError('The UCINET DL file does not give its size, as N or as NR and NC.');
  refuseTooManySites(Math.max(height, width));
  const known = Object.entries(LAYOUTS).find((names) => names.includes(layout))?.[1];
  if (!known)
    throw new InputError(`The UCINET DL layout ${quote(layout)} is not read. Export a full matrix or an edge list.`);
  const matrices = sizes.get('nm') ?? 1;
  if (matrices < 1 || matrices > 1000)
    throw new InputError(`A UCINET DL file can hold 1 to 1,000 matrices, not ${matrices}.`);
  for (const [axis, size] of [
    ['row', height],
    ['column', width],
  ] as const) {
    const { length } = labels[axis];
    if (length === 0 || length === size) continue;
    throw new InputError(
      `The UCINET DL file has ${length} labels for ${size} ${axis}s. Put a label with spaces in quotation marks.`,
    );
  }
  return { height, width, matrices, layout: known, hasDiagonal, labels, embedded };
}
