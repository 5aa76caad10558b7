import { FLAGS } from '../experiment/provenance';
import type { Design } from '../experiment/schema';
import type { Networks } from '../experiment/task';
import {
  cautions,
  favouredText,
  missedBriefly,
  missedText,
  type Missed,
  type Searched,
} from '../questions/threshold/range-words';
import { PREDICTIONS, predictionAt, predictionLabel, type PredictionId } from './predictions';
import type { Definition, ThresholdRow } from './thresholds';

/** How one predicted threshold stands to the measured one. */
export interface Verdict {
  id: PredictionId;
  label: string;
  value: number;
  /** It is the formula that assumes least: weak selection, at the model's own N and μ. */
  isFullest: boolean;
  /**
   * `explained`: outside, but the fullest formula is inside, so the limit that this one takes accounts for the miss.
   * `undecided`: nothing is measured yet, the run did not converge, or the bracket is open on that side.
   */
  position: 'inside' | 'explained' | 'outside' | 'undecided';
  /** From the nearer end of the interval to the prediction: above 0 if theory is too high, 0 if it does not miss. */
  miss: number;
  /** For a table cell: "inside", "outside, 0.012 too high". */
  short: string;
  sentence: string;
}

/** From the formula that assumes most. Each is one for the threshold that it is judged against. */
const JUDGED: Record<Definition, PredictionId[]> = {
  crossing: ['conjecture', 'finiteSize', 'coalescence', 'weakSelection'],
  calibrated: ['conjecture', 'weakSelection'],
  // Without mutation, weak selection is the finite-size or coalescence value again.
  fixation: ['conjecture', 'finiteSize', 'coalescence'],
  survival: [],
};
const EXACT_ACCURACY = 1e-8;

function decimal(value: number, places: number): string {
  return String(Number(value.toFixed(places))).replace('-', '−');
}

/** Enough decimal places to show two digits of the interval's width. */
function placesFor({ low, high, interval }: ThresholdRow): number {
  if (interval === 'exact') return 6;
  let places = 4;
  for (let width = (high ?? 1) - (low ?? 0); width < 0.001 && places < 10; width *= 10) places++;
  return places;
}

const isMissed = (outcome: ThresholdRow['outcome']): outcome is Missed =>
  !['found', 'open', 'pending'].includes(outcome);

/** The measured threshold in a few words: "0.195 to 0.205", "above 0.3 (open)". */
export function intervalText(row: ThresholdRow): string {
  const [low, high] = [row.low, row.high].map((value) => (value === null ? undefined : decimal(value, placesFor(row))));
  if (row.flags.includes('networks-differ')) return 'none: the networks differ';
  if (row.searched && isMissed(row.outcome)) return missedBriefly(row.searched, row.outcome);
  switch (row.outcome) {
    case 'pending':
      return 'not measured yet';
    case 'below':
      return 'none: cooperators lose at every cost';
    case 'above':
      return 'none: cooperators win at every cost';
    case 'flat':
      return 'none: cost has no measurable effect';
    case 'unresolved':
      return 'not found: the search stopped early';
    case 'open':
      return low ? `above ${low} (open)` : high ? `below ${high} (open)` : 'open on both sides';
    case 'found':
      return row.interval === 'exact' ? `${low} (exact)` : low === high ? `${low}` : `${low} to ${high}`;
  }
}

function rangeFinding(row: ThresholdRow, searched: Searched, low: string, high: string): string {
  const where =
    row.interval === 'exact'
      ? `${searched.symbol} = ${low}, exactly`
      : `a value of ${searched.symbol} that lies between ${low} and ${high}${row.deterministic ? '' : ', with 95% confidence'}`;
  const main = isMissed(row.outcome)
    ? missedText(searched, row.outcome, row)
    : `${favouredText(searched, row)} ${where}.`;
  return [main, ...cautions(searched, row.outcome, row)].join(' ');
}

