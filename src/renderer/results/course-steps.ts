// The experiments that follow from runs from a start. Each is undefined where it would not help.
import { pointAxes } from '../../engine/analysis/axes';
import { COURSE } from '../../engine/course/settings';
import { precisionMethod, withDefaultValues } from '../../engine/experiment/design';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Result } from '../../engine/experiment/result';
import type { Design } from '../../engine/experiment/schema';
import { SETTINGS } from '../../engine/experiment/settings';
import type { Networks } from '../../engine/experiment/task';
import { designProblems } from '../../engine/experiment/validate';
import { strategyNames } from '../../engine/games';
import type { EvolveResult } from '../../engine/questions/evolve/schema';
import type { Range } from '../../engine/questions/threshold/range';
import { pointRows, type PointRow } from '../../project/export/points';
import type { Experiment } from '../../project/project';

/** Four times the runs halve the error bar. */
const GROWTH = 4;
const WIDTHS_IN_A_RANGE = 20;

export const isCourse = (result: Result | undefined): result is EvolveResult => result?.kind === 'evolve';

export function withMoreSteps(design: Design): Design | undefined {
  const { question } = design;
  if (question.kind !== 'evolve' || GROWTH * question.steps > COURSE.steps.max) return undefined;
  return { ...design, question: { ...question, steps: GROWTH * question.steps, measured: GROWTH * question.measured } };
}

export function withMoreRuns(design: Design, results: Result[]): Design | undefined {
  const sampled = results.filter(isCourse).filter(({ deterministic }) => !deterministic);
  if (design.method.kind !== 'runs' || sampled.length === 0) return undefined;
  // An ensemble may have made more than were asked for.
  const runs = GROWTH * Math.max(design.method.runs, sampled[0].samples);
  return runs > SETTINGS.runs.max ? undefined : { ...design, method: { kind: 'runs', runs } };
}

/** The listed values around every place where a strategy goes from mostly surviving to mostly dying out, or back. */
function turningRange(rows: PointRow[], id: ParameterId, strategy: number): Pick<Range, 'from' | 'to'> | undefined {
  const fates = rows.flatMap(({ values, result }) =>
    isCourse(result) ? { value: values[id] ?? NaN, dies: result.extinct[strategy] > 0.5 } : [],
  );
  const listed = [...new Set(fates.map(({ value }) => value))].filter(Number.isFinite).sort((a, b) => a - b);
  const dying = new Map(listed.map((value) => [value, 0]));
  for (const { value, dies } of fates) dying.set(value, (dying.get(value) ?? 0) + Number(dies));
  const turns = listed.slice(1).map((value, index) => dying.get(value) !== dying.get(listed[index]));
  if (!turns.includes(true)) return undefined;
  // A few runs can put a value on the wrong side, so the range takes in one more at each end.
  const [first, last] = [turns.indexOf(true) - 1, turns.lastIndexOf(true) + 2];
  return { from: listed[Math.max(0, first)], to: listed[Math.min(listed.length - 1, last)] };
}

/** The search along the horizontal axis, for the first strategy whose fate changes along it. */
export function survivalSearch(experiment: Experiment, networks: Networks): Design | undefined {
  const { design } = experiment;
  const { question, axes } = design;
  if (question.kind !== 'evolve' || design.values.mu?.some((mu) => mu > 0)) return undefined;
  const [vary, rows] = [pointAxes(design).x, pointRows(experiment)];
  const ranges = strategyNames(design.game).map((_, strategy) => turningRange(rows, vary, strategy));
  const strategy = ranges.findIndex(Boolean);
  const range = ranges[strategy];
  if (!range) return undefined;
  const survival = { strategy, steps: question.steps, start: question.start };
  // The range is narrow already, and each halving of the width takes four times the runs.
  const width = Number(((range.to - range.from) / WIDTHS_IN_A_RANGE).toPrecision(1));
  const search = withDefaultValues({
    ...design,
    question: { kind: 'threshold', definition: 'survival', vary, ...range, width, survival },
    method: design.method.kind === 'exact' ? design.method : precisionMethod(),
    extraCosts: [],
    axes: axes.y ? { x: axes.y } : {},
  });
  return designProblems(search, networks).length === 0 ? search : undefined;
}
