import {
  computed,
  inject,
  onScopeDispose,
  provide,
  ref,
  shallowReactive,
  watch,
  type ComputedRef,
  type InjectionKey,
  type Ref,
} from 'vue';
import { InputError } from '../../engine/errors';
import type { Notation } from './notations';

type Problem = Ref<string | undefined>;
const FORM: InjectionKey<{ problems: Set<Problem>; unread?: Map<string, string> }> = Symbol('form');

/**
 * What is wrong in the fields inside this component. Their models hold the last good value, so check this before using
 * them. Text that could not be read is kept in `unread`, and comes back when its field does.
 */
export function useFieldProblems(unread?: Map<string, string>): ComputedRef<string[]> {
  const problems = shallowReactive(new Set<Problem>());
  provide(FORM, { problems, unread });
  return computed(() => [...problems].flatMap(({ value }) => value ?? []));
}

export interface TypedValue {
  text: Ref<string>;
  problem: Problem;
  type: (text: string) => void;
}

/** Keeps what the user typed, as typed, beside the value that it was read as. */
export function useTypedValue<Value>(model: Ref<Value>, { name = '', read, write }: Notation<Value>): TypedValue {
  const form = inject(FORM, undefined);
  const text = ref(write(model.value));
  const problem: Problem = ref();
  let written = text.value;

  function type(typed: string): void {
    text.value = typed;
    try {
      const value = read(typed);
      problem.value = undefined;
      written = write(value);
      model.value = value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problem.value = error.message;
    }
  }

  watch(
    () => write(model.value),
    (next) => {
      if (next === written) return;
      text.value = written = next;
      problem.value = undefined;
    },
  );

  const unread = form?.unread?.get(name);
  if (unread !== undefined) type(unread);
  watch([text, problem], () => (problem.value ? form?.unread?.set(name, text.value) : form?.unread?.delete(name)));
  form?.problems.add(problem);
  onScopeDispose(() => form?.problems.delete(problem));
  return { text, problem, type };
}
