import { InputError } from '../../engine/errors';
import { PARAMETERS } from '../../engine/experiment/parameters';
import type { Network } from '../../engine/model/model';
import { decodeFile, type Encoding } from '../input/decode';
import { counted } from '../wording';
import type { Choices } from './choices';
import { connect } from './connect';
import { namesBothEnds, listEdges } from './edge-list';
import { readWeights } from './edge-weights';
import { orderSites } from './labels';
import type { Listing } from './listing';
import { findMatrix, listMatrix } from './matrix';
import { mergeEdges } from './merge';
import { isOpen, Report, type Choice, type Finding } from './report';
import { readRows } from './rows';
import { listXml } from './xml';

export const MAX_FILE_BYTES = 250e6;

export interface NetworkFile {
  name: string;
  bytes: Uint8Array;
  choices: Choices;
}

/** How one file was read. */
export interface FileReading {
  name: string;
  format?: string;
  encoding?: Encoding;
  settings: Choice[];
  findings: Finding[];
  /** The first edges, as the file lists them. A weight of 0 marks one that is left out. */
  sample: { line: number; from: string; to: string; weight: number }[];
}

export interface Reading {
  files: FileReading[];
  /** About the sites as a whole. The choices of the first file answer these. */
  findings: Finding[];
  /** Why the files cannot be read at all. */
  refusal?: string;
  /** One for each file, once nothing is refused and no question is open. */
  networks?: Network[];
}

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\*(vertices|network)\b/im, 'Pajek'],
  [/^\s*graph\s*\[/m, 'GML'],
  [/^%%MatrixMarket/, 'Matrix Market'],
  [/^\s*(strict )?(di)?graph\b.*\{\s*$/m, 'DOT'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'JSON'],
];
const SAMPLE_EDGES = 6;

export function refuseLargeFile(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`${name}: A network file can be ${MAX_FILE_BYTES / 1e6} MB at most.`);
}

function list(text: string, report: Report): { listing: Listing; format: string } {
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  const opening = text.slice(0, 2000);
  if (/^\s*<([?!]|(\w+:)?(graphml|gexf|html)\b)/.test(opening)) return listXml(text, report);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(opening));
  if (other) throw new InputError(`This is a ${other[1]} file. Save the network as an edge list, GraphML or GEXF.`);
  const { rows, comments } = readRows(text, report);
  if (!rows.some(({ cells }) => cells.length > 1)) {
    throw new InputError('No line names two sites. Lines that start with # or % are taken for comments.');
  }
  const { layout } = report.choices;
  const named = layout === 'edges' || (!layout && namesBothEnds(rows));
  const matrix = named ? undefined : findMatrix(rows, layout === 'matrix');
  report.setting('layout', matrix ? 'matrix' : 'edges');
  if (matrix) return { listing: listMatrix(matrix, report), format: 'Adjacency matrix' };
  return { listing: listEdges(rows, comments, report), format: 'Edge list' };
}

/** Fills in `reading` as it goes, so that a refusal still shows how far it came. */
function readFile({ name, bytes }: NetworkFile, reading: FileReading, report: Report): [Network, Map<string, number>] {
  const { text, encoding } = decodeFile(bytes);
  reading.encoding = encoding;
  if (encoding === 'Windows-1252')
    report.note('The file is not Unicode, and was read as Windows-1252. Check any accents.');
  const { listing, format } = list(text, report);
  reading.format = format;
  if (listing.from.length === 0 && !report.findings.some(isOpen)) throw new InputError('The file holds no edges.');
  const weights = readWeights(listing, report);
  const { labels, rank } = orderSites(listing, report);
  reading.sample = listing.lines.slice(0, SAMPLE_EDGES).map((line, edge) => {
    return { line, from: labels[rank[listing.from[edge]]], to: labels[rank[listing.to[edge]]], weight: weights[edge] };
  });
  const network = { name: name.replace(/(?<=.)\.\w+$/, ''), labels, ...mergeEdges(listing, weights, rank, report) };
  return [network, new Map(listing.siteLines.map((line, site) => [labels[rank[site]], line]))];
}

/** Reads one network, or an interaction and a competition network. Nothing is left out without a finding. */
export function readNetworks(files: NetworkFile[]): Reading {
  const whole = new Report(files[0].choices);
  const reading: Reading = { files: [], findings: whole.findings };
  let subject = '';
  try {
    const read = files.map((file) => {
      refuseLargeFile(file.name, file.bytes.length);
      subject = `${file.name}: `;
      const report = new Report(file.choices);
      const part: FileReading = { name: file.name, settings: report.settings, findings: report.findings, sample: [] };
      reading.files.push(part);
      const result = readFile(file, part, report);
      subject = '';
      return result;
    });
    const lineOf = (label: string): number | undefined => (files.length > 1 ? undefined : read[0][1].get(label));
    const networks = connect(
      read.map(([network]) => network),
      lineOf,
      whole,
    );
    if (findingsOf(reading).some(isOpen)) return reading;
    const size = networks[0].labels.length;
    if (size < PARAMETERS.n.min)
      throw new InputError(
        `The network has ${counted(size, 'connected site')}, and needs at least ${PARAMETERS.n.min}.`,
      );
    reading.networks = networks;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.refusal = subject + error.message;
  }
  return reading;
}

export function findingsOf({ files, findings }: Reading): Finding[] {
  return [...files.flatMap((file) => file.findings), ...findings];
}
