import { isAscii, isUtf8 } from 'node:buffer';

const OPENING_BRACE = 0x7b;
const BLOCK = 4096;
const MOST_PIECES = 20_000;

function escaped(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * UTF-8 JSON as text with every letter beyond ASCII escaped; undefined where that is not safe, or not worth it. One α
 * in a name would otherwise make the whole text take two bytes a character, and half as long again to decode and parse.
 */
export function escapedJson(bytes: Uint8Array): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer[0] !== OPENING_BRACE || buffer.includes(0) || !isUtf8(buffer)) return undefined;
  const text = buffer.toString('latin1');
  const beyondAscii = /[\x80-\xff]+/g;
  const pieces: string[] = [];
  let copied = 0;
  for (let at = 0; at < buffer.length;) {
    if (isAscii(buffer.subarray(at, at + BLOCK))) {
      at += BLOCK;
      continue;
    }
    beyondAscii.lastIndex = at;
    const { index } = beyondAscii.exec(text) as RegExpExecArray;
    if (text[index - 1] === '\\' || pieces.length > MOST_PIECES) return undefined;
    pieces.push(text.slice(copied, index), escaped(buffer.toString('utf8', index, beyondAscii.lastIndex)));
    at = copied = beyondAscii.lastIndex;
  }
  return pieces.join('') + text.slice(copied);
}
