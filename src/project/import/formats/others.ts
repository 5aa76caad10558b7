import { InputError } from '../../../engine/errors';

const ADVICE = 'Save the network as an edge list, GraphML or GEXF.';

/** Formats that are not read, by the characters that their first bytes stand for. */
const BINARY: [RegExp, string][] = [
  [/^%PDF-/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a picture'],
  [/^MATLAB \d/, 'a MATLAB file'],
  [/^\x93NUMPY/, 'a NumPy array'],
  [/^\x89HDF/, 'an HDF5 file'],
  [/^PAR1\W/, 'a Parquet file'],
  [/^SQLite format 3/, 'an SQLite database'],
  [/^(RD[AX][23]\n|X\n\0\0\0)/, 'an R data file'],
  // eslint-disable-next-line no-control-regex -- The byte after the mark is the protocol's version.
  [/^\x80[\x02-\x05]/, 'a Python pickle'],
];

const ENDINGS: [RegExp, string][] = [
  [/\.(rds|rda|rdata)$/i, 'an R data file'],
  [/\.##[hd]$/i, 'a UCINET system file'],
  [/\.gephi$/i, 'a Gephi project'],
  [/\.cys$/i, 'a Cytoscape session'],
];

const TEXT: [RegExp, string][] = [
  [/^\s*\{\s*"format":\s*"ringside-project"/, 'a Ringside project'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'a JSON file'],
  [/^[^\S\n]*(strict\s+)?(di)?graph\b[^\n[,;]*\s*\{(?!['}])/im, 'a DOT file'],
  [/^\s*nodedef>/i, 'a GDF file'],
  [/^\s*\(tlp\b/, 'a Tulip TLP file'],
  [/^\*(node|tie) data\b/im, 'a NetDraw VNA file'],
  [/^LEDA\.GRAPH/m, 'a LEDA file'],
  [/^p (edge|col|sp|max|min|tw) \d+ \d+\s*$/m, 'a DIMACS file'],
  [/^>>(di)?(graph|sparse)6<</, 'a graph6 file'],
  [/^#\s*GMT\s[^]*^\S+ \d+\n\S+ \{/m, 'a multiline adjacency list'],
  [/^\{\\rtf/, 'an RTF document'],
];

function refuseAmong(formats: [RegExp, string][], text: string): void {
  const found = formats.find(([pattern]) => pattern.test(text));
  if (found) throw new InputError(`This is ${found[1]}, which is not read. ${ADVICE}`);
}

export function refuseOtherBinary(bytes: Uint8Array, fileName: string): void {
  const opening = String.fromCharCode(...bytes.subarray(0, 16));
  refuseAmong(BINARY, opening);
  refuseAmong(ENDINGS, fileName);
  // eslint-disable-next-line no-control-regex -- These are the marks of gzip, bzip2, xz, 7-Zip, Zstandard and RAR.
  if (/^(\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!\x1a)/.test(opening))
    throw new InputError('This is a compressed archive. Unpack it, and choose the network file inside.');
}

export function refuseOtherText(opening: string): void {
  refuseAmong(TEXT, opening);
}
