import { essenceOf } from '../games';
import { questionOf, subjectOf } from '../questions';
import { hasBand, sweepsCost } from './design';
import { foundationOf, sweepOf } from './foundation';
import { costsOf, curvesOf } from './plan';
import { playIn } from './play';
import type { Design } from './schema';

/** Text that is equal for equal settings, in whatever order their fields were written. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** The foundation, less the goals of precision and the way that results are read. */
function measurement(design: Design): string {
  const { question, method } = design;
  return canonical({
    ...foundationOf(design),
    ...playIn(design),
    game: essenceOf(design.game),
    question: [question.kind, subjectOf(question)],
    method: method.kind === 'precision' ? method.kind : method,
  });
}

function precisionGoals({ question, method }: Design): number[] {
  if (method.kind !== 'precision') return [];
  return [...questionOf(question).precision.goals({ question, method }), -method.maxTrials];
}

/** Each of these asks for more work as it falls. */
function goals(design: Design): number[] {
  return [hasBand(design) ? 0 : 1, ...precisionGoals(design)];
}

/** Whether two designs ask the same of each point that they share, so that a checkpoint of one serves the other. */
export function asksTheSame(first: Design, second: Design): boolean {
  const text = (design: Design): string => canonical([measurement(design), precisionGoals(design)]);
  return text(first) === text(second);
}

/** Whether a result of the old design still counts in the next, if that has its point. */
export function sharesResults(old: Design, next: Design): boolean {
  if (measurement(old) !== measurement(next)) return false;
  const before = precisionGoals(old);
  return precisionGoals(next).every((goal, index) => goal <= before[index]);
}

function hasEveryPointOf(whole: Design, part: Design): boolean {
  const keys = new Set(Array.from(curvesOf(whole), ({ key }) => key));
  const hasCost = sweepsCost(part);
  for (const { key, values } of curvesOf(part)) {
    if (!keys.has(key)) return false;
    if (!hasCost) continue;
    const costs = new Set(costsOf(whole, values));
    if (!costsOf(part, values).every((cost) => costs.has(cost))) return false;
  }
  return true;
}

/**
 * What an edit means for the results so far. `same`: it asks for the same work. `extends`: it asks for more points or
 * more precision, and every result still counts. `changes`: some result would be dropped, or is not what the new design
 * gives; a looser error bar is such a change.
 */
export function compareDesigns(old: Design, next: Design): 'same' | 'extends' | 'changes' {
  if (measurement(old) !== measurement(next)) return 'changes';
  const [before, after] = [goals(old), goals(next)];
  if (after.some((goal, index) => goal > before[index])) return 'changes';
  const untouched = canonical(sweepOf(old)) === canonical(sweepOf(next));
  if (!untouched && !hasEveryPointOf(next, old)) return 'changes';
  const tighter = after.some((goal, index) => goal < before[index]);
  return !tighter && (untouched || hasEveryPointOf(old, next)) ? 'same' : 'extends';
}
