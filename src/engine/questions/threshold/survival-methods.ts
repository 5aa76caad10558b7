import { startText } from '../../course/start-words';
import { ensembleSize } from '../../ensemble/members';
import type { Design } from '../../experiment/schema';
import { strategyNames } from '../../games';
import { countText, valueText } from '../../wording/rounding';
import type { Asking } from '../question';
import { rangeText } from '../wording';
import { SCANNED } from './range';
import { searchedIn } from './range-words';
import type { ThresholdQuestion, ThresholdResult } from './schema';
import { scanSentences, searchesThat } from './sought';
import { FINITE } from './survival-words';

type Asked = Asking<ThresholdQuestion, 'precision' | 'exact'> & Pick<Design, 'game' | 'structure'>;

function samplingSentences(asked: Asked, results: ThresholdResult[]): string[] {
  const random = results.filter(({ deterministic }) => !deterministic);
  const width = valueText(asked.question.width);
  const bisected = searchesThat(
    results.length - random.length,
    results.length,
    `met only deterministic runs, so that survival changes in one step; bisection was to enclose it within ${width}`,
  );
  if (random.length === 0) return bisected;
  const runs = rangeText(
    random.map(({ samples = 0 }) => samples),
    countText,
  );
  const narrowing = [
    `Runs were added in rounds around the current estimate, aiming at a 95% interval at most ${width} wide.`,
    'The interval holds the values that a likelihood ratio test did not rule out, assuming only that the chance of extinction is monotonic; the test was calibrated by simulating the whole search. The estimate is the middle of the interval.',
  ];
  return [
    `A search made ${runs} independent runs${ensembleSize(asked) ? ', each on a network of its own' : ''}.`,
    ...(random.some(({ outcome }) => outcome === 'found') ? narrowing : []),
    ...bisected,
  ];
}

export function survivalMethodsText(asked: Asked, results: ThresholdResult[]): string {
  const [searched, isExact] = [searchedIn(asked)!, asked.method.kind === 'exact'];
  const unresolved = results.filter(({ outcome }) => outcome === 'unresolved').length;
  return [
    `We sought the survival threshold, ${searched.meaning}.`,
    `Each run started from ${startText(asked.question.survival!.start, strategyNames(asked.game))}, and had no mutation.`,
    ...scanSentences(searched, isExact ? SCANNED.exact : SCANNED.simulated, results),
    ...(isExact
      ? ['The chance of extinction was computed from the full Markov chain, without sampling.']
      : samplingSentences(asked, results)),
    ...searchesThat(unresolved, results.length, 'ended without enclosing a threshold'),
    FINITE,
  ].join(' ');
}
