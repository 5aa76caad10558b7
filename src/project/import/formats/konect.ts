import { InputError } from '../../../engine/errors';
import { listEdges } from '../edge-list';
import { knownHeader, usualShape } from '../header';
import type { Listing } from '../listing';
import type { Report } from '../report';
import { readRows } from '../rows';
import { askModes, separateModes, type Kinds } from '../two-mode';
import type { Format } from './format';

const BANNER =
  /^[^\S\n]*%[^\S\n]*(sym|asym|bip)(?:[^\S\n]+(?:\w*(?:weighted|signed)|(?:multi)?positive|dynamic|rating)\b.*|[^\S\n]*)$/im;
const KINDS: Kinds = ['left', 'right'];

function read(text: string, report: Report): Listing {
  const [banner, kind] = BANNER.exec(text) ?? [''];
  const { rows, comments } = readRows(text, report, /^ *\d+[ \t]+\d+\s/m.test(text) ? 'space' : undefined);
  if (!rows.some(({ cells }) => cells.length > 1)) throw new InputError('The file holds no edges.');
  const declared = Number(/^\s*%\s*(\d+)\s+\d+\s+\d+\s*$/m.exec(comments)?.[1]);
  // Where an edge can be multiple, the count may be of the multiples.
  const multiples = /positive|unweighted/.test(banner)
    ? rows.reduce((sum, { cells }) => sum + Number(cells[2] ?? 1), 0)
    : 0;
  if (rows.length < declared && multiples !== declared) {
    const cause = `it declares ${declared} edges, but lists ${rows.length}`;
    throw new InputError(`The KONECT file is cut short: ${cause}. If that is meant, remove its line of counts.`);
  }
  if (/dynamic/.test(banner)) report.note('The file lists events: a weight of 1 adds an edge, and −1 removes one.');
  const width = usualShape(rows).length;
  const names = knownHeader(rows) < 0 ? ['from', 'to', 'weight', 'time'].slice(0, width) : undefined;
  const listing = listEdges(rows, comments, report, { names });
  if (kind.toLowerCase() !== 'bip') return listing;
  const answer = askModes('The file says "% bip", so its left and right columns are numbered apart', KINDS, report);
  return separateModes(listing, answer, KINDS);
}

export const konect: Format = { name: 'KONECT', detect: (opening) => BANNER.test(opening), read };
