import { defineStore } from 'pinia';
import { onScopeDispose, shallowReactive, shallowRef, watch } from 'vue';
import { EditHistory, type Direction } from '../experiment/edit-history';
import { typingField } from '../shell/typing';

interface Target {
  can: (direction: Direction) => boolean;
  step: (direction: Direction) => void;
}

/** The edits of each design and figure since the window opened, and which of them Undo now means. */
export const useHistories = defineStore('histories', () => {
  const histories = new Map<string, EditHistory<unknown>>();
  const target = shallowRef<Target>();
  /** The last thing done threw work away, so that is what Undo takes back, whatever is on screen. */
  const removalIsLatest = shallowRef(false);
  /** Changes whenever a field is left, so that what is typed in one visit is undone as one. */
  let visit = {};
  window.addEventListener('focusout', () => (visit = {}));

  function historyOf<Value>(key: string): EditHistory<Value> {
    if (!histories.has(key)) histories.set(key, shallowReactive(new EditHistory()));
    return histories.get(key) as EditHistory<Value>;
  }

  /** Call it with the value that an edit is about to replace. */
  function record(key: string, before: unknown): void {
    removalIsLatest.value = false;
    historyOf(key).record(before, typingField() && visit);
  }

  return { target, removalIsLatest, historyOf, record };
});

interface Undoable<Value> {
  get: () => Value;
  /** Must not record an edit. */
  set: (value: Value) => void;
  isShown?: () => boolean;
}

/** Makes Undo and Redo act on a value while it is shown. Gives the function to call before each edit of it. */
export function useUndo<Value>(key: string, { get, set, isShown = () => true }: Undoable<Value>): () => void {
  const histories = useHistories();
  const history = histories.historyOf<Value>(key);
  const own: Target = {
    can: (direction) => history.can(direction, get()),
    step: (direction) => set(history.step(direction, get())),
  };
  const leave = (): void => void (histories.target === own && (histories.target = undefined));
  watch(isShown, (shown) => (shown ? (histories.target = own) : leave()), { immediate: true });
  onScopeDispose(leave);
  return () => histories.record(key, get());
}
