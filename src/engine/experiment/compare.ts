import { hasBand, parametersOf } from './design';
import { costsOf, curvesOf } from './plan';
import type { Design } from './schema';

/** Text that is equal for equal settings, in whatever order their fields were written. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** What a result depends on that its key does not say. */
function foundation({ structure, game, question, method, seed }: Design): string {
  const asked = question.kind === 'threshold' ? question.definition : question.kind;
  return canonical([structure, game, question.kind, asked, method.kind === 'precision' ? method.kind : method, seed]);
}

/** Each of these asks for more work as it falls. */
function goals({ question, method }: Design): number[] {
  const band = hasBand({ question }) ? 0 : 1;
  if (method.kind !== 'precision') return [band];
  if (question.kind === 'threshold') return [question.width, -method.maxTrials];
  const rare = question.kind === 'abundance' ? (method.rareStandardError ?? Infinity) : Infinity;
  return [band, method.standardError, Math.min(method.standardError, rare), -method.maxTrials];
}

function hasEveryPointOf(whole: Design, part: Design): boolean {
  const keys = new Set(Array.from(curvesOf(whole), ({ key }) => key));
  const hasCost = parametersOf(part).includes('cost');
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
  if (foundation(old) !== foundation(next)) return 'changes';
  const [before, after] = [goals(old), goals(next)];
  if (after.some((goal, index) => goal > before[index])) return 'changes';
  const sweep = ({ rules, families, values, extraCosts }: Design): string =>
    canonical([rules, families, values, extraCosts]);
  const untouched = sweep(old) === sweep(next);
  if (!untouched && !hasEveryPointOf(next, old)) return 'changes';
  const tighter = after.some((goal, index) => goal < before[index]);
  return !tighter && (untouched || hasEveryPointOf(old, next)) ? 'same' : 'extends';
}