/** What a row says, and what to do if it says too little. */
export function findingOf(row: ThresholdRow): string {
  if (row.flags.includes('networks-differ')) return FLAGS['networks-differ'];
  const [low, high] = [row.low, row.high].map((value) => decimal(value ?? 0, placesFor(row)));
  const wins = row.definition === 'calibrated' ? 'Cooperators do better than the reference' : 'Cooperation is favoured';
  const findings: Record<ThresholdRow['outcome'], string> = {
    pending: 'Run the experiment to measure this threshold.',
    below: `${row.definition === 'calibrated' ? 'Cooperators never do better than the reference' : 'Cooperation is never favoured'}, whatever the cost between 0 and 1.`,
    above: `${wins} at every cost between 0 and 1.`,
    flat: 'Cost has no effect that could be measured. Try stronger selection.',
    unresolved:
      'The search stopped before it had a cost on each side of the threshold. Its warning says what to change.',
    open:
      row.low !== null
        ? `${wins} up to a cost of ${low} at least. Add higher costs to close the bracket.`
        : row.high !== null
          ? `The threshold is below ${high}. Add lower costs to close the bracket.`
          : 'The costs tried do not enclose the threshold. Widen their range, or ask for smaller error bars.',
    found: {
      bracket: `${wins} up to a cost of ${low}, and no longer from ${high} on.`,
      confidence:
        row.low === row.high
          ? `${wins} only below a cost of ${low}.`
          : `${wins} below a cost that lies between ${low} and ${high}, with 95% confidence.`,
      exact: `${wins} below a cost of exactly ${low}.`,
    }[row.interval],
  };
  const provisional = row.missing > 0 && row.outcome !== 'pending' ? ' This may change: not every point has run.' : '';
  const finding =
    row.searched && row.outcome !== 'pending' ? rangeFinding(row, row.searched, low, high) : findings[row.outcome];
  return finding + provisional + (row.converged ? '' : ' Not converged: do not rely on it.');
}

function judge(row: ThresholdRow, value: number): Pick<Verdict, 'position' | 'miss'> {
  if (['pending', 'flat', 'unresolved'].includes(row.outcome) || !row.converged)
    return { position: 'undecided', miss: 0 };
  const low = row.outcome === 'above' ? 1 : (row.low ?? -Infinity);
  const high = row.outcome === 'below' ? 0 : (row.high ?? Infinity);
  const miss = value > high ? value - high : value < low ? value - low : 0;
  if (Math.abs(miss) > EXACT_ACCURACY) return { position: 'outside', miss };
  return { position: row.outcome === 'open' ? 'undecided' : 'inside', miss: 0 };
}

function isFullest(id: PredictionId, { definition }: ThresholdRow): boolean {
  return definition === 'fixation' ? id !== 'conjecture' : id === 'weakSelection';
}

function verdictOf(id: PredictionId, label: string, value: number, row: ThresholdRow, fullestAgrees: boolean): Verdict {
  const { position: plain, miss } = judge(row, value);
  const position = plain === 'outside' && fullestAgrees ? 'explained' : plain;
  const amount = `${Number(Math.abs(miss).toPrecision(2))} too ${miss > 0 ? 'high' : 'low'}`;
  const finite = id !== 'conjecture' ? 'μ' : row.definition === 'fixation' ? 'N' : 'N and μ';
  const ending = {
    inside: 'which agrees with the measurement.',
    explained: `which is ${amount}, as expected at finite ${finite}.`,
    outside: `which is outside what was measured: ${amount}. It assumes ${PREDICTIONS[id].assumes}.`,
    undecided: 'which these results can neither confirm nor rule out.',
  }[position];
  const short = {
    inside: 'inside',
    explained: `${amount}: finite ${finite}`,
    outside: `outside, ${amount}`,
    undecided: 'undecided',
  }[position];
  const sentence = `${label} gives ${decimal(value, placesFor(row))}, ${ending}`;
  return { id, label, value, isFullest: isFullest(id, row), position, miss, short, sentence };
}

/** One verdict for each formula that holds for the row's model and predicts the row's kind of threshold. */
export function verdictsOf(design: Design, row: ThresholdRow, networks?: Networks): Verdict[] {
  const predicted = JUDGED[row.definition].flatMap((id) => {
    const value = predictionAt(id, design, row, networks);
    return value === undefined ? [] : { id, value };
  });
  const agrees = predicted.some(({ id, value }) => isFullest(id, row) && judge(row, value).position === 'inside');
  return predicted.map(({ id, value }) => verdictOf(id, predictionLabel(id, design), value, row, agrees));
}
