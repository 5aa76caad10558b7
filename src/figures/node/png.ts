import { crc32 } from 'node:zlib';
import { MM_PER_INCH } from '../formats';

/** The signature and the IHDR chunk. */
const HEADER_BYTES = 33;

/** Records a PNG's resolution in a pHYs chunk, which Skia does not write. */
export function withResolution(png: Buffer, dpi: number): Buffer {
  const perMetre = Math.round((dpi * 1000) / MM_PER_INCH);
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9, 0);
  chunk.write('pHYs', 4, 'latin1');
  chunk.writeUInt32BE(perMetre, 8);
  chunk.writeUInt32BE(perMetre, 12);
  chunk[16] = 1; // The unit is the metre.
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, HEADER_BYTES), chunk, png.subarray(HEADER_BYTES)]);
}
