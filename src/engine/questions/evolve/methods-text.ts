import { startText } from '../../course/start-words';
import { ensembleSize } from '../../ensemble/members';
import type { Design, Method } from '../../experiment/schema';
import { strategyNames } from '../../games';
import { wholeText, valueText } from '../../wording/rounding';
import type { Asking } from '../question';
import { errorsText, rangeText } from '../wording';
import type { EvolveQuestion, EvolveResult } from './schema';

type Asked = Asking<EvolveQuestion, Method['kind']> & Pick<Design, 'game' | 'structure'>;

/** "At 3 of 8 points …". None if it holds for no result. */
function where(results: EvolveResult[], holds: (result: EvolveResult) => boolean, what: string): string[] {
  const count = results.filter(holds).length;
  if (count === 0) return [];
  if (count === results.length) return [`${what[0].toUpperCase()}${what.slice(1)}.`];
  return [`At ${wholeText(count)} of ${wholeText(results.length)} points ${what}.`];
}

export function endedAlike({ shareErrors, samples }: EvolveResult): boolean {
  return samples > 1 && shareErrors.every((error) => error === 0);
}

function samplingSentences(asked: Asked, results: EvolveResult[]): string[] {
  const random = results.filter(({ deterministic }) => !deterministic);
  const once = where(results, (result) => result.deterministic, 'the run was deterministic, and was made once');
  if (random.length === 0) return once;
  const { method } = asked;
  const runs = rangeText(
    random.map(({ samples }) => samples),
    wholeText,
  );
  const networks = ensembleSize(asked) ? ', each on a network of its own,' : '';
  const errors = random.flatMap(({ shareErrors }) => shareErrors.filter((error) => error > 0));
  return [
    `We made ${runs} independent runs a point${networks} and took standard errors from their scatter, widened by Student’s factor for a 95% interval.`,
    ...(method.kind === 'precision'
      ? [
          `Runs were added until each error was at most ${valueText(method.standardError)}. Where a strategy came close to extinction, the error also allows for outcomes too rare to be seen.`,
        ]
      : []),
    ...(errors.length > 0 ? [errorsText(errors)] : []),
    ...where(results, endedAlike, 'all runs ended alike, which leaves no scatter'),
    ...once,
  ];
}

export function methodsText(asked: Asked, results: EvolveResult[]): string {
  const { start, steps, measured } = asked.question;
  const window = measured > 1 ? `averaged over the ends of the last ${wholeText(measured)}` : 'taken after the last';
  return [
    `The population started from ${startText(start, strategyNames(asked.game))}, and was followed for ${wholeText(steps)} ${steps > 1 ? 'steps' : 'step'}.`,
    `The share of each strategy was ${window}, and a strategy counted as extinct if it was absent at the end.`,
    ...(asked.method.kind === 'exact'
      ? ['Expected values were computed from the full Markov chain, without sampling.']
      : samplingSentences(asked, results)),
    ...where(results, ({ flags }) => flags.includes('drifting'), 'the shares were still drifting in that window'),
  ].join(' ');
}
