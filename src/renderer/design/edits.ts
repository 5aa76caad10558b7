import { canonical } from '../../engine/experiment/compare';
import {
  initialValue,
  paperMethod,
  parametersOf,
  precisionMethod,
  runsMethod,
  withDefaultValues,
} from '../../engine/experiment/design';
import type { Design, Method, Question } from '../../engine/experiment/schema';
import type { Problem } from '../../engine/experiment/validate';
import { offersMethod, questionOf } from '../../engine/questions';
import { entryOf } from '../../engine/structures/stored';
import { viewOf } from '../questions';
import { questionAfter } from '../start/stored';

/** The message for the field at this place in a design, such as `values.mu`. */
export function problemAt(problems: Problem[], place: string): string | undefined {
  return problems.find(({ path }) => path.slice(0, 2).join('.') === place)?.message;
}

/** Runs of a small population are quick, and scatter so widely that the usual number would show only noise. */
export const FEW_SITES = 500;
const MANY_RUNS = 200;

function usualMethod(design: Design): Method {
  const { structure, values } = design;
  const method = initialMethod(viewOf(design).usualMethod ?? 'precision');
  if (method.kind !== 'runs' || structure.kind === 'network') return method;
  const { extent, sites } = entryOf(structure);
  return values[extent]?.every((value) => sites(value) <= FEW_SITES) ? { ...method, runs: MANY_RUNS } : method;
}

/** A method and a mutation rate that the user has not touched become those that suit the new question. */
function withDefaultsFollowing(old: Design, next: Design): Design {
  const isUsual = old.question.kind !== next.question.kind && canonical(next.method) === canonical(usualMethod(old));
  const method = isUsual || !offersMethod(next.question, next.method.kind) ? usualMethod(next) : next.method;
  const [before, after] = [old, next].map(({ question }) => initialValue('mu', question));
  const isUntouched = next.values.mu?.length === 1 && next.values.mu[0] === before;
  return { ...next, method, values: isUntouched ? { ...next.values, mu: [after] } : next.values };
}

/** Makes the rest of a design follow an edit, where only one thing can be meant. */
export function edited(design: Design, changes: Partial<Design>): Design {
  const typed = withDefaultValues(withDefaultsFollowing(design, { ...design, ...changes }));
  const question = questionAfter(typed, design.game);
  // What a search no longer seeks needs a value again.
  const next = withDefaultValues({ ...typed, question: viewOf(typed).suited?.(question, typed) ?? question });
  const usable = parametersOf(next);
  return {
    ...next,
    axes: Object.fromEntries(Object.entries(next.axes).filter(([, id]) => usable.includes(id))),
  };
}

export function initialQuestion(kind: Question['kind']): Question {
  return questionOf({ kind }).initial;
}

export function initialMethod(kind: Method['kind']): Method {
  if (kind === 'exact') return { kind };
  return { paper: paperMethod, runs: runsMethod, precision: precisionMethod }[kind]();
}

/** Switches between kinds of a setting, and gives back what had been entered when the user returns to one. */
export function kindSwitch<Setting extends { kind: string }>(
  initial: (kind: Setting['kind']) => Setting,
): (present: Setting, kind: Setting['kind']) => Setting {
  const left = new Map<string, Setting>();
  return (present, kind) => {
    left.set(present.kind, present);
    return left.get(kind) ?? initial(kind);
  };
}
