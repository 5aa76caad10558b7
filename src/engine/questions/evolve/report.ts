import { COURSE, usualMeasured } from '../../course/settings';
import { startCode } from '../../course/start-words';
import { originOf } from '../../experiment/provenance';
import { strategyNames } from '../../games';
import { wilsonInterval } from '../../math/statistics';
import { wholeText, exactText, intervalText } from '../../wording/rounding';
import type { QuestionCommand, ResultColumn, ResultTable } from '../question';
import { measuredText, printedWithError, subscripted } from '../wording';
import type { EvolveQuestion, EvolveResult } from './schema';

type Column = ResultColumn<EvolveQuestion, EvolveResult>;

const isCertain = (result: EvolveResult): boolean => result.deterministic || originOf(result) === 'exact';

/** The 95% interval of the chance that a strategy dies out. */
export function extinctInterval(result: EvolveResult, strategy: number): [low: number, high: number] {
  const part = result.extinct[strategy];
  return isCertain(result) ? [part, part] : wilsonInterval(part, result.samples);
}

export const columns: Column[] = [
  {
    name: 'start',
    about: 'How each run began, as the command line’s --start takes it.',
    value: (_result, { question, design }) => startCode(question.start, strategyNames(design.game)),
  },
  { name: 'run_steps', about: 'Steps in each run. One step is N trials.', value: (_, { question }) => question.steps },
  {
    name: 'run_measured_steps',
    about: 'The last steps of each run, over which shares are averaged.',
    value: (_result, { question }) => question.measured,
  },
  { name: 'runs', about: 'Independent runs; 0 for an exact result.', value: (result) => result?.samples },
  {
    name: 'frozen_runs',
    about: 'Those that ended early, as nothing could change any more.',
    value: (result) => result?.frozen,
  },
  {
    name: 'deterministic',
    about: 'TRUE if chance plays no part, so that one run was made.',
    value: (result) => result?.deterministic,
  },
];

export function strategyColumns(name: string): Column[] {
  const column = (prefix: string, about: string, read: (result: EvolveResult, at: number) => number): Column => ({
    name: `${prefix}_${name}`,
    about,
    value(result, { design }) {
      const strategy = strategyNames(design.game).indexOf(name);
      return result && strategy >= 0 ? read(result, strategy) : undefined;
    },
  });
  return [
    column('share', `The share of strategy ${name} over the measured steps.`, ({ shares }, at) => shares[at]),
    column(
      'error',
      'Its standard error; 0 if it is exact or deterministic, or if all runs ended alike.',
      ({ shareErrors }, at) => shareErrors[at],
    ),
    column('extinct', 'The part of the runs that ended without it.', ({ extinct }, at) => extinct[at]),
    column('low_extinct', 'The 95% interval of that (Wilson’s).', (result, at) => extinctInterval(result, at)[0]),
    column('high_extinct', 'Its upper end.', (result, at) => extinctInterval(result, at)[1]),
    column(
      'drift',
      'Its share in the second half of the measured steps, less that in the first.',
      ({ drifts }, at) => drifts[at],
    ),
  ];
}

/** A share without scatter says why it has none, and is not printed as "± 0". */
function withoutScatter(result: EvolveResult, strategy: number, digits?: number): string | undefined {
  if (originOf(result) === 'exact' || result.shareErrors[strategy] > 0) return undefined;
  const reason = result.deterministic ? 'deterministic' : `all ${wholeText(result.samples)} runs`;
  return `${Number(exactText(result.shares[strategy], digits))} (${reason})`;
}

export function shareText(result: EvolveResult, strategy: number): string {
  return (
    withoutScatter(result, strategy) ?? measuredText(result, result.shares[strategy], result.shareErrors[strategy])
  );
}

export function extinctText(result: EvolveResult, strategy: number): string {
  const { extinct, samples, deterministic } = result;
  if (deterministic) return extinct[strategy] ? 'yes' : 'no';
  if (originOf(result) === 'exact') return exactText(extinct[strategy]);
  return `${wholeText(Math.round(extinct[strategy] * samples))} of ${wholeText(samples)}`;
}

export const table: ResultTable<EvolveQuestion, EvolveResult> = {
  title: 'Shares at the end',
  caption(exact, { question: { steps, measured } }) {
    const when =
      measured > 1
        ? `over the last ${wholeText(measured)} of ${wholeText(steps)} steps`
        : `after step ${wholeText(steps)}`;
    return `share of each strategy ${when}${exact ? ', and the chance that' : ' ± one standard error, and the runs in which'} it died out.`;
  },
  columns(_exact, { game }) {
    const names = strategyNames(game);
    return [
      ...names.map((name, at) => ({ title: subscripted('x', name), text: (one: EvolveResult) => shareText(one, at) })),
      ...names.map((name, at) => ({ title: `${name} died out`, text: (one: EvolveResult) => extinctText(one, at) })),
    ];
  },
};

export const command: QuestionCommand<EvolveQuestion, EvolveResult> = {
  summary: 'follow the population from a start, and give who is left',
  numbers: { steps: COURSE.steps, measured: { ...COURSE.measured, initial: NaN, usually: 'a fifth of the steps' } },
  question: ({ steps, measured }) => ({
    kind: 'evolve',
    start: { kind: 'random' },
    steps,
    measured: measured || usualMeasured(steps),
  }),
  fields: (result, { steps, measured, start }, game) => ({
    mean: result.shares[0],
    standardError: result.shareErrors[0],
    extinctIntervals: result.extinct.map((_, strategy) => extinctInterval(result, strategy)),
    start: startCode(start, strategyNames(game)),
    steps,
    measured,
    series: undefined,
    correlation: undefined,
    snapshots: undefined,
  }),
  lines: (result, _question, game) =>
    strategyNames(game).map((name, at) => {
      const share =
        withoutScatter(result, at, 10) ?? printedWithError(result, result.shares[at], result.shareErrors[at]);
      const interval = isCertain(result) ? '' : ` runs (95% interval ${intervalText(...extinctInterval(result, at))})`;
      return `Share of ${name}: ${share}. Died out: ${extinctText(result, at)}${interval}`;
    }),
};
