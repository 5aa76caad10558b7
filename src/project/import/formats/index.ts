import { InputError } from '../../../engine/errors';
import { decodeFile } from '../../input/decode';
import type { Listing } from '../listing';
import type { Report } from '../report';
import { listXml } from '../xml';
import type { Format } from './format';
import { gml } from './gml';
import { konect } from './konect';
import { matrixMarket } from './matrix-market';
import { refuseOtherBinary, refuseOtherText } from './others';
import { pajek } from './pajek';
import { listTable } from './table';
import { ucinet } from './ucinet';
import { isWorkbook, listWorkbook } from './workbook';

const FORMATS: Format[] = [matrixMarket, konect, ucinet, pajek, gml];
/** Long enough to reach past the credits that some files start with. */
const OPENING = 50_000;

/** Recognises a file by its content, and guesses at rows only if it names no format. */
export function listFile(fileName: string, bytes: Uint8Array, report: Report): Listing {
  refuseOtherBinary(bytes, fileName);
  if (isWorkbook(bytes)) return listWorkbook(bytes, report);
  const { text: decoded, encoding } = decodeFile(bytes);
  report.encoding = encoding;
  if (encoding === 'Windows-1252')
    report.note('The file is not Unicode, and was read as Windows-1252. Check any accents.');
  // DOS programs, Pajek and UCINET among them, can end a file with Ctrl+Z.
  const text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  const start = text.search(/\S/);
  if (start < 0) throw new InputError('The file is empty.');
  const opening = text.slice(start, start + OPENING);
  if (/^<([?!]|(\w+:)?(graphml|gexf|graph|html|svg)\b)/.test(opening)) return listXml(text, report).listing;
  refuseOtherText(opening);
  const format = FORMATS.find(({ detect }) => detect(opening));
  if (!format) return listTable(text, fileName, report);
  report.format = format.name;
  return format.read(text, report);
}
