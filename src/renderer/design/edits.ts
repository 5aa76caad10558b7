import { paperMethod, parametersOf, precisionMethod, withDefaultValues } from '../../engine/experiment/design';
import type { Design, Method, Question } from '../../engine/experiment/schema';
import type { Problem } from '../../engine/experiment/validate';
import { offersMethod, questionOf } from '../../engine/questions';
import { viewOf } from '../questions';

/** The message for the field at this place in a design, such as `values.mu`. */
export function problemAt(problems: Problem[], place: string): string | undefined {
  return problems.find(({ path }) => path.slice(0, 2).join('.') === place)?.message;
}

/** Makes the rest of a design follow an edit, where only one thing can be meant. */
export function edited(design: Design, changes: Partial<Design>): Design {
  const typed = withDefaultValues({ ...design, ...changes });
  const { question, method } = typed;
  // What a search no longer seeks needs a value again.
  const next = withDefaultValues({ ...typed, question: viewOf(typed).suited?.(question, typed) ?? question });
  const usable = parametersOf(next);
  return {
    ...next,
    method: offersMethod(question, method.kind) ? method : precisionMethod(),
    axes: Object.fromEntries(Object.entries(next.axes).filter(([, id]) => usable.includes(id))),
  };
}

export function initialQuestion(kind: Question['kind']): Question {
  return questionOf({ kind }).initial;
}

export function initialMethod(kind: Method['kind']): Method {
  if (kind === 'exact') return { kind };
  return kind === 'paper' ? paperMethod() : precisionMethod();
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
