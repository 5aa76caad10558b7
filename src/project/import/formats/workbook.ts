import { read, type CellObject, type WorkBook } from '@e965/xlsx';
import { InputError, messageOf } from '../../../engine/errors';
import type { Listing } from '../listing';
import type { Report } from '../report';
import { DAMAGED, sizesIn, unpacked } from './archive';
import { listTable } from './table';

/** A few cells far apart can span billions of empty ones. */
const MOST_CELLS = 30e6;

const OTHER_ARCHIVES: [RegExp, string][] = [
  [/^content\.xml$/, 'This is an OpenDocument file. Save the sheet as an Excel workbook or as CSV.'],
  [/^(word|ppt)\//, 'This is a Word or PowerPoint document. Save the table as an Excel workbook or as CSV.'],
  [/\.iwa$/, 'This is a Numbers file. Export the sheet as an Excel workbook or as CSV.'],
  [/./, 'This is a zip archive. Unpack it, and choose the network file inside.'],
];

const startsWith = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
}

function checked(bytes: Uint8Array): Uint8Array {
  const sizes = sizesIn(bytes);
  const names = [...sizes.keys()];
  if (names.some((name) => /^xl[/\\]workbook/i.test(name)))
    return unpacked(bytes, sizes, (name) => /\.(xml|rels|bin)$/i.test(name));
  throw new InputError(OTHER_ARCHIVES.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1] ?? DAMAGED);
}

function open(bytes: Uint8Array): WorkBook {
  try {
    const options = { dense: true, cellDates: true, UTC: true, cellFormula: false, cellHTML: false, cellText: false };
    const book = read(isZip(bytes) ? checked(bytes) : bytes, { type: 'array', ...options });
    // A sheet that the library cannot read is left out without a word.
    if (book.SheetNames.every((name) => book.Sheets[name])) return book;
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (/password|encrypt/i.test(messageOf(error)))
      throw new InputError('The workbook has a password. Save a copy without one.');
  }
  throw new InputError(DAMAGED);
}

/** A cell's value in full, however few digits the sheet shows. */
function textOf({ t: type, v: value }: CellObject): string {
  if (type === 'e') return '#N/A';
  if (value instanceof Date) return value.toJSON()?.replace(/(T00:00:00)?\.000Z$/, '') ?? '';
  return `${value ?? ''}`.replace(/[\t\r\n]+/g, ' ').trim();
}

/** A sheet as lines of text, so that it is read as any other table is, and its rows keep their numbers. */
function linesOf(cells: CellObject[][]): { text: string; separator?: string } {
  if (cells.reduce((count, row) => count + 1 + row.length, 0) > MOST_CELLS)
    throw new InputError(`A sheet can span ${MOST_CELLS.toLocaleString('en')} cells at most.`);
  const rows = cells.map((row) => row.map(textOf));
  // A CSV file that was opened with the wrong separator has whole lines in its first column.
  if (rows.every((row) => row.length < 2)) return { text: rows.map(([line = '']) => line).join('\n') };
  const quoted = (text: string): string => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
  return { text: rows.map((row) => row.map(quoted).join('\t')).join('\n'), separator: 'tab' };
}

export function listWorkbook(bytes: Uint8Array, report: Report): Listing {
  const { SheetNames, Sheets } = open(bytes);
  report.format = 'Excel workbook';
  const cellsOf = (name: string): CellObject[][] => Sheets[name]['!data'] ?? [];
  const filled = SheetNames.filter((name) => cellsOf(name).some((row) => row.some(textOf)));
  if (filled.length === 0) throw new InputError('The workbook is empty.');
  const { text, separator } = linesOf(cellsOf(filled[report.choosePart(filled, 'sheets with data')]));
  try {
    return listTable(text, '', report, separator);
  } finally {
    if (!report.format.startsWith('Excel'))
      report.format = `Excel workbook (${report.format.replace(/^(?!Cyto)./, (first) => first.toLowerCase())})`;
  }
}
