import { expect, it } from 'vitest';
import { decodeFile, decodeText } from '../../src/project/input/decode';

const text = '{"name": "Zoë’s α sweep",\n"n": 128}\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-8', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\ufeff${text}`)],
  ['UTF-16LE', utf16(text)],
  ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16BE', utf16(text).swap16()],
])('reads re-saved %s text (%#)', (encoding, bytes) => expect(decodeFile(bytes)).toEqual({ text, encoding }));

it('reads Windows-1252, with the characters that Latin-1 lacks', () => {
  expect(decodeText(Uint8Array.of(0x5a, 0x6f, 0xeb, 0x92, 0x73, 0x20, 0x80))).toBe('Zoë’s €');
});

it('does not take UTF-8 with one bad byte for Windows-1252', () => {
  expect(() => decodeText(Buffer.concat([Buffer.from(text), Buffer.of(0xe9, 0x0a)]))).toThrow(/damaged.*line 3/);
});

it('names what is not text', () => {
  expect(() => decodeText(Buffer.from('PK\x03\x04sheet'))).toThrow(/save the sheet as CSV/);
  expect(() => decodeText(new Uint8Array(100))).toThrow(/not a text file/);
  expect(() => decodeText(utf16(`\ufeff${text}`).subarray(0, 9))).toThrow(/cut short/);
});
