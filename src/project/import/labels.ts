import { quote } from '../input/number';
import type { Listing } from './listing';
import { examples, type Report } from './report';

export function areNumbers(labels: readonly string[]): boolean {
  return labels.every((label) => /^(0|[1-9]\d{0,14})$/.test(label));
}

/** numpy and spreadsheets write site 3 as 3.0 or 3.000e+00; an accent can be one character or two. */
function plainLabels(labels: string[]): string[] {
  const plainOf = (label: string): string =>
    /\D/.test(label) ? String(Number(label.normalize('NFKC').replace(',', '.'))) : label;
  const isWhole = (label: string): boolean =>
    /^\d+([.,]0+|(\.\d+)?e\+?\d\d?)?$/i.test(label.normalize('NFKC')) && /^\d+$/.test(plainOf(label));
  const plain = labels.every(isWhole) ? labels.map(plainOf) : labels;
  return plain.map(plainName);
}

export function plainName(label: string): string {
  return label.normalize('NFC').replace(/\s+/g, ' ');
}

/** By value if all are numbers, and otherwise by their characters' codes. */
export function sortLabels(distinct: string[]): string[] {
  return areNumbers(distinct) ? Array.from(Float64Array.from(distinct, Number).sort(), String) : distinct.toSorted();
}

function noteGaps(labels: string[], report: Report): void {
  const [first, last] = [Number(labels[0]), Number(labels.at(-1))];
  const absent = last - first + 1 - labels.length;
  if (first > 1 || absent === 0 || absent > labels.length) return;
  const present = new Set(labels);
  const gaps = Array.from({ length: last - first }, (_, offset) => `${first + offset}`).filter(
    (id) => !present.has(id),
  );
  report.note(`Sites are numbered ${first} to ${last}, but no edge names ${examples(gaps, String, ', ')}: left out.`);
}

function noteStrayWords(labels: string[], report: Report): void {
  const words = labels.filter((label) => !/^\d+$/.test(label));
  if (words.length > 0 && 4 * words.length < labels.length) {
    report.note(`Most sites have numbers, but these were taken for sites too: ${examples(words, quote, ', ')}.`);
  }
}

function noteLookalikes(labels: string[], report: Report): void {
  const seen = new Map<string, string>();
  const pairs: string[] = [];
  for (const label of labels) {
    // A full stop between digits is a decimal point.
    const folded = label
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .toLowerCase()
      .replace(/^0+(?=\d)/, '')
      .replace(/(?<!\d)\.|\.(?!\d)/g, '');
    const twin = seen.get(folded);
    if (twin === undefined) seen.set(folded, label);
    else pairs.push(`${quote(twin)} and ${quote(label)}`);
  }
  if (pairs.length > 0) report.note(`Kept as different sites, though named alike: ${examples(pairs, String)}.`);
}

/**
 * Puts the sites in an order that does not depend on the file, so that one network gives the same numbers however it
 * was saved. `rank` takes a site of the listing to its place in `labels`.
 */
export function orderSites(listing: Listing, report: Report): { labels: string[]; rank: Int32Array } {
  const plain = plainLabels(listing.labels);
  const labels = sortLabels([...new Set(plain)]);
  const places = new Map(labels.map((label, place) => [label, place]));
  const rank = Int32Array.from(plain, (label) => places.get(label) ?? 0);
  listing.captions?.forEach((caption, site) => (labels[rank[site]] = plainName(caption)));
  if (!areNumbers(labels)) {
    if (!listing.projectOn) noteStrayWords(labels, report);
    noteLookalikes(labels, report);
  } else if (!listing.captions) noteGaps(labels, report);
  return { labels, rank };
}
