// What the panels of a followed population say about its runs.
import { sweptParameters, valueLabel } from '../../../engine/analysis/axes';
import { couplesExponents } from '../../../engine/experiment/design';
import { idsIn } from '../../../engine/experiment/parameters';
import type { Point } from '../../../engine/experiment/plan';
import { originOf } from '../../../engine/experiment/provenance';
import type { Design } from '../../../engine/experiment/schema';
import type { EvolveQuestion, EvolveResult } from '../../../engine/questions/evolve/schema';
import { rangeText } from '../../../engine/questions/wording';
import { wholeText } from '../../../engine/wording/rounding';
import { withValues } from '../../model-caption';

export function courseIn({ question }: Design): EvolveQuestion {
  if (question.kind !== 'evolve') throw new Error('This experiment does not follow a population.');
  return question;
}

/** "over the last 200 steps". */
export function windowText(design: Design): string {
  const { steps, measured } = courseIn(design);
  return measured > 1 ? `over the last ${wholeText(measured)} steps` : `after step ${wholeText(steps)}`;
}

/** Names a point by what sets it apart from the others: "*b* = 1.5". Empty if it is the only one. */
export function pointLabeller(design: Design): (point: Point) => string {
  const hasFamilies = couplesExponents(design) && design.families.length > 1;
  const telling = new Set<string>([...sweptParameters(design), ...(hasFamilies ? ['alpha', 'beta'] : [])]);
  return ({ rule, values }) => {
    const labels = idsIn(values).flatMap((id) => (telling.has(id) ? valueLabel(id, values[id] ?? NaN, design) : []));
    return withValues([...(design.rules.length > 1 ? [rule] : []), ...labels].join(', '));
  };
}

export function isSampled(result: EvolveResult): boolean {
  return originOf(result) === 'simulated' && !result.deterministic;
}

/** "20 runs", "deterministic" or "exact". */
export function basisText(result: EvolveResult, runs: number = result.samples): string {
  if (isSampled(result)) return `${wholeText(runs)} runs`;
  return result.deterministic ? 'deterministic' : 'exact';
}

/** For a legend, where no run of them needed chance. */
export function deterministicNote(results: EvolveResult[]): string | undefined {
  return results.length > 0 && results.every(({ deterministic }) => deterministic) ? 'Deterministic' : undefined;
}

/** How many runs the results rest on. `sentence` takes "20 to 40 runs", if any are sampled. */
export function runsNote(
  results: EvolveResult[],
  sentence: (runs: string) => string,
  runsOf: (result: EvolveResult) => number = ({ samples }) => samples,
): string {
  const sampled = results.filter(isSampled).map(runsOf);
  const once = results.filter(({ deterministic }) => deterministic).length;
  const which = once === results.length ? 'The' : `At ${wholeText(once)} of ${wholeText(results.length)} points the`;
  return sentences(
    sampled.length > 0 && sentence(`${rangeText(sampled, wholeText)} runs`),
    once > 0 && `${which} dynamics are deterministic: one run, with no error.`,
  );
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
