import { InputError } from '../../engine/errors';
import { PARAMETERS } from '../../engine/experiment/parameters';
import type { Network } from '../../engine/model/model';
import type { Encoding } from '../input/decode';
import { counted } from '../wording';
import type { ChoiceKey, Choices } from './choices';
import { connect } from './connect';
import { readWeights } from './edge-weights';
import { listFile } from './formats';
import { orderSites } from './labels';
import { mergeEdges } from './merge';
import { projectNetwork } from './projection';
import { recordOf, type ImportedNetwork } from './record';
import { ChoiceError, isOpen, Report, Unanswered, type Choice, type Finding } from './report';
import type { Row } from './rows';
import { sizeOf, type Size } from './summary';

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
  /** The first rows of a table, which show what a question is about before any edge can be read. */
  rows: Row[];
  /** The name or number of the column that gave the weights. */
  weightColumn?: string;
  countsContacts?: boolean;
  zeroWeights?: number;
  /** The network before isolated sites and smaller components are left out. */
  whole?: Size;
}

export interface Reading {
  files: FileReading[];
  /** About the sites as a whole. The choices of the first file answer these. */
  findings: Finding[];
  /** Why the files cannot be read at all. */
  refusal?: string;
  /** A choice that could lift the refusal. */
  remedy?: ChoiceKey;
  /** One for each file, once nothing is refused and no question is open. */
  networks?: ImportedNetwork[];
}

const SAMPLE_EDGES = 6;

export function refuseLargeFile(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`${name}: A network file can be ${MAX_FILE_BYTES / 1e6} MB at most.`);
}

interface FileNetwork {
  network: Network;
  lines: Map<string, number>;
  /** For a drawing, whose sites are named by their captions: their ids, in the same order. */
  ids?: string[];
}

/** Fills in `reading` as it goes, so that a refusal still shows how far it came. */
function readFile({ name, bytes }: NetworkFile, reading: FileReading, report: Report): FileNetwork {
  const listing = listFile(name, bytes, report);
  if (listing.from.length === 0 && !report.findings.some(isOpen)) throw new InputError('The file holds no edges.');
  const weights = readWeights(listing, report);
  reading.weightColumn = report.weights?.column;
  reading.zeroWeights = report.weights?.zeros;
  reading.countsContacts = listing.countsContacts;
  const { labels, rank } = orderSites(listing, report);
  reading.sample = listing.lines.slice(0, SAMPLE_EDGES).map((line, edge) => {
    return { line, from: labels[rank[listing.from[edge]]], to: labels[rank[listing.to[edge]]], weight: weights[edge] };
  });
  const sheet = report.findings.find(({ choice }) => choice?.key === 'sheet')?.choice?.chosen;
  const title = name.replace(/(?<=.)\.\w+$/, '') + (sheet ? ` (${sheet})` : '');
  let network = { name: title, labels, ...mergeEdges(listing, weights, rank, report) };
  if (listing.projectOn) network = projectNetwork(network, new Set([...listing.projectOn].map((site) => rank[site])));
  reading.whole = sizeOf(network);
  const ids: string[] = [];
  listing.captions?.forEach((_, site) => (ids[rank[site]] = listing.labels[site]));
  return {
    network,
    lines: new Map(listing.siteLines.map((line, site) => [labels[rank[site]], line])),
    ids: listing.captions && ids,
  };
}

/** A drawing's sites go by their ids if the other file, which is no drawing, knows them only so. */
function matchable({ network, ids }: FileNetwork, other?: FileNetwork): Network {
  if (!ids || !other || other.ids) return network;
  const theirs = new Set(other.network.labels);
  const shared = (labels: string[]): number => labels.filter((label) => theirs.has(label)).length;
  return shared(ids) > shared(network.labels) ? { ...network, labels: ids } : network;
}

/** Reads one network, or an interaction and a competition network. Nothing is left out without a finding. */
export function readNetworks(files: NetworkFile[]): Reading {
  const whole = new Report(files[0].choices);
  const reading: Reading = { files: [], findings: whole.findings };
  let subject = '';
  try {
    const read = files.flatMap((file) => {
      subject = '';
      refuseLargeFile(file.name, file.bytes.length);
      subject = `${file.name}: `;
      const report = new Report(file.choices);
      const { settings, findings } = report;
      const part: FileReading = { name: file.name, settings, findings, sample: [], rows: [] };
      reading.files.push(part);
      try {
        return readFile(file, part, report);
      } catch (error) {
        if (error instanceof Unanswered) return [];
        throw error;
      } finally {
        Object.assign(part, { format: report.format, encoding: report.encoding, rows: report.rows });
      }
    });
    subject = '';
    if (read.length < files.length) return reading;
    const lineOf = (label: string): number | undefined => (files.length > 1 ? undefined : read[0].lines.get(label));
    const networks = connect(
      read.map((each, index) => matchable(each, read[1 - index])),
      lineOf,
      whole,
    );
    if (findingsOf(reading).some(isOpen)) return reading;
    const size = networks[0].labels.length;
    if (size < PARAMETERS.n.min)
      throw new InputError(
        `The network has ${counted(size, 'connected site')}, and needs at least ${PARAMETERS.n.min}.`,
      );
    reading.networks = networks.map((network, index) => ({
      ...network,
      imported: recordOf(reading.files[index], whole.findings),
    }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.refusal = subject + error.message;
    if (error instanceof ChoiceError) reading.remedy = error.key;
  }
  return reading;
}

export function findingsOf({ files, findings }: Reading): Finding[] {
  return [...files.flatMap((file) => file.findings), ...findings];
}
