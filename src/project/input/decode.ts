import { InputError } from '../../engine/errors';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

const ARCHIVE = 'This is a workbook or an archive, not a text file. Unpack it, or save the sheet as CSV.';
const SIGNATURES: [number[], Encoding | { refusal: string }][] = [
  [[0xff, 0xfe, 0, 0], { refusal: 'The file is saved as UTF-32. Save it as UTF-8.' }],
  [[0, 0, 0xfe, 0xff], { refusal: 'The file is saved as UTF-32. Save it as UTF-8.' }],
  [[0xef, 0xbb, 0xbf], 'UTF-8'],
  [[0xff, 0xfe], 'UTF-16LE'],
  [[0xfe, 0xff], 'UTF-16BE'],
  [[0x50, 0x4b, 3, 4], { refusal: ARCHIVE }],
  [[0xd0, 0xcf, 0x11, 0xe0], { refusal: ARCHIVE }],
  [[0x1f, 0x8b], { refusal: ARCHIVE }],
];

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  const marked = SIGNATURES.find(([start]) => start.every((byte, index) => bytes[index] === byte))?.[1];
  if (typeof marked === 'object') throw new InputError(marked.refusal);
  if (marked) return marked;
  // Without a mark, UTF-16 shows in the zero that pads each digit, separator and Latin letter, always on one side.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'UTF-16LE' : 'UTF-16BE';
}

/** Windows-1252 almost never forms a valid UTF-8 letter by chance, so a file with many of those is UTF-8. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  if (2 * beyondAscii.replaceAll('\uFFFD', '').length <= beyondAscii.length) return;
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  throw new InputError(`The file is UTF-8 text, but is damaged or cut short on line ${line}.`);
}

function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? 'UTF-8';
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    if (marked) throw new InputError(`The file is damaged or cut short: it starts as ${marked} text but is not.`);
    refuseDamagedUtf8(bytes);
    // Unless it streams, Node 20 reads this encoding as Latin-1, which has no €, dashes or curly quotes.
    return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), encoding: 'Windows-1252' };
  }
}

/** A file's text, without a byte-order mark and with every line ending as \n, and the encoding that it was in. */
export function decodeFile(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const { text, encoding } = decode(bytes);
  if (text.includes('\0')) throw new InputError('This is not a text file, or it is damaged: it holds zero bytes.');
  const unmarked = text.replace(/^\uFEFF+/, '');
  return { text: text.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked, encoding };
}

export function decodeText(bytes: Uint8Array): string {
  return decodeFile(bytes).text;
}
