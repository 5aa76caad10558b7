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

type Problem = Ref<string | undefined>;
const FIELD_PROBLEMS: InjectionKey<Set<Problem>> = Symbol('field problems');

/** What is wrong in the fields inside this component. Their models hold the last good value, so check this before using them. */
export function useFieldProblems(): ComputedRef<string[]> {
  const problems = shallowReactive(new Set<Problem>());
  provide(FIELD_PROBLEMS, problems);
  return computed(() => [...problems].flatMap(({ value }) => value ?? []));
}

interface Notation<Value> {
  /** Throws an InputError for text that is not a permitted value. */
  read: (text: string) => Value;
  write: (value: Value) => string;
}

export interface TypedValue {
  text: Ref<string>;
  problem: Problem;
  type: (text: string) => void;
}

/** Keeps what the user typed, as typed, beside the value that it was read as. */
export function useTypedValue<Value>(model: Ref<Value>, { read, write }: Notation<Value>): TypedValue {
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

  const problems = inject(FIELD_PROBLEMS, undefined);
  problems?.add(problem);
  onScopeDispose(() => problems?.delete(problem));
  return { text, problem, type };
}
