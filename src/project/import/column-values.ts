import type { Meaning } from './column-names';

/** Fewer values than this can count upward by chance. */
const LONG_RUN = 10;

/** Dates, times of day, and Unix times from 1990 to 2040 in seconds or milliseconds. */
function isTime(cell: string): boolean {
  if (/^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b|^\d\d?:\d\d|^(19|20)\d\d(0\d|1[012])[0-3]\d$/.test(cell)) return true;
  const value = Number(cell.replace(',', '.'));
  return [1, 1000].some((unit) => value > 6.3e8 * unit && value < 2.2e9 * unit);
}

export function neverFalls(cells: string[]): boolean {
  return cells.every((cell, index) => Number(cell) >= Number(cells[Math.max(0, index - 1)]));
}

/** What a column's values say that it holds, if that is no strength of a tie. */
export function meaningOfValues(cells: string[]): Meaning | undefined {
  if (cells.length === 0) return undefined;
  if (cells.every(isTime)) return 'times';
  if (cells.every((cell) => /^(1[89]|20)\d\d(\.0+)?$/.test(cell))) return 'years';
  const countsUp = cells.every((cell, index) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + index);
  return countsUp && cells.length >= LONG_RUN ? 'ids' : undefined;
}
