import { nextTick, onScopeDispose, shallowRef, watch, type Ref } from 'vue';

/** Showing a change may take up a fifth of the time, at most. */
const REST_FACTOR = 4;

/**
 * Follows a source. While `busy`, it skips changes that come faster than a large figure and table can be redrawn;
 * otherwise it is never behind.
 */
export function usePaced<Value>(source: () => Value, busy: () => boolean): Readonly<Ref<Value>> {
  const shown = shallowRef(source());
  let resting = false;
  let timer: number | undefined;

  async function catchUp(): Promise<void> {
    clearTimeout(timer);
    resting = shown.value !== source();
    if (!resting) return;
    const began = performance.now();
    shown.value = source();
    await nextTick();
    timer = window.setTimeout(catchUp, REST_FACTOR * (performance.now() - began));
  }

  watch([source, busy], () => (resting && busy()) || catchUp());
  onScopeDispose(() => clearTimeout(timer));
  return shown;
}
