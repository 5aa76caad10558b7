// How a search of a range is put into words, wherever it is shown.
import { parameterIn } from '../../experiment/labels';
import { isGameParameter, parameterOf } from '../../experiment/parameters';
import type { Design } from '../../experiment/schema';
import { isWritten, strategyNames } from '../../games';
import { listText } from '../../wording/list';
import { exactText, valueText } from '../../wording/rounding';
import { rangeOf, type Range } from './range';
import type { ThresholdResult } from './schema';
import { STEP, stepsText, survivalCondition, type Watched } from './survival-words';

export interface Searched extends Range {
  symbol: string;
  /** "Interaction exponent", or a game parameter's own label. */
  label: string;
  /** "Cooperation", or the name of the first strategy. */
  winner: string;
  /** "the value of b at which …" */
  meaning: string;
  /** For a survival threshold. */
  watched?: Watched;
}

export function searchedIn(
  design: Pick<Design, 'question' | 'game'> & Partial<Pick<Design, 'structure'>>,
): Searched | undefined {
  const { question, game, structure } = design;
  const range = rangeOf(question);
  if (!range || question.kind !== 'threshold') return undefined;
  const { symbol, label } = structure ? parameterIn({ game, structure }, range.id) : parameterOf(range.id);
  const names = strategyNames(game);
  if (question.survival) {
    const watched = { ...question.survival, name: names[question.survival.strategy] ?? 'a strategy' };
    const meaning = `the value of ${symbol} at which ${survivalCondition(watched)}`;
    return { ...range, symbol, label, winner: watched.name, meaning, watched };
  }
  const [first, second] = isWritten(game) ? names : ['cooperator', 'defector'];
  const share = `the abundance of ${isWritten(game) ? first : 'cooperators'} is 1/${names.length}`;
  const condition =
    question.definition === 'fixation'
      ? `a lone ${first} and a lone ${second} are equally likely to take over${names.length > 2 ? ' from each other' : ''}`
      : `${share}${names.length > 2 ? ', as without selection' : ''}`;
  const meaning = `the value of ${symbol} at which ${condition}`;
  return { ...range, symbol, label, winner: isWritten(game) ? first : 'Cooperation', meaning };
}

/** As `--vary` takes it, and as its CSV column is called. */
export function searchedName({ id }: Pick<Range, 'id'>): string {
  return isGameParameter(id) ? id.replace('.', '_') : id.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

/** "b from 1 to 2". */
export function spanText({ symbol, from, to }: Searched): string {
  return `${symbol} from ${valueText(from)} to ${valueText(to)}`;
}

/** "b_th", or "critical σ_a" for a symbol that has a subscript already. */
export function criticalSymbol({ symbol }: Searched): string {
  return /^[^_]$/u.test(symbol) ? `${symbol}_th` : `Critical ${symbol}`;
}

type Seen = Pick<ThresholdResult, 'crossings' | 'undecided' | 'deterministic'>;
export type Missed = Exclude<ThresholdResult['outcome'], 'found'>;

export function missedBriefly({ symbol, watched }: Searched, outcome: Missed): string {
  if (watched && (outcome === 'below' || outcome === 'above'))
    return `none: ${outcome === 'above' ? 'survives' : 'dies out'} at each ${symbol} that could be decided`;
  return {
    below: `none: not favoured at any ${symbol} tried`,
    above: `none: favoured at each ${symbol} that could be decided`,
    flat: `none: no one ${symbol} divides the range`,
    unresolved: 'not found: the search stopped early',
  }[outcome];
}

export function missedText(searched: Searched, outcome: Missed, { crossings = [], undecided = [] }: Seen): string {
  const { symbol, winner, watched } = searched;
  const none = `No threshold was seen for ${spanText(searched)}`;
  const other = undecided.length > 0 ? ' other' : '';
  if (watched && (outcome === 'below' || outcome === 'above')) {
    const fate = outcome === 'above' ? 'survives for' : 'dies out within';
    return `${none}: ${winner} ${fate} ${stepsText(watched)} in most runs at every${other} value tried.`;
  }
  if (watched && outcome === 'flat' && crossings.length === 0)
    return `${none}: ${winner} dies out in about half of the runs at every value tried.`;
  return {
    below: `${none}: ${winner.replace('Cooperation', 'cooperation')} loses at every${other} value tried.`,
    above: `${none}: ${winner.replace('Cooperation', 'cooperation')} is favoured at every${other} value tried.`,
    flat: crossings.length
      ? `No one value of ${symbol} is the threshold: no side could be told over a stretch ${between(crossings[0])}.`
      : `${none}: no strategy was measurably favoured at any value tried.`,
    unresolved: `The search stopped before it had a value of ${symbol} on each side of a threshold.`,
  }[outcome];
}

/** "C is favoured below". */
export function favouredText({ winner, watched }: Searched, { crossings }: Seen): string {
  const side = crossings?.[0]?.direction === 'rising' ? 'above' : 'below';
  return `${winner} ${watched ? 'survives' : 'is favoured'} ${(crossings?.length ?? 0) > 1 ? 'just ' : ''}${side}`;
}

/** A sentence for many thresholds that were found. Empty if some are one of several crossings. */
export function sharedSide(searched: Searched, found: Seen[]): string {
  const directions = new Set(found.map(({ crossings }) => crossings?.[0]?.direction));
  if (directions.size > 1) return `The ${searched.watched ? 'surviving' : 'favoured'} side differs between points.`;
  const isPlain = found.length > 0 && found.every(({ crossings = [] }) => crossings.length <= 1);
  return isPlain ? `${favouredText(searched, found[0])} the threshold.` : '';
}

function between({ low, high }: { low: number; high: number }): string {
  const digits = Math.max(3, String(Math.round(Math.max(-low, high) / (high - low))).length + 1);
  return `between ${exactText(low, digits)} and ${exactText(high, digits)}`;
}

/** What else the search saw. Each is a sentence. */
export function cautions({ symbol }: Searched, outcome: string, seen: Seen): string[] {
  const { crossings = [], undecided = [], deterministic } = seen;
  const others = listText(crossings.slice(1).map(between));
  const values = listText(undecided.map((value) => exactText(value, 4)));
  return [
    ...(deterministic && outcome === 'found' ? [STEP] : []),
    ...(crossings.length > 1
      ? [
          `There is more than one crossing: this is the lowest, and the side changes again ${others}. Search a narrower range for each.`,
        ]
      : []),
    ...(undecided.length > 0 && outcome !== 'flat' && outcome !== 'unresolved'
      ? [`No side could be told at ${symbol} = ${values}.`]
      : []),
  ];
}
