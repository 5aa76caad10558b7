// What the runs from a start found, in a few sentences.
import type { Design } from '../../engine/experiment/schema';
import { strategyNames } from '../../engine/games';
import { sum } from '../../engine/math/statistics';
import type { EvolveQuestion, EvolveResult } from '../../engine/questions/evolve/schema';
import { listText } from '../../engine/wording/list';
import { countText, exactText, withError } from '../../engine/wording/rounding';
import { literal } from '../../project/export/markup';
import { capitalised, counted } from '../wording';

/** An exact chance this near 0 or 1 is told as that. */
const SLIGHT = 1e-9;
const short = (value: number): string => (value < SLIGHT ? '0' : String(Number(value.toPrecision(3))));

/** Rounding must not turn a few survivors into none. */
const plainShare = (share: number): string =>
  short(share) === '1' && share < 1 - SLIGHT ? exactText(share, 7) : short(share);

function windowText({ steps, measured }: EvolveQuestion): string {
  return measured > 1
    ? `over the last ${countText(measured)} of ${countText(steps)} steps`
    : `after step ${countText(steps)}`;
}

function runsText(runs: number, all: number): string {
  return `${runs < all ? `${countText(runs)} of` : 'all'} ${countText(all)} runs`;
}

function lossText({ method, deterministic, extinct, samples }: EvolveResult, names: string[]): string {
  const losses = names.flatMap((name, at) => {
    if (extinct[at] < SLIGHT) return [];
    if (method === 'exact') return `${name} dies out with chance ${plainShare(extinct[at])}`;
    const runs = Math.round(extinct[at] * samples);
    if (deterministic) return `${name} died out`;
    return `${name} died out in ${runsText(runs, samples)}`;
  });
  if (losses.length > 0) return `${listText(losses)}.`;
  if (method === 'exact') return 'No strategy has died out by then.';
  return deterministic ? 'No strategy died out.' : `No strategy died out in any of ${countText(samples)} runs.`;
}

function pointText(result: EvolveResult, question: EvolveQuestion, names: string[]): string[] {
  const { method, deterministic, shares, shareErrors, samples } = result;
  const isSampled = method !== 'exact' && !deterministic;
  const left = names.filter((_, at) => result.extinct[at] < 1);
  if (isSampled && left.length === 1 && shares.includes(1))
    return [`All ${countText(samples)} runs ended alike: ${windowText(question)}, only ${left[0]} was left.`];
  const each = names.map(
    (name, at) =>
      `${shareErrors[at] > 0 ? withError(shares[at], shareErrors[at]) : plainShare(shares[at])} for ${name}`,
  );
  const origin =
    method === 'exact'
      ? 'Solved exactly.'
      : deterministic
        ? 'The run is deterministic, so it was made once and has no error bar.'
        : shareErrors.every((error) => error === 0) && `All ${countText(samples)} runs gave the same shares.`;
  const noun = method === 'exact' ? 'expected shares are' : 'shares were';
  return [
    `${capitalised(windowText(question))}, the ${noun} ${listText(each)}.`,
    lossText(result, names),
    origin || '',
  ];
}

function sweepText(results: EvolveResult[], question: EvolveQuestion, names: string[]): string[] {
  const isExact = results[0].method === 'exact';
  const ranges = names.slice(0, names.length > 2 ? undefined : 1).map((name, at) => {
    const shares = results.map((result) => result.shares[at]).sort((a, b) => a - b);
    const ends = new Set([shares[0], shares[shares.length - 1]].map(plainShare));
    return `${[...ends].join(' to ')} for ${name}`;
  });
  const single = results.filter(({ deterministic }) => deterministic).length;
  const losses = names.flatMap((name, at) => {
    const parts = results.map(({ extinct }) => extinct[at]).filter((part) => part >= SLIGHT);
    if (parts.length === 0) return [];
    if (isExact)
      return `${name} dies out with a chance of up to ${plainShare(parts.reduce((a, b) => Math.max(a, b)))}.`;
    if (single === results.length) return `${name} died out in ${counted(parts.length, 'case')}.`;
    const lost = Math.round(sum(results.map(({ extinct, samples }) => extinct[at] * samples)));
    const all = sum(results.map(({ samples }) => samples));
    const always = parts.filter((part) => part === 1).length;
    const cases = always > 0 && lost < all ? `, among them every run of ${counted(always, 'case')}` : '';
    return `${name} died out in ${runsText(lost, all)}${cases}.`;
  });
  const noun = isExact ? 'exact share' : 'share';
  const runs = single === results.length ? 'Each case is' : `${counted(single, 'case')} ${single > 1 ? 'are' : 'is'}`;
  return [
    `Across ${counted(results.length, 'case')}, the ${noun} ${windowText(question)} was about ${listText(ranges)}.`,
    ...(losses.length > 0 ? losses : ['No strategy died out in any.']),
    single > 0 ? `${runs} deterministic: one run, with no error bar.` : '',
  ];
}

/** In the markup of labels. There is at least one result. */
export function courseFinding(question: EvolveQuestion, game: Design['game'], results: EvolveResult[]): string {
  const names = strategyNames(game).map(literal);
  const sentences = results.length === 1 ? pointText(results[0], question, names) : sweepText(results, question, names);
  return sentences.filter(Boolean).join(' ');
}
