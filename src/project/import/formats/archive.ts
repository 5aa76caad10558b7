import { Unzip, UnzipInflate, unzipSync, ZipPassThrough, zipSync } from 'fflate';
import { InputError } from '../../../engine/errors';

/** About a million rows of three cells. Reading them takes ten times as much memory. */
export const MAX_UNPACKED_BYTES = 120e6;
/** A slice this long unpacks to 17 MB at most, so a false size is soon found out. */
const SLICE = 1 << 14;

export const DAMAGED = 'The workbook is damaged or cut short. Open it in a spreadsheet and save it again.';

/** The size that a zip archive declares for each of its files. */
export function sizesIn(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  return sizes;
}

/** The checksums in an archive's directory, which the zip library neither checks nor shows. */
function checksumsIn(bytes: Uint8Array, entries: number): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = bytes.length - 46, found = 0; at >= 0 && found < entries; at--) {
    if (view.getUint32(at, true) !== 0x02014b50) continue;
    checksums.add(view.getInt32(at + 16, true));
    found++;
  }
  return checksums;
}

/**
 * The wanted files of an archive, in a new one without compression. The sizes that an archive declares can be false,
 * so unpacking stops at the first byte beyond them; what comes out is known to be whole and within the limit.
 */
export function unpacked(
  bytes: Uint8Array,
  sizes: Map<string, number>,
  isWanted: (name: string) => boolean,
): Uint8Array {
  const wanted = [...sizes].filter(([name]) => isWanted(name));
  if (wanted.reduce((sum, [, size]) => sum + size, 0) > MAX_UNPACKED_BYTES)
    throw new InputError(`A workbook can unpack to ${MAX_UNPACKED_BYTES / 1e6} MB at most. Save the sheet as CSV.`);
  const checksums = checksumsIn(bytes, sizes.size);
  const files: Record<string, Uint8Array> = {};
  let isDamaged = false;
  const unzip = new Unzip((file) => {
    if (!sizes.has(file.name) || !isWanted(file.name)) return;
    const content = new Uint8Array(sizes.get(file.name) ?? 0);
    let filled = 0;
    const summing = new ZipPassThrough(file.name);
    summing.ondata = () => undefined;
    file.ondata = (error, piece, isLast) => {
      isDamaged ||= error !== null || filled + piece.length > content.length;
      if (isDamaged) return;
      content.set(piece, filled);
      filled += piece.length;
      summing.push(piece, isLast);
      if (isLast && filled === content.length && checksums.has(summing.crc | 0)) files[file.name] = content;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length && !isDamaged; at += SLICE)
    unzip.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  if (isDamaged || wanted.some(([name]) => !files[name])) throw new InputError(DAMAGED);
  return zipSync(files, { level: 0 });
}
