import type { Design } from '../experiment/schema';
import type { Networks } from '../experiment/task';
import { sharedSide } from '../questions/threshold/range-words';
import { FINITE } from '../questions/threshold/survival-words';
import { countText, exactText } from '../wording/rounding';
import { hasBenefitToCost, ratioOf, ratioSentence } from './benefit-to-cost';
import { DEFINITIONS, definitionOf, type ThresholdRow } from './thresholds';
import { findingOf, verdictsOf, type Verdict } from './verdicts';

/** Theory for more rows than this is too slow to work out for one sentence. */
const MOST_JUDGED = 500;

interface Judged {
  row: ThresholdRow;
  verdict: Verdict;
}

function casesText(count: number, all: number): string {
  if (count < all) return `${countText(count)} of ${countText(all)} cases`;
  return all === 2 ? 'both cases' : `all ${countText(all)} cases`;
}

const inCases = (count: number, all: number): string => (all > 1 ? ` in ${casesText(count, all)}` : '');

/** After a sentence that has counted the cases. */
const inEach = (count: number, all: number): string => (all > 1 && count === all ? ' in each' : inCases(count, all));

/** To the farther end of each interval, so that a wide bracket cannot flatter a formula. */
function nearnessText(judged: Judged[], all: number): string {
  const distances = judged.flatMap(({ row, verdict: { value } }) =>
    [row.low, row.high].map((end) => Math.abs(value - (end ?? NaN))),
  );
  const farthest = Math.max(...distances, 1e-8);
  const step = Number(`1e${Number(farthest.toExponential().split('e')[1]) - 1}`);
  const distance = exactText(step * Math.ceil(farthest / step - 1e-6), 2);
  return `within ${distance} of the measured cost${inEach(judged.length, all)}`;
}

function rangeSentences(design: Design, rows: ThresholdRow[], found: ThresholdRow[]): string[] {
  if (rows.length === 1) return [findingOf(rows[0]), hasBenefitToCost(design) ? ratioSentence(ratioOf(rows[0])) : ''];
  const name = DEFINITIONS[definitionOf(design)].label.toLowerCase();
  const { searched } = rows[0];
  const never = rows.filter((row) => !searched && row.converged && ratioOf(row).outcome === 'never').length;
  const losing = never > 0 ? `Cooperators lose at every positive cost${inCases(never, rows.length)}.` : '';
  if (found.length === 0) return [losing || `The ${name} is not enclosed in any case.`];
  const estimates = found.map(({ estimate }) => estimate ?? NaN);
  const [least, most] = [estimates.reduce((a, b) => Math.min(a, b)), estimates.reduce((a, b) => Math.max(a, b))];
  const span = (from: number, to: number): string =>
    [...new Set([from, to].map((value) => exactText(value, searched ? 3 : 2)))].join(' to ');
  const ratios = hasBenefitToCost(design) && least > 0 ? ` (b/c of ${span(1 / most, 1 / least)})` : '';
  const where = `${found.length < rows.length ? 'In' : 'Over'} ${casesText(found.length, rows.length)}`;
  const several = found.filter(({ crossings = [] }) => crossings.length > 1).length;
  return [
    `${where}, the ${name} is at ${searched ? `about ${searched.symbol} =` : 'a cost of about'} ${span(least, most)}${ratios}.`,
    searched?.watched ? sharedSide(searched, found) : '',
    several > 0 ? `There is more than one crossing${inCases(several, rows.length)}, and the lowest is given.` : '',
    losing,
  ];
}

function theorySentences(design: Design, found: ThresholdRow[], all: number, networks?: Networks): string[] {
  if (found.length > MOST_JUDGED) return [];
  const verdicts = found.map((row) => ({ row, each: verdictsOf(design, row, networks) }));
  const judged = (isWanted: (verdict: Verdict) => boolean): Judged[] =>
    verdicts.flatMap(({ row, each }) => each.filter(isWanted).map((verdict) => ({ row, verdict })));
  const [conjecture, fullest] = [judged(({ id }) => id === 'conjecture'), judged(({ isFullest }) => isFullest)];
  const near = conjecture.length > 0 ? `The paper’s conjecture is ${nearnessText(conjecture, all)}.` : '';
  if (fullest.length === 0) return [near];

  const finite = definitionOf(design) === 'fixation' ? 'N' : 'N and μ';
  const theory = `Weak-selection theory at this ${finite}`;
  const agreeing = fullest.filter(({ verdict }) => verdict.position === 'inside').length;
  if (agreeing < fullest.length) {
    const inside = agreeing > 0 ? `, and inside the interval in ${countText(agreeing)}` : '';
    return [near, `${theory} is ${nearnessText(fullest, all)}${inside}. It is exact only as ω → 0.`];
  }
  const explains = conjecture.some(({ verdict }) => verdict.position === 'explained');
  const rest = explains ? `, so finite ${finite} account${finite === 'N' ? 's' : ''} for the rest` : '';
  return [
    near,
    `${theory} agrees with ${all > 1 && agreeing === all ? 'every measurement' : `the measurement${inCases(agreeing, all)}`}${rest}.`,
  ];
}

/** What an experiment's thresholds show, in a few sentences. Empty until one has been measured. */
export function summaryOf(design: Design, rows: ThresholdRow[], networks?: Networks): string {
  if (rows.every(({ outcome }) => outcome === 'pending')) return '';
  const found = rows.filter(({ outcome, converged }) => outcome === 'found' && converged);
  const provisional = rows.length > 1 && rows.some(({ missing }) => missing > 0);
  return [
    ...rangeSentences(design, rows, found),
    ...theorySentences(design, found, rows.length, networks),
    definitionOf(design) === 'survival' ? FINITE : '',
    provisional ? 'This may change: not every point has run.' : '',
  ]
    .filter(Boolean)
    .join(' ');
}
